using System.Runtime.CompilerServices;
using JmesEngine.Values;
using JmesEngine.Values.Containers;
using JmesEngine.Values.Scalars;
using RowKind = JmesEngine.Values.Containers.TokenTape.RowKind;

namespace JmesEngine.Json.Building;

/// <summary>
/// Copies items off the reader's tape, with only the fields that are still needed. Once the keys of
/// <c>sort_by(@, &amp;time)[*].id</c> are computed, an item needs its id alone, and the reader's tape can be reused.
/// </summary>
internal sealed class Compactor(Selector needed)
{
    // Arrays of this size lie in the large object heap, where the collector never copies them.
    private const int LargestSegment = 512 * 1024;

    // The names of the last object that a projection made, which the next one is likely to share.
    private readonly List<Key> _names = [];
    private TokenTape _tape = new(rowCapacity: 16, byteCapacity: 128);
    private int _segmentSize = 16 * 1024;
    private int _rowsOfLastItem;
    private TextArena _texts;

    /// <summary>False if a copy would save nothing, or if the item holds a computed value, which has no text.</summary>
    public bool TryCopy(in Value item, out Value copy)
    {
        if (!item.IsContainer)
        {
            copy = _texts.Copy(item);
            return true;
        }

        if (_tape.End is var (rows, bytes) && _tape.End.Size > _segmentSize)
        {
            // The next segment has the same mix of rows and text, and a little room for it to vary.
            _segmentSize = Math.Min(LargestSegment, 2 * _segmentSize);
            var scale = 1.02 * _segmentSize / _tape.End.Size;
            _tape = new TokenTape(1 + (int)(scale * rows), (int)(scale * bytes));
        }

        var start = _tape.End;
        var isCopied = item.View is ObjectValue { IgnoresCase: false } projected
            ? TryCopyMembers(projected)
            : !needed.Selection.IsEverything && TryCopy(item, needed);
        if (!isCopied)
        {
            _tape.Truncate(start);
        }

        _rowsOfLastItem = _tape.RowCount - start.Row;
        copy = Value.FromRow(item.Kind, _tape, start.Row);
        return isCopied;
    }

    private bool TryCopyMembers(ObjectValue projected)
    {
        var (container, count) = (_tape.RowCount, 0);
        _tape.Add(RowKind.Object);
        for (var i = 0; i < projected.Count; i++)
        {
            if (i == _names.Count || _names[i].Text != projected.KeyAt(i))
            {
                _names.RemoveRange(i, _names.Count - i);
                _names.Add(new Key(projected.KeyAt(i)));
            }

            if (_names[i].Utf8 is [Key.NeverInUtf8])
            {
                return false;
            }

            if (needed.ForKey(_names[i].Utf8) is { } inner)
            {
                _tape.Add(RowKind.Utf8, _names[i].Utf8, _names[i].Hash);
                count++;
                if (!TryCopy(projected.ValueAt(i), inner))
                {
                    return false;
                }
            }
        }

        _tape.Close(container, count);
        return true;
    }

    private bool TryCopy(in Value value, Selector selector)
    {
        if (value.OnTape is var (source, row))
        {
            Copy(source, row, selector);
        }
        else if (value.IsUtf8 || value.IsNumberText)
        {
            _tape.Add(value.IsUtf8 ? RowKind.Utf8 : RowKind.Number, value.Utf8);
        }
        else if (value.Kind is ValueKind.Null or ValueKind.Boolean)
        {
            _tape.Add(value.IsNull ? RowKind.Null : value.GetBoolean() ? RowKind.True : RowKind.False);
        }
        else
        {
            return false;
        }

        return true;
    }

    private void Copy(TokenTape source, int row, Selector selector, int depth = 0)
    {
        var kind = source.KindAt(row);
        if (kind < RowKind.Array)
        {
            _tape.AddCopy(source, row);
            return;
        }

        if (depth > 0)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
        }

        var (container, count, isObject) = (_tape.RowCount, 0, kind == RowKind.Object);
        _tape.Add(kind);
        for (int child = row + 1, end = source.After(row); child < end; child = source.After(child))
        {
            if ((isObject ? SelectorOfKey(source, child++, selector) : selector.Items) is { } inner)
            {
                if (isObject)
                {
                    _tape.AddCopyOfKey(source, child - 1, likelyTwin: _tape.RowCount - _rowsOfLastItem);
                }

                Copy(source, child, inner, depth + 1);
                count++;
            }
        }

        _tape.Close(container, count);
    }

    // The quick look-up pads a key with zeros, and so cannot take one that ends in \u0000.
    private static Selector? SelectorOfKey(TokenTape source, int row, Selector selector)
    {
        var text = source.Locate(row, out var start, out var length);
        return source.KindAt(row) == RowKind.Utf16 ? selector.ForKey(source.NameAt(row))
            : length > 0 && text[start + length - 1] != 0 ? selector.ForKey(text, start, length)
            : selector.ForKey(text.Slice(start, length));
    }
}
