using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace JmesEngine.Json.Building;

/// <summary>
/// What was decided for the keys that have been met, as records repeat theirs. It has room for a fixed number, and
/// drops none. Threads share it without a lock: an entry never changes, and one that is lost is made again.
/// </summary>
internal sealed class KeyMemo(KeyMemo.Decision decide)
{
    private const int WordSize = sizeof(ulong);
    private const int IndexBits = 8;
    private const int MostProbes = 4;
    private const int LongestKey = 128;

    private readonly Entry?[] _entries = new Entry?[(1 << IndexBits) + MostProbes];

    public delegate Selector? Decision(ReadOnlySpan<byte> key);

    /// <summary>For the key in a range of a text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Selector? For(ReadOnlySpan<byte> text, int start, int length)
    {
        // Most keys are told by their two ends alone, and are in the first place that is tried.
        if (length <= 2 * WordSize && start <= text.Length - WordSize)
        {
            var (head, tail) = (WordAt(text, start), 0UL);
            if (length > WordSize)
            {
                tail = WordAt(text, start + length - WordSize);
            }
            else
            {
                head &= ulong.MaxValue >> (8 * (WordSize - length));
            }

            if (_entries[IndexOf(head, tail)] is { } entry
                && entry.Head == head && entry.Tail == tail && entry.Key.Length == length)
            {
                return entry.Selector;
            }
        }

        return Find(text, start, length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong WordAt(ReadOnlySpan<byte> text, int start) =>
        BinaryPrimitives.ReadUInt64LittleEndian(text.Slice(start, WordSize));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int IndexOf(ulong head, ulong tail) =>
        (int)(((head + (3 * tail)) * 0x9E3779B97F4A7C15) >> (64 - IndexBits));

    private static (ulong Head, ulong Tail) EndsOf(ReadOnlySpan<byte> key)
    {
        if (key.Length > WordSize)
        {
            return (WordAt(key, 0), WordAt(key, key.Length - WordSize));
        }

        var head = 0UL;
        for (var i = 0; i < key.Length; i++)
        {
            head |= (ulong)key[i] << (8 * i);
        }

        return (head, 0);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Selector? Find(ReadOnlySpan<byte> text, int start, int length)
    {
        var key = text.Slice(start, length);
        var (head, tail) = EndsOf(key);
        var first = IndexOf(head, tail);
        for (var index = first; index < first + MostProbes && length <= LongestKey; index++)
        {
            var entry = _entries[index] ??= new Entry(head, tail, key.ToArray(), decide(key));
            if (entry.Head == head && key.SequenceEqual(entry.Key))
            {
                return entry.Selector;
            }
        }

        return decide(key);
    }

    private sealed record Entry(ulong Head, ulong Tail, byte[] Key, Selector? Selector);
}
