using System.Runtime.CompilerServices;
#if NET
using System.Numerics;
using System.Runtime.Intrinsics;
#endif

namespace JmesEngine.Compatibility;

/// <summary>
/// Finds the marks that end plain text in a string: quotes, backslashes and control characters. Strings are mostly
/// short, so it looks at 64 bytes at once and remembers their marks for the next few. It serves one text.
/// </summary>
internal struct StringMarks
{
#if NET
    private const int Window = 64;

    // A bit for each byte from the start on.
    private ulong _marks;
    private int _start;

    /// <summary>The first mark from an offset on, or the text's length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(ReadOnlySpan<byte> text, int at)
    {
        var ahead = _marks >> (at - _start);
        if ((uint)(at - _start) >= Window || ahead == 0)
        {
            if (at > text.Length - Window)
            {
                return ByteSearch.EndOfPlainText(text, at);
            }

            ref readonly var first = ref text[at];
            ahead = ByteSearch.MarksOf(Vector128.LoadUnsafe(in first))
                | ((ulong)ByteSearch.MarksOf(Vector128.LoadUnsafe(in first, 16)) << 16)
                | ((ulong)ByteSearch.MarksOf(Vector128.LoadUnsafe(in first, 32)) << 32)
                | ((ulong)ByteSearch.MarksOf(Vector128.LoadUnsafe(in first, 48)) << 48);
            (_marks, _start) = (ahead, at);
            if (ahead == 0)
            {
                return ByteSearch.EndOfPlainText(text, at + Window);
            }
        }

        return at + BitOperations.TrailingZeroCount(ahead);
    }
#else
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Performance", "CA1822", Justification = "As on .NET.")]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Next(ReadOnlySpan<byte> text, int at) => ByteSearch.EndOfPlainText(text, at);
#endif
}
