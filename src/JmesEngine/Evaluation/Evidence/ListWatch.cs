using JmesEngine.Tallying;
using JmesEngine.Values;

namespace JmesEngine.Evaluation.Evidence;

/// <summary>Watches a step that takes a list, or <c>*</c>, for values of other types.</summary>
/// <param name="step">The place of its tally.</param>
/// <param name="itemNames">The names that are looked up in each item.</param>
/// <param name="countsStrays">Whether such a value counts among those that went in.</param>
internal sealed class ListWatch(int step, Name[] itemNames, bool countsStrays)
{
    public void Note(in Value current, in Value result, Scope scope)
    {
        ref var tally = ref scope.Tallies[step];
        tally.Meet(current.Kind);
        tally.HasHit |= !result.IsNull;
        if (current.Kind != ValueKind.Array)
        {
            NoteStray(current, ref tally, scope);
        }
    }

    public Demand Need() =>
        itemNames.Aggregate(Demand.None, (sum, name) => sum | Demand.ForMember(name.InDemands, Demand.None));

    private void NoteStray(in Value value, ref StepTally tally, Scope scope)
    {
        tally.In += countsStrays && !value.IsNull ? 1 : 0;
        if (value.Kind == ValueKind.String)
        {
            Peek.NoteJsonInText(value, ref tally);
        }

        for (var i = 0; i < itemNames.Length && !tally.Has(Clue.SingleItem); i++)
        {
            if (Peek.HasKey(value, itemNames[i].Key, scope))
            {
                tally.Note(Clue.SingleItem);
            }
        }
    }
}
