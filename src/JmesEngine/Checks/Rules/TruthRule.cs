using JmesEngine.Checks.Probes;
using JmesEngine.Checks.Steps;
using JmesEngine.Checks.Tolerance;
using JmesEngine.Functions;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;

namespace JmesEngine.Checks.Rules;

/// <summary><c>[?length(Attachments)]</c>, which keeps the items that have none.</summary>
internal sealed class TruthRule() : Rule(
    RuleIds.Truth, "A condition is 0, 'false', or a list of nothing but empty lists or falses, all of which are true.")
{
    public override Finding? InRun(Step step, Analysis run) => step switch
    {
        TruthStep truth => OfEmptyTag(truth, run) ?? OfSwitch(truth, run) ?? OfValue(truth, run),
        _ when !run.IsJudged(step) => null,
        OperationStep { Role: Role.Quantifier } all => OfEmptyList(all, run),
        { TestedForNull: { } value } => OfNeverNull(step, value, run),
        OperationStep { Role: Role.Equality } test => OfNullInstead(test, run),
        _ => null,
    };

    // [?!tags.keep], where the tag is only ever there with an empty value.
    private static Finding? OfEmptyTag(TruthStep step, Analysis run)
    {
        var isOnlyEmpty = run.Doubts<EmptyTag>(step, RuleIds.Truth).Count > 0 && !run[step].Has<OtherText>();
        var problem = $"{run.Show(step.Span)} is there with an empty value, which is false as a condition.";
        var fix = ExpressionEdit.Around(step.Span, "(", run.IsExtended ? " != $null)" : " != `null`)");
        return isOnlyEmpty ? new Finding(step, Rank.OfTest, problem, fix) : null;
    }

    // [?publicNetworkAccess], which is only ever 'Enabled' or 'Disabled'.
    private static Finding? OfSwitch(TruthStep step, Analysis run) =>
        run.Doubts<SwitchedOff>(step, RuleIds.Truth) is [var off, ..] && !run[step].Has<OtherText>()
            ? new Finding(step, Rank.OfTest, $"{run.Show(step.Span)} was {Analysis.Quote(off.Text)}, which is true.")
                .Advise("Compare it with a value")
            : null;

    // [?all(secrets, &expired)], which selects what has no secrets.
    private static Finding? OfEmptyList(OperationStep all, Analysis run)
    {
        // all(disks, &state != 'attached') asks for none, and an empty list has none.
        var asksForNone = run.Steps.OfType<OperationStep>()
            .Any(test => all.Span.Contains(test.Span) && test.IsTest && test.Excludes != all.Around.IsNegated);
        if (asksForNone || !run[all].All<NoItems>().Any(found => found.IsDecisive) || all.Operands[0] is not { } list)
        {
            return null;
        }

        var (shown, problem) = (run.Show(list.Span), $"{run.Show(all.Span)} is true of an empty list too.");
        var fix = list is ReceiverSyntax ? [] : ExpressionEdit.Around(all.Span, $"({run.TextOf(list.Span)} && ", ")");
        return new Finding(all, Rank.OfTest, problem, fix).Advise($"If that is meant, put !{shown} || before it");
    }

    // [?disks == $null], where it is an empty list that stands for no disks.
    private static Finding? OfNeverNull(Step test, SyntaxNode value, Analysis run)
    {
        // A tag that only marks an item has an empty value, and a test for null is the way to ask for it.
        if (run[test].HasHit || run[test].First<EmptyValue>() is not { } empty || run.IsTag(value)
            || IsTestedTwice(test, value, run))
        {
            return null;
        }

        var (shown, what) = (run.Show(value.Span), empty.Kind == ValueKind.Array ? "an empty list" : "empty text");
        var problem = $"{shown} was {what}, and never null.";
        return new Finding(test, Rank.OfTest, problem).Advise($"Both are false as a condition, so test {shown} itself");
    }

    // [?on == $false] and [?failed == 0]. Kubernetes leaves a false and a 0 out, and Graph gives null for them.
    private static Finding? OfNullInstead(OperationStep test, Analysis run)
    {
        var (stats, isLeft) = (run[test], test.HasDataOnLeft());
        if (test.Side(isLeft) is not { } data || test.Side(!isLeft) is not { } nothing
            || !StepFinder.IsNothing(nothing))
        {
            return null;
        }

        // x != $false is the usual way to say that null means true, and x == 0 may rightly find nothing.
        var kind = Constants.ValueOf(nothing)!.Value.Kind;
        var isMeant = kind == ValueKind.Boolean ? test.Excludes : !test.Excludes && run.RoleOfCall(data) != Role.Count;
        var problem = $"{run.Show(data.Span)} was null for some items, and never {run.Show(nothing.Span)}.";
        return !stats.HasHit && stats.HasMet(ValueKind.Null) && stats.HasOnlyMet(kind) && !isMeant
            && !IsTestedTwice(test, data, run)
            ? new Finding(test, Rank.OfTest, problem).Advise("Say what null means, with a default after ??")
            : null;
    }

    // As x is in x != null && length(x) > 0, which allows for both kinds of nothing.
    private static bool IsTestedTwice(Step test, SyntaxNode value, Analysis run)
    {
        var text = run.TextOf((value is CallSyntax { Arguments: [var only] } ? only : value).Span);
        return test.Around.Decision is { } decision && SyntaxChildren.AllIn(decision.Syntax)
            .Exists(other => !test.Span.Overlaps(other.Span) && run.TextOf(other.Span) == text);
    }

    private static Finding? OfValue(TruthStep step, Analysis run)
    {
        if (step.Syntax is LiteralSyntax || run.Doubts<LooksFalse>(step, RuleIds.Truth) is not [var found, ..] all)
        {
            return null;
        }

        // In n && n > 5, the first test only asks whether there is an n.
        if (step.Around.Parent is ChainSyntax both && both.Level() == Precedence.And
            && both.OperationAfter(step.Span)?.Operand is ChainSyntax next
            && run.TextOf(next.First.Span) == run.TextOf(step.Span))
        {
            return null;
        }

        var (what, advice) = found switch
        {
            { Item: ValueKind.Array } => ("a list of empty lists", "Flatten it with []"),
            { Item: not null } => ("a list of falses", "Use any()"),
            { Kind: ValueKind.Number } => ("0", "Compare it with a value"),
            _ => ("the text 'false'", "Compare it with a value"),
        };
        var fix = found.Item is null ? FixScalar(step, run) : FixList(step, all, run);
        return new Finding(step, Rank.OfTest, $"{run.Show(step.Span)} was {what}, which is true as a condition.", fix)
            .AdviseIfNoFix(advice);
    }

    private static ExpressionEdit[] FixScalar(TruthStep step, Analysis run)
    {
        var stats = run[step];
        var canCast = !stats.HasMet(ValueKind.Array) && !stats.HasMet(ValueKind.Object) && !stats.Has<OtherText>();
        var cast = canCast ? run.Cast(step.Syntax, "bool") : [];
        var isCount = run.RoleOfCall(step.Syntax) == Role.Count;
        var fix = isCount ? Analysis.Append(step.Syntax, " > " + run.Literal(Value.From(0))) : cast;
        return step.Around.Parent is UnarySyntax ? fix.InParentheses(step.Span) : fix;
    }

    private static ExpressionEdit[] FixList(TruthStep step, List<LooksFalse> all, Analysis run) => all[0].Item switch
    {
        var item when !run[step].HasOnlyMet(ValueKind.Array) || all.Exists(other => other.Item != item) => [],
        ValueKind.Array => Analysis.Append(step.Syntax, "[]"),
        _ => ExpressionEdit.Around(step.Span, "contains(", $", {run.Literal(Value.From(true))})"),
    };
}
