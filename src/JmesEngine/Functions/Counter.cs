using JmesEngine.Values;

namespace JmesEngine.Functions;

/// <summary>Gives the number of the items.</summary>
internal sealed class Counter : Accumulator
{
    private long _count;

    public override bool Add(in Value item)
    {
        _count++;
        return false;
    }

    public override Value Finish() => Value.From(_count);

    public override Value Reduce(in Value array, WalkRules rules) => Value.From(array.Count);
}
