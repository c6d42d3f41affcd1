using System.Text.RegularExpressions;
using JmesEngine.Checks.Probes;
using JmesEngine.Checks.Steps;
using JmesEngine.Evaluation;
using JmesEngine.Functions;
using JmesEngine.Functions.Conversion;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;

namespace JmesEngine.Checks.Rules;

/// <summary><c>sum(amounts[*] as float)</c>, which leaves <c>'1,200.00'</c> out.</summary>
internal sealed class LostRule() : Rule(
    "Lost",
    "A cast made null of text with a digit in it, and a sum, a sort or a test went on without it. "
    + "With -Checked, also an item that zip() or from_items() dropped.")
{
    public override Finding? InRun(Step step, Analysis run) => step switch
    {
        OperationStep call when run[step].Has<LostItems>() && run.IsJudged(step) => OfItems(call),
        OperationStep { Operands: [{ } operand, ..] } => OfText(step, operand, run),
        CastStep { Cast: { Type: not CastType.Object } cast } => OfText(step, cast.Operand, run),
        _ => null,
    };

    private static Finding OfItems(OperationStep call) => call.Role == Role.Pairs
        ? new Finding(call, Rank.OfStep,
                "A projection drops nulls, so the lists of zip() differ in length, and the pairs may be shifted.")
            .Advise("Make the pairs in one projection, as in [*].[a, b]")
        : new Finding(call, Rank.OfStep, "Items of from_items() have the same key, and only the last was kept.")
            .Advise("Make the keys distinct, or use group_by()");

    private static Finding? OfText(Step cast, SyntaxNode operand, Analysis run)
    {
        if (run[cast].All<LostText>().ToList() is not [var first, ..] lost || !IsUsed(cast, run) || IsRetried(cast))
        {
            return null;
        }

        var hasOnlyCommas = lost.Count < StepStats.MostOfAKind
            && lost.TrueForAll(each => Regex.IsMatch(each.Text, @"^-?\d{1,3}(,\d{3})+(\.\d+)?$"));
        var canReplace = run.IsExtended && !run[cast].HasMet(ValueKind.Number) && operand is not ReceiverSyntax;
        var withoutCommas = cast is CastStep { Cast.IsPerItem: true }
            ? Analysis.Append(operand, ".replace(@, ',', '')")
            : ExpressionEdit.Around(operand.Span, "replace(", ", ',', '')");
        var problem = $"{run.Show(cast.Span)} made null of {Analysis.Quote(first.Text)}, so that value was left out.";
        return new Finding(cast, Rank.OfStep, problem, hasOnlyCommas && canReplace ? withoutCommas : [])
            .AdviseIfNoFix("Take the unit or the separators off first, as with replace() or match_first()");
    }

    // x as float ?? replace(x, ',', '') as float
    private static bool IsRetried(Step cast) =>
        (cast.Around.Parent as ChainSyntax)?.OperationAfter(cast.Span) is { Operator: BinaryOperator.Coalesce } next
        && !Constants.IsGiven(next.Operand);

    // Whether a sum, a sort or a test gets the result: as an operand, or after a dot, a pipe or a let.
    private static bool IsUsed(Step cast, Analysis run)
    {
        var enclosing = run.NodesAround(cast.Span).ToList();
        return run.Steps.Skip(cast.Id + 1).OfType<OperationStep>().Any(user =>
        {
            // x as int != $null asks on purpose whether the cast works.
            var isNullTest = user.Operands.Any(Constants.IsNull);
            var needsValue = user.IsTest || user.Role is Role.Sort or Role.Total;
            var aroundBoth = enclosing.FindLast(node => node.Span.Contains(user.Span));
            var isPassedOn = aroundBoth is PathSyntax or LetSyntax || aroundBoth.ChainLevel() == Precedence.Pipe;
            return needsValue && !isNullTest && (isPassedOn || user.Span.Contains(cast.Span));
        });
    }
}
