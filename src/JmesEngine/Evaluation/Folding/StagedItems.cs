using JmesEngine.Values;
using JmesEngine.Values.Accumulating;
using JmesEngine.Values.Comparing;
using JmesEngine.Values.Containers;

namespace JmesEngine.Evaluation.Folding;

/// <summary>
/// A worker's share of one pass over a block of items: its filters and projections, and the keys of a grouping or a
/// sort. The reduction takes what is here later, and in order, so that even a sum of fractions comes out the same.
/// </summary>
internal sealed class StagedItems(IFoldable pass) : Accumulator
{
    private ChunkedList<GroupedItem> _items;
    private Accumulator? _partial;

    public Scope? Scope { get; private set; }

    public void Restart(Scope scope)
    {
        _items.Clear();
        (Scope, _partial) = (scope, pass.Start(scope).AsPartial(_partial));
    }

    /// <summary>Returns whether a part of the item is held.</summary>
    public bool Feed(in Value item) => pass.Feed(item, _partial ?? this, Scope!);

    /// <summary>Hands all to the reduction. Returns whether that keeps any part of an item.</summary>
    public bool AddTo(Accumulator results)
    {
        var isKept = _partial is not null && results.Merge(_partial);
        for (var start = 0; start < _items.Count; start += ValueIndex.BatchSize)
        {
            var batch = _items.Slice(start, ValueIndex.BatchSize);
            results.Prefetch(batch);
            foreach (ref var row in batch)
            {
                isKept |= results.Add(row.Item);
            }
        }

        return isKept;
    }

    public override bool Add(in Value item)
    {
        _items.Add(new GroupedItem(item, 0));
        return true;
    }

    public override Value Finish() => throw new NotSupportedException();
}
