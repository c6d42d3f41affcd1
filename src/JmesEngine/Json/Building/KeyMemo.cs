using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace JmesEngine.Json.Building;

/// <summary>
/// What was decided for the keys that have been met, as records repeat theirs. It has room for a fixed number, and
/// drops none. Threads share it without a lock: an entry never changes, and one that is lost is made again.
/// </summary>
internal sealed class KeyMemo(KeyMemo.Decision decide)
{
    private const int IndexBits = 8;
    private const int MostProbes = 4;
    private const int LongestKey = 128;

    private readonly Entry?[] _entries = new Entry?[(1 << IndexBits) + MostProbes];

    public delegate Selector? Decision(ReadOnlySpan<byte> key);

    /// <summary>For the key in a range of a text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Selector? For(ReadOnlySpan<byte> text, int start, int length)
    {
        // Most keys fit in one word, and are in the first place that is tried.
        if (length < sizeof(ulong) && start <= text.Length - sizeof(ulong))
        {
            var word = BinaryPrimitives.ReadUInt64LittleEndian(text.Slice(start)) & ((1UL << (8 * length)) - 1);
            if (_entries[IndexOf(word)] is { } entry && entry.Word == word && entry.Key.Length == length)
            {
                return entry.Selector;
            }
        }

        return Find(text.Slice(start, length));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int IndexOf(ulong word) => (int)((word * 0x9E3779B97F4A7C15) >> (64 - IndexBits));

    // All of a short key, and both ends of a longer one.
    private static ulong WordOf(ReadOnlySpan<byte> key)
    {
        if (key.Length >= sizeof(ulong))
        {
            var last = BinaryPrimitives.ReadUInt64LittleEndian(key.Slice(key.Length - sizeof(ulong)));
            return (31 * BinaryPrimitives.ReadUInt64LittleEndian(key)) + last;
        }

        var word = 0UL;
        for (var i = 0; i < key.Length; i++)
        {
            word |= (ulong)key[i] << (8 * i);
        }

        return word;
    }

    private Selector? Find(ReadOnlySpan<byte> key)
    {
        var word = WordOf(key);
        var first = IndexOf(word);
        for (var index = first; index < first + MostProbes && key.Length <= LongestKey; index++)
        {
            var entry = _entries[index] ??= new Entry(word, key.ToArray(), decide(key));
            if (entry.Word == word && key.SequenceEqual(entry.Key))
            {
                return entry.Selector;
            }
        }

        return decide(key);
    }

    private sealed record Entry(ulong Word, byte[] Key, Selector? Selector);
}
