using JmesEngine.Checks.Steps;
using JmesEngine.Checks.Tolerance;
using JmesEngine.Evaluation;
using JmesEngine.Values;

namespace JmesEngine.Checks.Probes;

// The probes of steps that only need to see their input.

/// <summary>A cast made null of this text.</summary>
internal sealed record LostText(string Text) : Observation;

/// <summary>A test for null met an empty text or list.</summary>
internal sealed record EmptyValue(ValueKind Kind) : Observation;

/// <summary>A patch wrote null: over a value, or where there had been none.</summary>
internal sealed record WroteNull(bool IsOverValue) : Observation;

/// <summary>Shows a probe the input and the result of a node that knows no probe itself.</summary>
internal sealed class ProbedNode(Node child, Probe probe) : Node
{
    public override Value Evaluate(in Value current, Scope scope)
    {
        var result = child.Evaluate(current, scope);
        probe.OnInput(current, result, scope);
        return result;
    }

    public override FieldSet Requires(FieldSet result, FieldSet[] slots) =>
        child.Requires(result, slots) | probe.Requires();
}

/// <summary>Watches <c>x == $null</c> and <c>x is null</c> for a value that is empty, and so not null.</summary>
internal sealed class NullTestProbe(Step step, Analysis query) : CheckProbe(step, query)
{
    public override FieldSet Requires() => FieldSet.Outline;

    public override void OnInput(in Value input, in Value result, Scope scope)
    {
        ref var stats = ref scope.Stats[Step];
        stats.Meet(input.Kind);
        stats.HasHit |= input.IsNull;
        var canBeEmpty = input.Kind == ValueKind.String || Parts.CanReadItems(input);
        if (!stats.HasHit && !stats.HasObservations && canBeEmpty && !input.IsTruthy)
        {
            stats.Note(new EmptyValue(input.Kind));
        }
    }

    protected override Value OnOperands(in Value left, in Value right, in Value result, Scope scope)
    {
        OnInput(left.IsNull ? right : left, result, scope);
        return result;
    }
}

/// <summary>Watches a cast for text such as <c>'1,200.00'</c>, which it makes null.</summary>
internal sealed class CastProbe(CastStep step, Analysis query) : CheckProbe(step, query)
{
    public static void NoteLost(in Value input, ref StepStats stats)
    {
        if (input.Kind == ValueKind.String && Chars.Count(Chars.Of(input), char.IsDigit) > 0)
        {
            stats.Note(new LostText(input.GetString()));
        }
    }

    public override void OnInput(in Value input, in Value result, Scope scope)
    {
        scope.Stats[Step].Meet(input.Kind);
        if (result.IsNull)
        {
            NoteLost(input, ref scope.Stats[Step]);
        }
    }
}

/// <summary>
/// Watches an entry of a patch. It "hits" once it has deleted a value, or overwritten it with another.
/// </summary>
internal class ChangeProbe(ChangeStep step, Analysis query) : CheckProbe(step, query)
{
    public override void OnInput(in Value input, in Value result, Scope scope)
    {
        scope.Stats[Step].Meet(input.Kind);
        LookOut(input, scope, KeyPlace.InDocument);
    }

    public override void OnPlace(in Value holder, in Value? old, bool isWanted, in Value? given, Scope scope)
    {
        ref var stats = ref scope.Stats[Step];
        LookOut(holder, scope, KeyPlace.InHolder);
        stats.In++;
        if (!isWanted)
        {
            return;
        }

        stats.Give(given?.Kind ?? ValueKind.Null);
        if (WatchesEach && !stats.HasHit && !step.Entry.Appends && old is { } before)
        {
            stats.HasHit = Replaces(before, given, scope);
        }

        if (given is { IsNull: true } && old is not { IsNull: true })
        {
            stats.Note(new WroteNull(IsOverValue: old is not null));
        }
    }

    private static bool Replaces(in Value old, in Value? given, Scope scope)
    {
        try
        {
            return given is not { } value || (!old.IsNull && !scope.Equality.AreEqual(old, value));
        }
        catch (JmesException)
        {
            return true;
        }
    }
}
