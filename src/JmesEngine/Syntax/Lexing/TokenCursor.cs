using JmesEngine.Errors;

namespace JmesEngine.Syntax.Lexing;

/// <summary>A place in the tokens of an expression.</summary>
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

    /// <summary>From a token to the last one that was taken.</summary>
    public TextSpan SpanFrom(Token first) => new(first.Start, Peek(-1).End - first.Start);

    /// <summary>The token after the parenthesis that closes the one at <paramref name="index"/>.</summary>
    public Token AfterGroup(int index)
    {
        _closingParens ??= MatchParens();
        return this[_closingParens[index] + 1];
    }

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
