using JmesEngine.Checks.Steps;
using JmesEngine.Checks.Tolerance;
using JmesEngine.Errors;
using JmesEngine.Evaluation;
using JmesEngine.Functions;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;
using JmesEngine.Values.Scalars;

namespace JmesEngine.Checks.Probes;

/// <summary>One side of a test was null, and the other was not.</summary>
internal sealed record NullSide(bool IsLeft) : Observation;

/// <summary>Text with a decimal point was compared with something else than text.</summary>
internal sealed record Fraction : Observation;

/// <summary>Text such as <c>'80-90'</c>, which a cast would lose, was compared with a number.</summary>
internal sealed record NoNumber : Observation;

/// <summary>An enum was compared with a text that names none of its members.</summary>
internal sealed record NoSuchMember(string Name, Type Type) : Observation;

/// <summary>Watches a step that compares two values, and gives each pair to the tolerant reading too.</summary>
internal abstract class TestProbe(OperationStep step, Analysis query) : CallProbe(step, query)
{
    // The reader skips what lies in a list or an object that is only compared with a scalar.
    private static readonly FieldSet Members = FieldSet.ForEveryMember(FieldSet.None);
    private static readonly FieldSet Scalars = Members | FieldSet.ForItems(Members | FieldSet.ForItems(Members));
    private static readonly NullSide NullLeft = new(IsLeft: true);
    private static readonly NullSide NullRight = new(IsLeft: false);

    private readonly bool _watchesVariables =
        query.Options.IsChecked && step.Operands.Any(side => query.VariablesIn(side).Any());

    private readonly bool _mayNameEnum =
        step.Role is Role.Equality or Role.Order or Role.Membership && step.Operands.Any(Constants.Is);

    private readonly bool _isNeverDecisive = IsNeverDecisive(step, query);

    protected bool IsLeftData { get; } = !Constants.Is(step.Side(isLeft: true));

    public override FieldSet Requires() => Site.Operands.Any(Constants.IsNull) ? FieldSet.None : Scalars;

    protected override Value OnOperands(in Value left, in Value right, in Value result, Scope scope)
    {
        // A minus shows its items to OnLookUp, and its operands only if one is null.
        if (Site.Role == Role.Difference)
        {
            return base.OnOperands(left, right, result, scope);
        }

        ref var stats = ref scope.Stats[Step];
        ref readonly var data = ref IsLeftData ? ref left : ref right;
        stats.Meet(data.Kind);
        if (result.IsTruthy && !left.IsNull)
        {
            stats.HasHit = true;
            OnHit(left, right, ref stats);
        }

        if (_watchesVariables && left.IsNull != right.IsNull)
        {
            stats.Note(left.IsNull ? NullLeft : NullRight);
        }

        if (Samples && !result.IsTruthy && !data.IsNull && Site.Operation is not null)
        {
            stats.Note(SampleOf(data));
        }

        var isComparable = !left.IsNull && !right.IsNull && MayDisagree(left, right, result, stats);
        return isComparable ? Compare(left, right, result, scope) : result;
    }

    protected virtual void OnHit(in Value left, in Value right, ref StepStats stats)
    {
    }

    /// <summary>Whether another reading of this pair could still be worth a warning.</summary>
    protected abstract bool MayDisagree(in Value left, in Value right, in Value result, in StepStats stats);

    /// <summary>The answer of another reading, if it is not the strict one.</summary>
    protected abstract (bool Holds, NearMiss Why)? Reread(in Value left, in Value right, in Value result, Scope scope);

    /// <summary>Notes what another reading finds. Returns the result or, in a trial, that reading's.</summary>
    protected Value Compare(in Value left, in Value right, in Value result, Scope scope)
    {
        try
        {
            NoteOperand(left, right, ref scope.Stats[Step]);
            NoteOperand(right, left, ref scope.Stats[Step]);
            return Reread(left, right, result, scope) is var (holds, miss) && Disagree(miss, scope)
                ? Value.From(holds)
                : result;
        }
        catch (JmesException)
        {
            // A number that is out of range, or a getter that fails, is no evidence.
            return result;
        }
    }

    /// <summary>Counts a near miss towards those after which operands of these kinds are no longer examined.</summary>
    protected void CountMiss(NearMiss miss, in Value left, in Value right, ref StepStats stats)
    {
        // With -Checked, each item is examined until one is sure to end the command.
        var isTextBesideNumber = miss.RuleId == RuleIds.Type && miss.Left.Kind != miss.Right.Kind
            && Site is { Role: Role.Order, Around.IsInSearchTest: false };
        var isEnough = !WatchesEach || _isNeverDecisive || isTextBesideNumber || HasDecisive(miss.RuleId, stats);
        if (isEnough && miss.Reading == Reading.Tolerant && !IsAllowed(miss))
        {
            stats.CountMiss(left.Kind, right.Kind);
        }
    }

    // In [?env == 'prod' && old], the tolerant reading can only select more.
    private static bool IsNeverDecisive(OperationStep step, Analysis query)
    {
        if (step is not { IsTest: true, IsNotEqual: false, Role: not Role.Order, Around.Decision: { } decision })
        {
            return false;
        }

        var isTerm = ReferenceEquals(step.Around.Parent, decision.Syntax)
            && (decision.Syntax as ChainSyntax)?.Level() is Precedence.And or Precedence.Or;
        return (isTerm || step.Span == decision.Span) && query.IsOneSided(decision);
    }

    private static bool HasDecisive(string ruleId, in StepStats stats)
    {
        foreach (var seen in stats.Seen)
        {
            if (seen is NearMiss { IsDecisive: true } miss && miss.RuleId == ruleId)
            {
                return true;
            }
        }

        return false;
    }

    private static Sample SampleOf(in Value data) => new(data.Kind switch
    {
        ValueKind.Array or ValueKind.Object => data.Kind.Phrase(),
        ValueKind.String => Analysis.Quote(data.GetString()),
        _ => ErrorText.Excerpt(Parts.TextOf(data)),
    });

    private void NoteOperand(in Value text, in Value other, ref StepStats stats)
    {
        if (text.Kind != ValueKind.String)
        {
            return;
        }

        if (other.Kind != ValueKind.String && Chars.Of(text).IndexOf('.') >= 0)
        {
            stats.GetOrAdd<Fraction>();
        }

        if (other.Kind == ValueKind.Number && !stats.Has<NoNumber>() && Chars.Of(text).Trim().TrimStart('-') is var rest
            && Chars.Count(rest, char.IsDigit) > 0 && Chars.Count(rest, c => c is '-' or ',' or ':' or '/') > 0)
        {
            stats.Note(new NoNumber());
        }

        var isName = _mayNameEnum && text is { View: null, IsTruthy: true };
        if (isName && other.View is EnumView view && !stats.HasObservations && stats.TakeCostlyLook()
            && !view.MayName(text.GetString()))
        {
            stats.Note(new NoSuchMember(text.GetString(), view.Type));
        }
    }
}
