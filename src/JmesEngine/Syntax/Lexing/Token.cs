using JmesEngine.Errors;

namespace JmesEngine.Syntax.Lexing;

internal enum TokenKind
{
    End,

    /// <summary>A character that has no meaning. It is reported when the parser gets there.</summary>
    Unknown,

    /// <summary>An opening quote with no partner, and the rest of the text.</summary>
    Unclosed,
    Name,
    QuotedName,
    Variable,
    RawString,
    JsonLiteral,

    /// <summary>
    /// Digits, with any fraction, exponent and letters that follow them. A sign is a token of its own.
    /// </summary>
    Number,
    FormatStart,
    FormatText,
    FormatEnd,
    HoleStart,
    HoleEnd,
    Current,
    Root,
    Dot,
    DotDot,
    Star,
    Flatten,
    Filter,
    OpenBracket,
    CloseBracket,
    OpenBrace,
    CloseBrace,
    OpenParen,
    CloseParen,
    Comma,
    Colon,
    Question,
    Coalesce,
    Pipe,
    Or,
    And,
    Not,
    Ampersand,
    Assign,
    Arrow,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Matches,
    Plus,
    Minus,
    Times,
    Divide,
    FloorDivide,
    Remainder,
}

/// <summary>
/// A piece of an expression. Words such as <c>and</c> are names: only their place makes them operators.
/// </summary>
internal sealed class Token(TokenKind kind, int start, string text)
{
    public readonly TokenKind Kind = kind;
    public readonly int Start = start;
    public readonly int End = start + text.Length;

    /// <summary>As written, with quotes and escapes.</summary>
    public readonly string Text = text;

    public TextSpan Span => new(Start, Text.Length);

    public bool IsWord(string word) => Kind == TokenKind.Name && Text == word;

    public bool Touches(Token next) => End == next.Start;
}
