using System.Text.RegularExpressions;

namespace PSJmes.Completion;

/// <summary>
/// The name being typed at the end of an unfinished expression, and the shape that it is looked up in.
/// </summary>
/// <param name="Typed">The name so far, with its opening quote if it has one.</param>
/// <param name="Shape">Null where the sample does not tell.</param>
internal sealed record CompletionPoint(string Typed, Shape? Shape)
{
    // The parser refuses an unfinished expression, so this goes by rough tokens. Quoted ones may lack their end.
    private const string Token =
        """(?<text>'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`)|(?<name>"(?:\\.|[^"\\])*")|(?<open>['`"].*)"""
        + @"|(?<name>[\p{L}_]\w*)|(?<text>\d[\w.]*|\$\w+)|\|\||&&|\.\.|[=!<>~+]=|\S";

    public string Prefix => Typed.TrimStart('"');

    /// <summary>Null where no name can stand, as in a string.</summary>
    public static CompletionPoint? AtEndOf(string expression, Shape? root, bool isPatch)
    {
        var tracker = new ShapeTracker(root, isPatch);
        expression = isPatch ? Regex.Replace(expression, @"\A\s*\{", "") : expression;
        var tokens = Regex.Matches(expression, Token, RegexOptions.Singleline | RegexOptions.ExplicitCapture);
        foreach (Match token in tokens)
        {
            var isName = token.Groups["name"].Success;
            var isQuoted = token.Value[0] == '"';
            if (token.Index + token.Length == expression.Length && (isName ? !isQuoted : isQuoted))
            {
                return At(token.Value, tracker);
            }

            if (token.Groups["open"].Success)
            {
                return null;
            }

            if (isName)
            {
                tracker.OnName(token.Value.Trim('"'));
            }
            else if (token.Groups["text"].Success)
            {
                tracker.OnOperand(null);
            }
            else
            {
                tracker.OnSymbol(token.Value);
            }
        }

        return At(string.Empty, tracker);
    }

    private static CompletionPoint? At(string typed, ShapeTracker tracker) =>
        tracker.ExpectsName ? new CompletionPoint(typed, tracker.Target) : null;
}
