namespace JmesEngine.Values.Containers;

/// <summary>
/// Items of a list in another order, as a sort or a join gives them. Reading them jumps about in memory, so they are
/// prefetched a batch at a time: first the items, then their rows, then their text.
/// </summary>
internal sealed class ReorderedArray(ValueList items) : ArrayView
{
    /// <summary>The position that stands for null.</summary>
    public const int Absent = -1;

    private const int BatchSize = 64;

    private ChunkedList<int> _positions;

    public override int Count => _positions.Count;

    public override bool SuitsThreads => !items.HasViews;

    public void Add(int position) => _positions.Add(position);

    public bool IsAbsent(int index) => _positions[index] == Absent;

    public override bool TryGetItem(int index, out Value item)
    {
        if (index >= _positions.Count)
        {
            item = Value.Null;
            return false;
        }

        // Who asks for the first item of a later batch is probably going through all.
        if (index % BatchSize == 0 && index > 0)
        {
            Prefetch(_positions.Slice(index, BatchSize));
        }

        item = _positions[index] is not Absent and var position ? items[position] : Value.Null;
        return true;
    }

    private void Prefetch(ReadOnlySpan<int> positions)
    {
        foreach (var position in positions)
        {
            items.Prefetch(position);
        }

        foreach (var position in positions)
        {
            if (position != Absent && items[position].OnTape is var (tape, row))
            {
                tape.PrefetchRows(row);
            }
        }

        foreach (var position in positions)
        {
            if (position != Absent)
            {
                items[position].PrefetchText();
            }
        }
    }
}
