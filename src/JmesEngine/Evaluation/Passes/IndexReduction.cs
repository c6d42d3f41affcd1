using JmesEngine.Values;

namespace JmesEngine.Evaluation.Passes;

/// <summary><c>[3]</c>.</summary>
internal sealed class IndexReduction(long index) : Reduction
{
    public long Index => index;

    public override Value Apply(in Value whole, Scope scope) => whole.ItemAt(index);

    public override Accumulator Start(Scope scope) => index >= 0
        ? new FromStart(index)
        : new FromEnd(new Slice(index, index == -1 ? null : index + 1, 1).Accumulate());

    public override Demand NeedOfItems(Demand result, Demand[] slots) => result;

    private sealed class FromStart(long itemsBefore) : Accumulator
    {
        private Value _picked = Value.Null;

        public override bool Add(in Value item)
        {
            if (itemsBefore-- != 0)
            {
                return false;
            }

            _picked = item;
            return true;
        }

        public override Value Finish() => _picked;
    }

    private sealed class FromEnd(Accumulator slice) : Accumulator
    {
        public override bool Add(in Value item) => slice.Add(item);

        public override Value Finish() => slice.Finish().ItemAt(0);
    }
}
