using System.Globalization;
using JmesEngine.Checks.Steps;
using JmesEngine.Checks.Tolerance;
using JmesEngine.Errors;
using JmesEngine.Evaluation;
using JmesEngine.Functions;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;
using JmesEngine.Values.Comparing;

namespace JmesEngine.Checks.Probes;

/// <summary>A null operand made the result null, though another operand was a list or an object.</summary>
internal sealed record NullOperand(int Index, ValueKind Wanted) : Observation;

/// <summary>A function that makes one thing of each item of a projection has made fewer.</summary>
internal sealed record LostItems : Observation;

/// <summary>+ joined two texts that spell numbers.</summary>
internal sealed record JoinedNumbers(string Left, string Right) : Observation;

/// <summary><c>all()</c> was true, as its list was empty.</summary>
internal sealed record NoItems() : Disagreement(RuleIds.Truth);

/// <summary>Watches a call or an operator for a null that swallows data, and for the keys that it sorts by.</summary>
internal class CallProbe(OperationStep step, Analysis query) : CheckProbe(step, query)
{
    // As in zip([*].a, [*].b), where each projection drops its own nulls.
    private readonly bool _mayLoseItems = step.Role is Role.Object or Role.Pairs
        && step.Operands.All(list => list is PathSyntax { Steps: [.., ProjectionStep] });

    protected OperationStep Site => step;

    public override Value OnCall(ReadOnlySpan<Value> arguments, in Value result, Scope scope)
    {
        if (result.IsNull)
        {
            NoteWhyNull(arguments, ref scope.Stats[Step]);
            return result;
        }

        if (step.Role == Role.Quantifier && result.IsTruthy
            && Parts.CanReadItems(arguments[0]) && !arguments[0].IsTruthy)
        {
            return Disagree(new NoItems(), scope) ? Value.From(false) : result;
        }

        for (var i = 0; _mayLoseItems && i < arguments.Length; i++)
        {
            // Pairs that are the same lose nothing by becoming one member.
            if (arguments[i].Count != result.Count && !scope.Stats[Step].Has<LostItems>()
                && (step.Role == Role.Pairs || CountDistinct(arguments[i], scope) > result.Count))
            {
                scope.Stats[Step].GetOrAdd<LostItems>();
            }
        }

        return result;
    }

    public override void OnKey(in Value key, Scope scope)
    {
        NoteKey(key, ref scope.Stats[Step]);
        for (var i = 0; key.Kind == ValueKind.Array && i < step.KeyParts.Count; i++)
        {
            NoteKey(key.ItemAt(i), ref scope.Stats[step.KeyParts[i].Id]);
        }
    }

    // An operator of arithmetic shows its operands only if one is null, or + has joined two texts.
    protected override Value OnOperands(in Value left, in Value right, in Value result, Scope scope)
    {
        ref var stats = ref scope.Stats[Step];
        if (left.IsContainer || right.IsContainer)
        {
            stats.Note(new NullOperand(left.IsNull ? 0 : 1, ValueKind.Array));
        }
        else if (!result.IsNull)
        {
            stats.HasHit |= !WatchesEach || !IsAmount(left.GetString()) || !IsAmount(right.GetString());
            stats.IsSettled = stats.HasHit;
            if (!stats.HasHit && !stats.HasObservations)
            {
                stats.Note(new JoinedNumbers(left.GetString(), right.GetString()));
            }
        }

        return result;
    }

    private static int CountDistinct(in Value list, Scope scope)
    {
        try
        {
            return ValueIndex.Of(list, scope.Equality).DistinctCount;
        }
        catch (JmesException)
        {
            return list.Count;
        }
    }

    // A leading zero, as in a postal code, shows that it is none.
    private static bool IsAmount(string text) =>
        text is not ['0', >= '0' and <= '9', ..]
        && double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out _);

    private void NoteWhyNull(ReadOnlySpan<Value> arguments, ref StepStats stats)
    {
        if (step.Role == Role.Number)
        {
            CastProbe.NoteLost(arguments[0], ref stats);
        }

        var hasContainer = false;
        foreach (var argument in arguments)
        {
            hasContainer |= argument.IsContainer;
        }

        for (var i = 0; hasContainer && i < arguments.Length; i++)
        {
            var wanted = step.Function!.ParameterAt(i).Types;
            if (arguments[i].IsNull && wanted is Types.Array or Types.Object)
            {
                stats.Note(new NullOperand(i, wanted == Types.Array ? ValueKind.Array : ValueKind.Object));
            }
        }
    }

    private void NoteKey(in Value key, ref StepStats stats)
    {
        stats.Meet(key.Kind);
        if (key.Kind == ValueKind.String && step.Role == Role.Sort && !stats.IsSettled)
        {
            stats.IsSettled = !OrderedTexts.Note(key, ref stats);
        }
    }
}
