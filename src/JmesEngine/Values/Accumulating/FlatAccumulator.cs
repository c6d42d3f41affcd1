using JmesEngine.Values.Containers;

namespace JmesEngine.Values.Accumulating;

/// <summary>
/// An accumulator whose state is a struct that starts as its default. The states of all groups lie in one flat list, so
/// a sum for each of a million groups needs no object for each.
/// </summary>
internal abstract class FlatAccumulator<TState> : Accumulator
    where TState : struct
{
    private TState _first;
    private ChunkedList<TState> _later;
    private int _group;

    protected ref TState State => ref _group == 0 ? ref _first : ref _later.Reach(_group - 1);

    public sealed override void Prefetch(ReadOnlySpan<GroupedItem> batch)
    {
        foreach (ref readonly var row in batch)
        {
            _later.Prefetch(row.Group - 1);
        }
    }

    public sealed override bool TrySelectGroup(int group)
    {
        _group = group;
        return true;
    }
}
