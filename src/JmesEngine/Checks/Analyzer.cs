using JmesEngine.Checks.Rules;
using JmesEngine.Checks.Steps;
using JmesEngine.Evaluation;
using JmesEngine.Syntax.Advice;
using JmesEngine.Values;

namespace JmesEngine.Checks;

/// <summary>Applies all rules to a plan, and reports each mistake once.</summary>
/// <param name="query">The plan's expression and steps.</param>
/// <param name="isValid">Whether another text could be planned in its place.</param>
internal sealed class Analyzer(Analysis query, Func<string, bool> isValid)
{
    private const int MostWarnings = 20;
    private const int MostFindingsOfRule = 100;

    private List<Finding> InText => field ??= [.. Rule.All.SelectMany(rule => Stamp(rule, rule.InText(query)))];

    /// <summary>The warnings that the text alone gives away, with the names that are hardly meant as keys.</summary>
    public List<Warning> OfText()
    {
        var suspectNames = Rule.All.OfType<SuspectNameRule>()
            .SelectMany(rule => Stamp(rule, query.Steps.Select(step => rule.Evident(step, query))));
        return Report([.. InText, .. suspectNames]);
    }

    /// <summary>The warnings for all documents so far.</summary>
    public List<Warning> OfRun(StepStats[] stats, IReadOnlyList<Value> variables)
    {
        var found = new List<Finding>(InText);

        // Most calls have no step in doubt, and need neither.
        Analysis? run = null;
        int[]? countsByRule = null;
        foreach (var step in query.Steps)
        {
            // A list step may succeed on some inputs, and meet the wrong kind in others.
            var isSound = stats[step.Id] is { HasHit: true, HasObservations: false } && step is not ListStep;
            if (query.IsWatched(step) && (!isSound || query.Options.IsChecked))
            {
                run ??= query with { Stats = stats, Variables = variables };
                AddFindings(found, countsByRule ??= new int[Rule.All.Length], step, run);
            }
        }

        if (stats is [{ WasReached: false }, ..] && Hints.ForFileName(query.Text) is { } hint)
        {
            found.Add(new Finding(null, Rank.InText, hint) { Rule = Rule.Input });
        }

        return found.Count == 0 ? [] : Report(found);
    }

    // A rule that has found far more than will be shown is not asked again, as it may search the whole query each time.
    private static void AddFindings(List<Finding> found, int[] countsByRule, Step step, Analysis run)
    {
        var isJudged = run.IsJudged(step);
        for (var i = 0; i < Rule.All.Length; i++)
        {
            var rule = Rule.All[i];
            var isAsked = (isJudged || !rule.NeedsChecked) && countsByRule[i] < MostFindingsOfRule;
            if (isAsked && rule.InRun(step, run) is { } finding)
            {
                found.Add(finding with { Rule = rule });
                countsByRule[i] += finding.IsAdvisory || run.Options.Allowed.Contains(rule.Id) ? 0 : 1;
            }
        }
    }

    private static IEnumerable<Finding> Stamp(Rule rule, IEnumerable<Finding?> findings) =>
        findings.OfType<Finding>().Select(finding => finding with { Rule = rule });

    private static int PositionOf(Finding finding) => finding.Step?.Id ?? -1;

    // One mistake spoils all that is made of its result. Mere advice never hides what stops an edit.
    private static bool Explains(Finding cause, Finding finding)
    {
        var isNullAfterIt = finding.Rank == Rank.OfNull && cause.Rank < Rank.OfNull
            && cause.Step?.Id < finding.Step?.Id;
        return (finding.IsAdvisory || !cause.IsAdvisory) && (cause.Span.Overlaps(finding.Span) || isNullAfterIt);
    }

    private List<Warning> Report(List<Finding> found)
    {
        var causes = new List<Finding>();

        // An allowed finding is not shown, and still explains the weaker findings of its own step.
        var allowedAt = new Dictionary<int, List<Finding>>();
        foreach (var finding in found.OrderBy(each => each.Rank).ThenBy(PositionOf))
        {
            var allowed = allowedAt.TryGetValue(PositionOf(finding), out var earlier) ? earlier : [];
            var isExplained = causes.Exists(cause => Explains(cause, finding)) || allowed.Exists(cause =>
                cause.Rank < finding.Rank && cause.Span.Overlaps(finding.Span) && Explains(cause, finding));
            if (isExplained || causes.Count == MostWarnings)
            {
                continue;
            }

            if (query.Options.Allowed.Contains(finding.Rule.Id))
            {
                allowedAt[PositionOf(finding)] = [.. allowed, finding];
            }
            else
            {
                causes.Add(finding);
            }
        }

        var inOrder = causes.OrderBy(cause => cause.Rank == Rank.OfAbsence).ThenBy(PositionOf);
        return [.. inOrder.GroupBy(cause => cause.Problem).Select(same => WarningOf([.. same]))];

        // A fix mends all mistakes of its rule, and those of the text alone, which it could otherwise hide.
        Warning WarningOf(List<Finding> same)
        {
            var mended = causes.Where(cause => cause.Rule == same[0].Rule || cause.Rank == Rank.InText);
            return Warning.Of(same, mended.SelectMany(cause => cause.Fix), query, isValid);
        }
    }
}
