using JmesEngine.Syntax.Advice;
using JmesEngine.Syntax.Lexing;

namespace JmesEngine.Syntax.Parsing;

/// <summary>What the parser requires of the current token, and the errors if it is something else.</summary>
internal static class Expectations
{
    public static Token Expect(this TokenCursor tokens, TokenKind kind, string expected) =>
        tokens.Kind == kind ? tokens.Take() : throw tokens.Unexpected(expected);

    public static Token ExpectWord(this TokenCursor tokens, string word, string expected) =>
        tokens.Current.IsWord(word) ? tokens.Take() : throw tokens.Unexpected(expected);

    /// <summary>Fails unless the dialect is Extended. The feature starts a sentence.</summary>
    public static void RequireExtended(this TokenCursor tokens, string feature, string? instead = null)
    {
        if (tokens.Dialect != JmesDialect.Extended)
        {
            throw SyntaxErrors.NotInDialect(tokens, feature, "the Extended dialect has it", instead);
        }
    }

    /// <summary>Fails if the dialect is Classic. The feature starts a sentence.</summary>
    public static void RequireCommunity(this TokenCursor tokens, string feature)
    {
        if (tokens.Dialect == JmesDialect.Classic)
        {
            throw SyntaxErrors.NotInDialect(tokens, feature, "the Community and Extended dialects have it", null);
        }
    }

    /// <summary>The error for a current token that is not what the grammar allows.</summary>
    public static JmesException Unexpected(this TokenCursor tokens, string expected, string? hint = null) =>
        SyntaxErrors.ForToken(tokens, expected, hint);
}
