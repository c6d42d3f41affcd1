using JmesEngine.Checks.Steps;
using JmesEngine.Checks.Tolerance;
using JmesEngine.Functions;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;

namespace JmesEngine.Checks.Rules;

/// <summary><c>[?env != 'prod']</c> on <c>'Prod'</c> or <c>'prod '</c>.</summary>
internal sealed class CaseRule() : Rule(RuleIds.Case, "Two texts differ only in case, or in white space at their ends.")
{
    public override Finding? InRun(Step step, Analysis run)
    {
        if (step is not OperationStep test || run.Doubts<NearMiss>(step, Id) is not [var first, ..] misses)
        {
            return null;
        }

        var data = Analysis.Quote(first.Side(test.HasDataOnLeft()).Text);
        var given = Analysis.Quote(first.Side(!test.HasDataOnLeft()).Text);
        var hasSpace = misses.Exists(miss => miss.Likeness == Likeness.Space);
        var what = hasSpace ? "White space" : "Case";
        var problem = test.Role switch
        {
            Role.Key => $"The key is {data}, not {given}.",
            Role.Regex => $"{what} counts, and decides {run.Show(step.Span)} for {data}.",
            _ => $"{what} counts, so {data} is not {given} in {run.Show(step.Span)}.",
        };
        if (test.Role == Role.Order)
        {
            return new Finding(step, Rank.OfTest, problem).Advise("Compare with lower() and trim()");
        }

        var fix = !hasSpace && test is { Role: Role.Regex, Operands: [_, LiteralSyntax pattern] }
            ? [new ExpressionEdit(pattern.Span, run.Literal("(?i)" + pattern.Value.GetString()))]
            : Trim(test, misses, run) ?? Respelling.Of(test, misses, run);
        var finding = new Finding(step, Rank.OfTest, problem, fix);
        return hasSpace ? finding.AdviseIfNoFix("Remove it with trim()") : finding.Advise("Use -IgnoreCase");
    }

    // Trims the one side that has the white space, if that is all that keeps the two apart.
    private static ExpressionEdit[]? Trim(OperationStep test, List<NearMiss> misses, Analysis run)
    {
        var isLeftData = test.HasDataOnLeft();
        var dataKind = test.IsTest && misses[0].Side(isLeftData).ExpectedLists > 0 ? ValueKind.Array : ValueKind.String;
        var isJoin = test.Role is Role.InnerJoin or Role.OuterJoin;
        var canTrim = run.IsExtended && run[test].HasOnlyMet(dataKind) && !isJoin;
        foreach (var isLeft in (bool[])[isLeftData, !isLeftData])
        {
            if (canTrim && test.Side(isLeft) is { } side and not (LiteralSyntax or ListSyntax or ReceiverSyntax)
                && misses.TrueForAll(miss => miss.Side(isLeft).Text.Trim() == miss.Side(!isLeft).Text))
            {
                var isList = misses[0].Side(isLeft).ExpectedLists > 0 || test.Role == Role.Difference;
                return ExpressionEdit.Around(side.Span, isList ? "map(&trim(@), " : "trim(", ")");
            }
        }

        return null;
    }
}
