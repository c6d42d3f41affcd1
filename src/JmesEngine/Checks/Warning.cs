using JmesEngine.Errors;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;

namespace JmesEngine.Checks;

/// <summary>What a user is told of one mistake.</summary>
/// <param name="RuleId">What <c>-Allow</c> turns it off by.</param>
/// <param name="Problem">What is wrong.</param>
/// <param name="Advice">What to write. A fix comes last, so that it can be copied.</param>
internal sealed record Warning(string RuleId, string Problem, string Advice = "")
{
    private const int LongestFix = 240;

    public string Message => $"{Problem} [{RuleId}] {Advice}".TrimEnd();

    /// <summary>The message where the warning ends the command. A fix still ends its line.</summary>
    public string Refusal => $"{Message}\n-- If you mean it, add -Allow {RuleId}.";

    /// <summary>The whole expression with the fix, if the fix is one of its text.</summary>
    public string? Fixed { get; init; }

    /// <summary>The findings behind it, the same but for their places. None if it is about the input.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    public bool IsAdvisory => Findings.Count > 0 && Findings.All(finding => finding.IsAdvisory);

    public bool NeedsEveryFile => Findings is [{ NeedsEveryFile: true }, ..];

    public bool IsAbout(Steps.Step step) => Findings.Any(finding => ReferenceEquals(finding.Step, step));

    public static Warning Of(
        List<Finding> findings, IEnumerable<ExpressionEdit> fixes, Analysis query, Func<string, bool> isValid)
    {
        var first = findings[0];
        var edits = findings.Exists(finding => finding.Fix.Length > 0) ? fixes.Distinct().ToList() : [];
        var warning = new Warning(first.Rule.Id, first.Problem, first.Otherwise is null ? "" : first.Otherwise + ".")
        {
            Findings = findings,
        };

        // A fix can take the meaning from what is around it, as a pipe does from $parent. Then it is left out.
        var mended = ExpressionEdit.Apply(query.Text, new TextSpan(0, query.Text.Length), edits);
        if (edits.Count == 0 || !isValid(mended))
        {
            return warning;
        }

        if (ShowFix(query, first, edits) is not { } shown)
        {
            return warning with { Fixed = mended };
        }

        var write = first.Otherwise is null ? "Write" : first.Otherwise + ", or write";
        return warning with { Fixed = mended, Advice = $"{QuotingNote(query.Text, mended)}{write}: {shown}" };
    }

    // The whole expression with the fix, or else the part around the first finding. It is shown exactly or not at all.
    private static string? ShowFix(Analysis query, Finding first, List<ExpressionEdit> edits)
    {
        var line = OnOneLine(query);
        var part = first.Fix.Aggregate(first.Span, (span, edit) => Union(span, edit.Span));
        return Show(new TextSpan(0, line.Length)) ?? (Show(part) is { } piece ? $"... {piece} ..." : null);

        string? Show(TextSpan within)
        {
            var shown = ExpressionEdit.Apply(line, within, edits).Trim();
            return shown.Length <= LongestFix && ErrorText.EscapeControls(shown) == shown ? shown : null;
        }
    }

    private static TextSpan Union(TextSpan one, TextSpan other) =>
        new(Math.Min(one.Start, other.Start), Math.Max(one.End, other.End) - Math.Min(one.Start, other.Start));

    // Line breaks and tabs become spaces, except in a text literal.
    private static string OnOneLine(Analysis query)
    {
        var line = query.Text.Replace('\r', ' ').Replace('\n', ' ').Replace('\t', ' ').ToCharArray();
        foreach (var literal in query.Nodes.Where(node => node is LiteralSyntax { Value.Kind: ValueKind.String }))
        {
            query.Text.CopyTo(literal.Span.Start, line, literal.Span.Start, literal.Span.Length);
        }

        return new string(line);
    }

    // An expression with a ' in it was probably typed in double quotes, and one without it in single quotes.
    private static string QuotingNote(string text, string mended)
    {
        var added = (text.Contains("'") ? "$`\"" : "$").Where(IsAdded).ToList();
        if (added.Count > 0)
        {
            var signs = string.Join(" and ", added);
            return $"Inside PowerShell's double quotes, put a backtick before each {signs} of the fix. ";
        }

        return !text.Contains("'") && IsAdded('\'')
            ? "Inside PowerShell's single quotes, double each ' of the fix. "
            : "";

        bool IsAdded(char sign) => mended.Count(c => c == sign) > text.Count(c => c == sign);
    }
}
