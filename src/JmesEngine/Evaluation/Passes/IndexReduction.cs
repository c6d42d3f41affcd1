using JmesEngine.Values;

namespace JmesEngine.Evaluation.Passes;

/// <summary><c>[3]</c>.</summary>
internal sealed class IndexReduction(long index) : Reduction
{
    private readonly Slice _slice = new(index, index is -1 or long.MaxValue ? null : index + 1, 1);

    public long Index => index;

    public override Value Apply(in Value whole, Scope scope) => whole.ItemAt(index);

    public override Accumulator Start(Scope scope) => new Picker(_slice.Accumulate());

    public override Demand NeedOfItems(Demand result, Demand[] slots) => result;

    private sealed class Picker(Accumulator slice) : Accumulator
    {
        public override bool Add(in Value item) => slice.Add(item);

        public override Value Finish() => slice.Finish().ItemAt(0);
    }
}
