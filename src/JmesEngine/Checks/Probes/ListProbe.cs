using JmesEngine.Checks.Steps;
using JmesEngine.Checks.Tolerance;
using JmesEngine.Evaluation;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;
using JmesEngine.Values.Containers;

namespace JmesEngine.Checks.Probes;

/// <summary>An object met a list step, and has a name that the items would have been asked for.</summary>
internal sealed record SingleItem : Observation;

/// <summary>The input was an object that has just one list, as a reply has its <c>value</c> or <c>items</c>.</summary>
internal sealed record OnlyList(string Key) : Observation;

/// <summary>A list had items, but too few for an index.</summary>
internal sealed record ShortList : Observation;

/// <summary>Watches a step that takes a list, or <c>*</c>, for values of other types.</summary>
internal sealed class ListProbe(ListStep step, Analysis query) : CheckProbe(step, query)
{
    private readonly Key[] _itemNames =
        [.. step.ItemNames.Take(StepStats.MostOfAKind).Select(name => new Key(name.Name))];

    private readonly bool _mayMeetReply =
        step is { Around.IsOnInput: true, Syntax: not (ValuesStep or DescentStep), ItemNames.Count: > 0 };

    public override FieldSet Requires() => _itemNames.Aggregate(
        _mayMeetReply ? FieldSet.ForEveryMember(FieldSet.None) : FieldSet.None,
        (sum, name) => sum | Member(name.Text, FieldSet.None));

    public override void OnInput(in Value input, in Value result, Scope scope)
    {
        ref var stats = ref scope.Stats[Step];
        stats.Meet(input.Kind);
        stats.HasHit |= !result.IsNull;

        // A filter counts the items of a list itself. For a trace, any other value went in as one.
        if (Samples && step.Syntax is FilterStep && input.Kind is not (ValueKind.Array or ValueKind.Null))
        {
            stats.In++;
        }

        if (WatchesEach && !stats.HasHit && step.Syntax is IndexStep { Index: var index } && Parts.CanReadItems(input)
            && input.IsTruthy && input.Count < (index < 0 ? -index : index + 1))
        {
            stats.GetOrAdd<ShortList>();
        }

        if (input.Kind == ValueKind.String)
        {
            NoteJsonIn(input, ref stats);
        }

        if (_mayMeetReply && input is { Kind: ValueKind.Object, View: null or ObjectValue }
            && !stats.HasObservations && stats.TakeCostlyLook() && OnlyListIn(input) is { } key)
        {
            stats.Note(new OnlyList(key));
        }

        for (var i = 0; input.Kind == ValueKind.Object && i < _itemNames.Length && !stats.Has<SingleItem>(); i++)
        {
            if (HasKey(input, _itemNames[i], scope))
            {
                stats.Note(new SingleItem());
            }
        }
    }

    private static string? OnlyListIn(in Value reply)
    {
        var lists = new List<string>();
        foreach (var member in reply.Members)
        {
            if (member.Value.Kind == ValueKind.Array)
            {
                lists.Add(member.Name);
            }
        }

        return lists is [var only] ? only : null;
    }
}
