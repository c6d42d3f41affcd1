using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using JmesEngine.Compatibility;
using JmesEngine.Values.Scalars;

namespace JmesEngine.Values.Containers;

/// <summary>
/// A segment of a JSON document, as one row for each token that is kept, in document order. A container's row is
/// followed by the rows of its children; in an object, a key's row stands before each value. The text of keys, strings
/// and numbers lies, unescaped, in one array of bytes. A segment is short, so a look-up can scan.
/// </summary>
internal sealed partial class TokenTape
{
    private TapeRow[] _rows;
    private byte[] _bytes;

    public enum RowKind : byte
    {
        Null,
        False,
        True,
        Number,
        Utf8,

        /// <summary>Text with half a surrogate pair, which UTF-8 cannot hold.</summary>
        Utf16,
        Array,
        Object,
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value ValueAt(int row)
    {
        ref var entry = ref _rows[row];
        return entry.Kind switch
        {
            RowKind.Utf8 => Value.FromUtf8(_bytes, entry.Start, entry.Length),
            RowKind.Number => Value.FromNumberText(_bytes, entry.Start, entry.Length),
            RowKind.Object => Value.FromRow(ValueKind.Object, this, row),
            RowKind.Array => Value.FromRow(ValueKind.Array, this, row),
            RowKind.Null => Value.Null,
            RowKind.Utf16 => Value.From(Utf16At(row)),
            _ => Value.From(entry.Kind == RowKind.True),
        };
    }

    /// <summary>The row after a value and all that it contains.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int After(int row) => _rows[row].Kind >= RowKind.Array ? _rows[row].Start : row + 1;

    /// <summary>The number of items or members, duplicate keys included.</summary>
    public int ChildCount(int row) => _rows[row].Length;

    public RowKind KindAt(int row) => _rows[row].Kind;

    /// <summary>Where the text of a row lies among all the bytes of the tape.</summary>
    public ReadOnlySpan<byte> Locate(int row, out int start, out int length)
    {
        (start, length) = (_rows[row].Start, _rows[row].Length);
        return _bytes;
    }

    public string NameAt(int row) => ValueAt(row).GetString();

    /// <summary>Starts loading the first rows of a container into the processor's cache.</summary>
    public void PrefetchRows(int container)
    {
        Framework.Prefetch(ref _rows[container]);
        Framework.Prefetch(ref _rows[Math.Min(container + 4, _rowCount - 1)]);
    }

    /// <summary>The same for the text of its last value. The rows should be in the cache by now.</summary>
    public void PrefetchText(int container)
    {
        if (_rows[After(container) - 1] is { Kind: RowKind.Utf8 or RowKind.Number, Length: > 0 } last)
        {
            Framework.Prefetch(ref _bytes[last.Start]);
        }
    }

    public Value ItemAt(int array, int index)
    {
        if (index >= ChildCount(array))
        {
            return Value.Null;
        }

        var row = array + 1;
        for (; index > 0; index--)
        {
            row = After(row);
        }

        return ValueAt(row);
    }

    public bool TryGetMember(int container, Key key, bool ignoreCase, out Value member)
    {
        // The scan goes on past a match, since the last duplicate wins.
        var found = -1;
        for (int row = container + 1, end = After(container); row < end; row = After(row + 1))
        {
            if (_rows[row].Hash == key.Hash && HasKey(row, key))
            {
                found = row;
            }
        }

        if (found < 0 && ignoreCase)
        {
            found = FindIgnoringCase(container, key);
        }

        member = found < 0 ? Value.Null : ValueAt(found + 1);
        return found >= 0;
    }

    /// <summary>False if no key of the object is between these lengths, in bytes of UTF-8.</summary>
    public bool MayHaveKeyOfLength(int container, int least, int most)
    {
        for (int row = container + 1, end = After(container); row < end; row = After(row + 1))
        {
            if ((_rows[row].Length >= least && _rows[row].Length <= most) || _rows[row].Kind != RowKind.Utf8)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The object with each key once, or null if no key stands twice.</summary>
    public ObjectValue? WithoutDuplicateKeys(int container)
    {
        if (!HasDuplicateKeys(container))
        {
            return null;
        }

        var distinct = new ObjectBuilder();
        foreach (var member in new MemberEnumerator(this, container))
        {
            distinct.Set(member.Name, member.Value);
        }

        return distinct.ToView();
    }

    private bool HasDuplicateKeys(int container)
    {
        // One bit for each hash seen: only a key whose bit is taken can be a duplicate.
        Span<ulong> seen = stackalloc ulong[16];
        seen.Clear();
        for (int row = container + 1, end = After(container); row < end; row = After(row + 1))
        {
            var hash = _rows[row].Hash;
            ref var word = ref seen[hash >> 20];
            var bit = 1UL << (hash >> 14);
            if ((word & bit) != 0 && HasEarlierTwin(container, row))
            {
                return true;
            }

            word |= bit;
        }

        return false;
    }

    private bool HasEarlierTwin(int container, int key)
    {
        for (var row = container + 1; row < key; row = After(row + 1))
        {
            if (AreSameKey(row, key))
            {
                return true;
            }
        }

        return false;
    }

    private int FindIgnoringCase(int container, Key key)
    {
        var wanted = Value.From(key.Text);
        var found = -1;
        for (int row = container + 1, end = After(container); row < end; row = After(row + 1))
        {
            if (found < 0 ? Strings.AreEqual(ValueAt(row), wanted, ignoreCase: true) : AreSameKey(row, found))
            {
                found = row;
            }
        }

        return found;
    }

    private bool AreSameKey(int first, int second) =>
        _rows[first].Tag == _rows[second].Tag && BytesAt(first).SequenceEqual(BytesAt(second));

    private bool HasKey(int row, Key key) =>
        _rows[row].Kind == RowKind.Utf8 ? BytesAt(row).SequenceEqual(key.Utf8) : Utf16At(row) == key.Text;

    private ReadOnlySpan<byte> BytesAt(int row) => new(_bytes, _rows[row].Start, _rows[row].Length);

    private string Utf16At(int row) => MemoryMarshal.Cast<byte, char>(BytesAt(row)).ToString();

    /// <summary>
    /// For text, where its bytes lie. For a container, the row after it and the number of its children.
    /// </summary>
    private struct TapeRow(RowKind kind, int hash, int start, int length)
    {
        public readonly uint Tag = ((uint)hash << 8) | (uint)kind;
        public int Start = start;
        public int Length = length;

        public readonly RowKind Kind => (RowKind)(byte)Tag;

        public readonly int Hash => (int)(Tag >> 8);
    }
}
