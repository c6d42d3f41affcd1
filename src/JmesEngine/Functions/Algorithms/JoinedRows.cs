using JmesEngine.Values;
using JmesEngine.Values.Containers;

namespace JmesEngine.Functions.Algorithms;

/// <summary>
/// The result of a join, stored as two positions for each row. A name is looked up in the two objects themselves. They
/// are merged only for a step that lists the members of a row.
/// </summary>
internal sealed class JoinedRows(ValueList left, ValueList right, bool ignoreCase) : ArrayView
{
    private readonly ReorderedArray _right = new(right);
    private readonly RowMerger _merger = new(ignoreCase);
    private ChunkedList<int> _left;

    public override int Count => _left.Count;

    /// <summary>True if all items lie on a tape, so that none is a live object.</summary>
    public override bool SuitsThreads => !left.HasViews && !right.HasViews;

    /// <summary>The right position is <see cref="ReorderedArray.Absent"/> for an item with no match.</summary>
    public void Add(int leftPosition, int rightPosition)
    {
        _left.Add(leftPosition);
        _right.Add(rightPosition);
    }

    public override bool TryGetItem(int index, out Value item)
    {
        var exists = index < Count;
        item = !exists ? Value.Null
            : _right.IsAbsent(index) ? LeftOf(index)
            : Value.From(new JoinedRow(this, index));
        return exists;
    }

    private Value LeftOf(int index) => left[_left[index]];

    private Value RightOf(int index) => _right.TryGetItem(index, out var item) ? item : Value.Null;

    private ObjectValue Merge(int index)
    {
        lock (_merger)
        {
            return _merger.Merge(LeftOf(index), RightOf(index));
        }
    }

    private sealed class JoinedRow(JoinedRows rows, int row) : ObjectView
    {
        public override int Count => Merged.Count;

        public override bool IgnoresCase => RowMerger.IgnoresCase(rows.LeftOf(row), rows.RightOf(row));

        private ObjectValue Merged => field ??= rows.Merge(row);

        public override string KeyAt(int index) => Merged.KeyAt(index);

        public override Value ValueAt(int index) => Merged.ValueAt(index);

        public override bool HasKey(string key, bool ignoreCase) => Merged.HasKey(key, ignoreCase);

        public override bool TryGetMember(string key, bool ignoreCase, out Value member) =>
            Merged.TryGetMember(key, ignoreCase, out member);

        public override bool TryGetMember(Key key, bool ignoreCase, out Value member) =>
            ignoreCase != rows._merger.IgnoreCase || (!rows.SuitsThreads && IgnoresCase)
                ? base.TryGetMember(key, ignoreCase, out member)
                : rows.LeftOf(row).TryGetMember(key, ignoreCase, out member)
                    || rows.RightOf(row).TryGetMember(key, ignoreCase, out member);
    }
}
