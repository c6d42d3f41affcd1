using JmesEngine.Evaluation;
using JmesEngine.Json.Building;
using JmesEngine.Values;
using JmesEngine.Values.Accumulating;
using JmesEngine.Values.Containers;

namespace JmesEngine.Functions.Algorithms;

/// <summary>
/// Collects the items that a sort or a join will read in no particular order. A worker packs them tightly, with only
/// the fields that are <paramref name="needed"/> from here on.
/// </summary>
internal sealed class KeptItems(FieldSet needed, Scope scope) : Accumulator
{
    private Compactor? _compactor;
    private bool _keepsInput;

    public ValueList Items { get; } = new();

    public override bool Add(in Value item)
    {
        if (_compactor is not null && _compactor.TryCopy(item, out var copy))
        {
            Items.Add(copy);
            return false;
        }

        Items.Add(item);
        return _keepsInput = true;
    }

    public override Accumulator AsPartial(Accumulator? spent) => Restart((KeptItems?)spent);

    /// <summary>As <see cref="AsPartial"/>.</summary>
    public KeptItems Restart(KeptItems? spent)
    {
        var partial = spent ?? this;
        partial.Items.Clear();
        partial._compactor ??= new Compactor(new Selector(needed, scope.IgnoreCase));
        partial._keepsInput = false;
        return partial;
    }

    public override bool Merge(Accumulator partial)
    {
        var block = (KeptItems)partial;
        for (var i = 0; i < block.Items.Count; i++)
        {
            Items.Add(block.Items[i]);
        }

        return block._keepsInput;
    }

    public override Value Finish() => Value.From(Items);
}
