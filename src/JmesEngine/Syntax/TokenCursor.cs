namespace JmesEngine.Syntax;

/// <summary>A place in the tokens of an expression, and the errors that point at it.</summary>
internal sealed class TokenCursor(string text, JmesDialect dialect)
{
    private readonly List<Token> _tokens = Lexer.Split(text);
    private int[]? _closingParens;

    public string Text => text;

    public JmesDialect Dialect => dialect;

    public int Index { get; private set; }

    public Token Current => _tokens[Index];

    public TokenKind Kind => _tokens[Index].Kind;

    /// <summary>
    /// The token at an index. Before the first and after the last there is <see cref="TokenKind.End"/>.
    /// </summary>
    public Token this[int index] => _tokens[index >= 0 && index < _tokens.Count ? index : _tokens.Count - 1];

    public Token Peek(int distance) => this[Index + distance];

    public Token Take() => _tokens[Index++];

    public bool TryTake(TokenKind kind)
    {
        var isThere = Kind == kind;
        Index += isThere ? 1 : 0;
        return isThere;
    }

    public bool TryTakeWord(string word) => Current.IsWord(word) && TryTake(TokenKind.Name);

    public Token Expect(TokenKind kind, string expected) => Kind == kind ? Take() : throw Unexpected(expected);

    public Token ExpectWord(string word, string expected) => Current.IsWord(word) ? Take() : throw Unexpected(expected);

    /// <summary>From a token to the last one that was taken.</summary>
    public TextSpan SpanFrom(Token first) => new(first.Start, Peek(-1).End - first.Start);

    /// <summary>The token after the parenthesis that closes the one at <paramref name="index"/>.</summary>
    public Token AfterGroup(int index)
    {
        _closingParens ??= MatchParens();
        return this[_closingParens[index] + 1];
    }

    /// <summary>Fails unless the dialect is Extended. The feature starts a sentence.</summary>
    public void RequireExtended(string feature, string? instead = null)
    {
        if (dialect != JmesDialect.Extended)
        {
            throw SyntaxErrors.NotInDialect(this, feature, "the Extended dialect has it", instead);
        }
    }

    /// <summary>Fails if the dialect is Classic. The feature starts a sentence.</summary>
    public void RequireCommunity(string feature)
    {
        if (dialect == JmesDialect.Classic)
        {
            throw SyntaxErrors.NotInDialect(this, feature, "the Community and Extended dialects have it", null);
        }
    }

    /// <summary>The error for a current token that is not what the grammar allows.</summary>
    public JmesException Unexpected(string expected, string? hint = null) =>
        SyntaxErrors.Unexpected(this, expected, hint);

    private int[] MatchParens()
    {
        var closing = new int[_tokens.Count];
        var open = new Stack<int>();
        for (var i = 0; i < _tokens.Count; i++)
        {
            if (_tokens[i].Kind == TokenKind.OpenParen)
            {
                closing[i] = _tokens.Count;
                open.Push(i);
            }
            else if (_tokens[i].Kind == TokenKind.CloseParen && open.Count > 0)
            {
                closing[open.Pop()] = i;
            }
        }

        return closing;
    }
}
