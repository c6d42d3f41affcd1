using JmesEngine.Checks.Probes;
using JmesEngine.Checks.Steps;
using JmesEngine.Checks.Tolerance;
using JmesEngine.Functions;
using JmesEngine.Values.Scalars;

namespace JmesEngine.Checks.Rules;

/// <summary><c>[?env != 'prd']</c>, and <c>[?powerState != 'running']</c> on <c>'VM running'</c>.</summary>
internal sealed class SimilarRule() : Rule(
    RuleIds.Similar, "A text in an exclusion or a join matched nothing, and the data has one that is much like it.")
{
    public override bool NeedsChecked => true;

    public override Finding? InRun(Step step, Analysis run) => step is OperationStep test ? OfTest(test, run) : null;

    private Finding? OfTest(OperationStep test, Analysis run)
    {
        var (furthest, matched) = (test.FurthestSimilar(run[test].HasHit, run), run[test].First<MatchedTexts>());
        var misses = run.Doubts<NearMiss>(test, Id)
            .FindAll(each => each.Distance <= furthest && matched?.MayHave(each.Left.Text) != true);
        if (misses is not [var miss, ..] || (test.Excludes && !miss.IsDecisive))
        {
            return null;
        }

        var (data, given) = (miss.Side(test.HasDataOnLeft()).Text, miss.Side(!test.HasDataOnLeft()).Text);
        var problem = $"In {run.Show(test.Span)}, nothing matched {Analysis.Quote(given)}, "
            + $"but the data has {Analysis.Quote(data)}.";
        var advice = test.Role switch
        {
            _ when test.Role.IsOfText() && !test.HasDataOnLeft() && miss.Left.ExpectedLists == 0 =>
                "The text that is searched comes first, and then what is looked for",
            Role.Wildcard =>
                "like() takes a wildcard for the whole text, such as '*word*', and ~= a regular expression",
            not Role.Regex when given.IndexOfAny(['*', '?']) >= 0 => "Only like() takes a wildcard",
            _ when data.StartsWith(given, StringComparison.Ordinal) && IsoDate.TryParse(data, out _) =>
                "For a whole day or month, use starts_with()",
            _ => null,
        };
        var seeksPiece = test.Role.IsOfText() && miss.Left.ExpectedLists == 0;
        var isWrapped = misses.Exists(each => each.Left.IsWrapped || each.Right.IsWrapped);

        // 'admin' in place of 'Administrator' would take the latter off a keep-list.
        var mayBeAnother = misses.Exists(each => each.Distance == Distance.Part
            && !Chars.Contains(each.Side(test.HasDataOnLeft()).Text.AsSpan(), given.AsSpan()));
        var fix = advice is not null || seeksPiece || isWrapped || mayBeAnother
            ? []
            : Respelling.Of(test, misses, run);
        return new Finding(test, Rank.OfTest, problem, fix)
            .AdviseIfNoFix(advice ?? "If that is the text meant, write it as the data has it");
    }
}
