using JmesEngine.Errors;

namespace JmesEngine.Syntax.Lexing;

/// <summary>A place in the tokens of an expression.</summary>
internal sealed class TokenCursor(string text, JmesDialect dialect)
{
    private readonly List<Token> _tokens = Lexer.Split(text);
    private int[]? _closers;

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

    /// <summary>The index after a token or, if it opens a group, after the bracket that closes it.</summary>
    public int IndexAfterGroup(int index)
    {
        _closers ??= MatchBrackets();
        return (index < _closers.Length ? _closers[index] : index) + 1;
    }

    private int[] MatchBrackets()
    {
        var closers = new int[_tokens.Count];
        var open = new Stack<int>();
        for (var i = 0; i < _tokens.Count; i++)
        {
            closers[i] = i;
            var kind = _tokens[i].Kind;
            if (kind is TokenKind.OpenParen or TokenKind.OpenBracket or TokenKind.Filter or TokenKind.OpenBrace)
            {
                closers[i] = _tokens.Count;
                open.Push(i);
            }
            else if (kind is TokenKind.CloseParen or TokenKind.CloseBracket or TokenKind.CloseBrace && open.Count > 0)
            {
                closers[open.Pop()] = i;
            }
        }

        return closers;
    }
}
