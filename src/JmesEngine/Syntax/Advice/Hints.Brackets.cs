using JmesEngine.Errors;
using JmesEngine.Syntax.Lexing;

namespace JmesEngine.Syntax.Advice;

// Brackets that are not closed, or do not hold what they should.
internal static partial class Hints
{
    /// <summary>For what follows <c>a[</c> and is no index.</summary>
    public static string? ForBracketContent(TokenCursor tokens)
    {
        var token = tokens.Current;
        var get = tokens.Dialect == JmesDialect.Extended
            ? " For a computed key or index, write get(a, key) or a[$k]."
            : "";
        return token.Kind switch
        {
            TokenKind.End => null,
            TokenKind.Question => "A filter starts with '[?', with no space.",
            TokenKind.CloseBracket => "Write [] with no space to flatten.",
            TokenKind.RawString or TokenKind.QuotedName when tokens.Peek(1).Kind == TokenKind.CloseBracket =>
                $"A key follows a dot: a.\"{ErrorText.Excerpt(token.Text.Substring(1, token.Text.Length - 2))}\".",
            _ when IsListAfterProjection(tokens) =>
                "A list of values follows a dot, as in a.[b, c]. Only the Classic dialect, which aws runs, needs none.",
            _ => "A filter starts with '[?', and a list of values follows a dot, as in a.[b, c]." + get,
        };
    }

    /// <summary>For what follows the path of a change and is no assignment.</summary>
    public static string? ForAssignment(TokenCursor tokens) => tokens.Kind switch
    {
        TokenKind.Equal => "Write = to set a value.",
        TokenKind.End or TokenKind.CloseBrace => "Write path = value, or path = DELETE.",
        TokenKind.Minus or TokenKind.Star or TokenKind.Divide when tokens.Peek(1).Kind == TokenKind.Assign =>
            $"Write path = @ {tokens.Current.Text} value.",
        _ => null,
    };

    private static bool IsListAfterProjection(TokenCursor tokens) =>
        tokens.Peek(-2).Kind is TokenKind.Flatten or TokenKind.Star or TokenKind.CloseBracket
        && tokens.Peek(1).Kind is TokenKind.Comma or TokenKind.Dot or TokenKind.CloseBracket;

    private static string? ForPunctuation(TokenCursor tokens)
    {
        var before = tokens.Peek(-1);
        var opener = InnermostOpener(tokens);
        var isCloser = tokens.Kind is TokenKind.CloseBracket or TokenKind.CloseBrace or TokenKind.CloseParen;
        return tokens.Kind switch
        {
            TokenKind.OpenBrace when before.Kind == TokenKind.Current => "Write {name: value}, with no @.",
            TokenKind.OpenBrace when EndsOperand(before) => "A dot goes before the brace, as in a.{name: value}.",
            TokenKind.HoleEnd when before.Kind == TokenKind.HoleStart => "Write {{ and }} for braces in an f-string.",
            TokenKind.Comma when opener is null => "Put several values in a list, as in [a, b].",
            TokenKind.Comma when before.Kind == TokenKind.Number && opener.Kind == TokenKind.OpenBracket =>
                "Write [a[0], a[1]] for several elements.",
            _ when isCloser && before.Kind == TokenKind.Comma => "Leave out the last comma.",
            _ when isCloser && opener is null => $"Nothing is open for this '{tokens.Current.Text}' to close.",
            _ when opener is not null && (tokens.Kind == TokenKind.End || (isCloser && !Closes(tokens.Kind, opener))) =>
                FormattableString.Invariant($"The {opener.Text} at position {opener.Start} is not closed."),
            _ => null,
        };
    }

    private static bool Closes(TokenKind closer, Token opener) => opener.Kind switch
    {
        TokenKind.OpenParen => closer == TokenKind.CloseParen,
        TokenKind.OpenBrace => closer == TokenKind.CloseBrace,
        TokenKind.OpenBracket or TokenKind.Filter => closer == TokenKind.CloseBracket,
        _ => false,
    };

    private static Token? InnermostOpener(TokenCursor tokens)
    {
        var closed = 0;
        for (var i = tokens.Index - 1; i >= 0; i--)
        {
            closed += tokens[i].Kind switch
            {
                TokenKind.CloseBracket or TokenKind.CloseBrace or TokenKind.CloseParen => 1,
                TokenKind.HoleEnd or TokenKind.FormatEnd => 1,
                TokenKind.OpenBracket or TokenKind.Filter or TokenKind.OpenBrace or TokenKind.OpenParen => -1,
                TokenKind.HoleStart or TokenKind.FormatStart => -1,
                _ => 0,
            };
            if (closed < 0)
            {
                return tokens[i];
            }
        }

        return null;
    }
}
