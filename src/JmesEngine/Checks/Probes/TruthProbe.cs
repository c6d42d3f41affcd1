using JmesEngine.Checks.Steps;
using JmesEngine.Checks.Tolerance;
using JmesEngine.Evaluation;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;
using JmesEngine.Values.Scalars;

namespace JmesEngine.Checks.Probes;

/// <summary>A true value that looks false: 0, <c>'false'</c>, or a list whose items are all <c>Item</c>.</summary>
internal sealed record LooksFalse(ValueKind Kind, ValueKind? Item = null) : Disagreement(RuleIds.Truth);

/// <summary>A tag or a label was there with an empty value, as one that only marks an item is.</summary>
internal sealed record EmptyTag() : Disagreement(RuleIds.Truth);

/// <summary>The text <c>'Disabled'</c>, which Azure gives for false.</summary>
internal sealed record SwitchedOff(string Text) : Disagreement(RuleIds.Truth);

/// <summary>A text that stands for neither true nor false was used as a condition.</summary>
internal sealed record OtherText : Observation;

/// <summary>Watches a value that is used as a condition. It "hits" once the value has been false.</summary>
internal sealed class TruthProbe(TruthStep step, Analysis query) : CheckProbe(step, query)
{
    private readonly bool _isTag = query.Options.IsChecked && query.IsTag(step.Syntax);

    public Node Around(Node value) => new TruthNode(value, this);

    // The kind of the items of [false, false] or [[], []]. Null for any other list.
    private static ValueKind? FalseItemsOf(in Value list)
    {
        ValueKind? kind = null;
        foreach (var item in list.Items)
        {
            var isFalse = (item.Kind == ValueKind.Boolean || Parts.CanReadItems(item)) && !item.IsTruthy;
            if (!isFalse)
            {
                return null;
            }

            kind = item.Kind;
        }

        return kind;
    }

    private static bool Spells(in Value text, string word) =>
        text is not { IsUtf8: true, Utf8.Length: > 8 } && Chars.AreEqual(Chars.Of(text).Trim(), word.AsSpan());

    private Value Examine(in Value value, Scope scope)
    {
        ref var stats = ref scope.Stats[Step];
        stats.Meet(value.Kind);
        try
        {
            var isTrue = value.IsTruthy;
            stats.HasHit |= !isTrue;
            stats.IsSettled = stats.HasHit && !WatchesEach;
            return Reread(value, ref stats) is { } found && Disagree(found, scope) ? Value.From(!isTrue) : value;
        }
        catch (JmesException)
        {
            return value;
        }
    }

    private Disagreement? Reread(in Value value, ref StepStats stats)
    {
        switch (value.Kind)
        {
            case ValueKind.Number when Arithmetic.IsZero(value):
                return new LooksFalse(value.Kind);
            case ValueKind.String when !value.IsTruthy:
                return _isTag ? new EmptyTag() : null;
            case ValueKind.String when Spells(value, "false"):
                return new LooksFalse(value.Kind);
            case ValueKind.String when Spells(value, "disabled"):
                return WatchesEach ? new SwitchedOff(value.GetString()) : null;
            case ValueKind.String when !Spells(value, "true") && !Spells(value, "enabled"):
                stats.GetOrAdd<OtherText>();
                return null;
            case ValueKind.Array when Parts.CanReadItems(value) && FalseItemsOf(value) is { } item:
                return item == ValueKind.Array || step.Syntax is PathSyntax ? new LooksFalse(value.Kind, item) : null;
            default:
                return null;
        }
    }

    private sealed class TruthNode(Node child, TruthProbe probe) : Node
    {
        private static readonly FieldSet InnerLists = FieldSet.ForItems(FieldSet.ForItems(FieldSet.None));

        public override Value Evaluate(in Value current, Scope scope)
        {
            var value = child.Evaluate(current, scope);
            return scope.Stats[probe.Step].IsSettled ? value : probe.Examine(value, scope);
        }

        public override FieldSet Requires(FieldSet result, FieldSet[] slots) =>
            child.Requires(result | FieldSet.Outline | InnerLists, slots);
    }
}
