using JmesEngine.Checks.Probes;
using JmesEngine.Checks.Steps;
using JmesEngine.Functions;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;

namespace JmesEngine.Checks.Rules;

/// <summary><c>[?!($keep has name)]</c> where the command that was to fill <c>$keep</c> has failed.</summary>
internal sealed class EmptyRule() : Rule(
    Name, "A test got a variable that is null, or '' as its pattern; or no input came, yet the result has items.")
{
    private const string Name = "Empty";

    public override bool NeedsChecked => true;

    /// <summary>For a result of no input at all, as that of <c>$owners - [*].id</c>.</summary>
    public static Warning? OfNoInput(in Value result) => result is { Kind: ValueKind.Array, IsTruthy: true }
        ? new(Name, "No input arrived, yet the result has items.", "Check that the command before this one worked.")
        : null;

    public override Finding? InRun(Step step, Analysis run) =>
        step is OperationStep test && (test.IsTest || test.Role == Role.Difference)
        && !test.Operands.Any(Constants.IsNull)
            ? OfSide(test, isLeft: true, run) ?? OfSide(test, isLeft: false, run)
            : null;

    private static Finding? OfSide(OperationStep test, bool isLeft, Analysis run)
    {
        // contains(list, '') looks for an item, and contains(text, '') is always true.
        var seeksItem = test.Role == Role.Containment && run[test].HasOnlyMet(ValueKind.Array);
        var isPattern = !isLeft && test.Role.IsOfText() && run[test].HasMetValue && !seeksItem;
        var wasNull = run[test].All<NullSide>().Any(side => side.IsLeft == isLeft);

        // The test never sees the null in $v.includes(x), any($v, ...), [$v] has x or x != f'{$v}'.
        var isReceiver = test.Side(isLeft) is ReceiverSyntax;
        var side = isReceiver
            ? run.NodesAround(test.Span).OfType<PathSyntax>().LastOrDefault()?.Head
            : test.Side(isLeft);
        var hidesNull = isReceiver
            || (test.Role == Role.Quantifier ? isLeft : side is not VariableSyntax && run[test].WasReached);
        foreach (var variable in run.VariablesIn(side))
        {
            var value = run.ValueOf(variable);
            var isEmptyPattern = isPattern && value is { Kind: ValueKind.String, IsTruthy: false };
            var isNull = value is { IsNull: true } && (isPattern || wasNull || hidesNull) && !IsAsked(variable, run);
            if ((isEmptyPattern || isNull) && !IsInInnerCondition(variable, test, run))
            {
                var problem = $"${variable.Name} is {(isEmptyPattern ? "empty" : "null")}, "
                    + $"so {run.Show(test.Span)} cannot tell the items apart.";
                return new Finding(test, Rank.OfTest, problem).Advise("Check the value that is passed with -Variable");
            }
        }

        return null;
    }

    // As in !$v || $v.includes(x).
    private static bool IsAsked(VariableSyntax variable, Analysis run) =>
        run.Steps.Exists(step => step.TestedForPresence is VariableSyntax asked && asked.Name == variable.Name);

    // In tags[?key == $k] | [0] != 'x', it is the inner test that answers for $k.
    private static bool IsInInnerCondition(VariableSyntax variable, Step test, Analysis run) =>
        run.Steps.OfType<DecisionStep>().Any(inner =>
            inner.Span != test.Span && test.Span.Contains(inner.Span) && inner.Span.Contains(variable.Span));
}
