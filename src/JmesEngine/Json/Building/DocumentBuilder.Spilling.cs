using JmesEngine.Values;

namespace JmesEngine.Json.Building;

// When a stretch of rows is full, the containers that are still open move out of it, and a new stretch begins. From
// then on such a container takes each child as it is completed. An array's items go to its sink, and the
// rows of an item that nothing keeps are reused. So memory follows what the query keeps, whatever the document's size.
internal sealed partial class DocumentBuilder
{
    // The frames below this depth have spilled.
    private int _spilledDepth;

    /// <summary>
    /// Whether <see cref="Feed"/> is to stop after the next array or object that is a <see cref="NextItem"/>.
    /// </summary>
    public bool PausesAtItem { get; set; }

    /// <summary>Between the items of an array that has spilled, what is kept of them. Otherwise null.</summary>
    public Selector? NextItem =>
        _depth > 0 && _depth == _spilledDepth && _skippedDepth == NotSkipping && !_frames[_depth - 1].IsObject
            ? _next
            : null;

    /// <summary>Takes the document, or the <see cref="NextItem"/>, from rows that another builder has made.</summary>
    public void Adopt(JsonRows source, JsonRows.Place start, JsonRows.Place end)
    {
        var row = _rows.RowCount;
        _rows.Append(source, start, end);
        CompleteOutsideRows(_rows.ValueAt(row), key: null);
    }

    private void Spill()
    {
        for (; _spilledDepth < _depth; _spilledDepth++)
        {
            ref var frame = ref _frames[_spilledDepth];
            frame.Members = frame.IsObject ? new ObjectBuilder() : null;
            frame.Items = frame.IsObject ? null : sinks?.For(frame.Selector.Selection) ?? new Collector();
            frame.ChildStart = default;
            var row = frame.Row + 1;
            for (var i = 0; i < frame.Count; i++)
            {
                row += frame.IsObject ? 1 : 0;
                frame.Members?.Set(_rows.NameAt(row - 1), _rows.ValueAt(row));
                frame.Items?.Add(_rows.ValueAt(row));
                row = _rows.After(row);
            }

            frame.Key = _spilledDepth > 0 && _frames[_spilledDepth - 1].IsObject ? _rows.NameAt(frame.Row - 1) : null;
        }

        _rows = _rows.NextStretch();
        _frames[_depth - 1].ChildStart = MarkBoundary();
    }

    private bool CloseSpilled()
    {
        ref var frame = ref _frames[--_spilledDepth];
        var (key, value) = (frame.Key, frame.Items?.Finish() ?? frame.Members!.ToValue());
        frame = default;
        return CompleteOutsideRows(value, key);
    }

    // For the document itself, or a child of a container that has spilled.
    private bool CompleteOutsideRows(in Value value, string? key)
    {
        if (_depth == 0)
        {
            Document = value;
            return true;
        }

        ref var parent = ref _frames[_depth - 1];
        if (parent.IsObject)
        {
            parent.Members!.Set(key!, value);
        }
        else
        {
            _next = parent.Selector.Items;
            if (!parent.Items!.Add(value))
            {
                Rewind(parent.ChildStart);
            }
        }

        parent.ChildStart = MarkBoundary();
        return false;
    }

    /// <summary>
    /// Marks a place where no container is open in the rows, and so a full stretch can end without a spill.
    /// </summary>
    private Mark MarkBoundary()
    {
        if (_rows.End.Size > stretchSize)
        {
            _rows = _rows.NextStretch();
        }

        return new Mark(_rows, _rows.End);
    }

    // A stretch that began after the mark holds nothing from before it.
    private void Rewind(in Mark mark) => _rows.Truncate(mark.Rows == _rows ? mark.Place : default);

    private readonly record struct Mark(JsonRows? Rows, JsonRows.Place Place);
}
