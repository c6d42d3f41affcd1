using System.Runtime.CompilerServices;
#if NET
using System.Numerics;
using System.Runtime.Intrinsics;
#endif

namespace JmesEngine.Compatibility;

/// <summary>
/// The scanner's searches, sixteen bytes at a time where there are vectors. Unlike the framework's searches they
/// use one width of vector, so they can be precompiled. Each gives the text's length if it finds nothing.
/// </summary>
internal static class ByteSearch
{
#if NET
    private const int Width = 16;
    private const uint AllLanes = (1 << Width) - 1;

    /// <summary>A bit for each quote, backslash and control character.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint MarksOf(Vector128<byte> bytes)
    {
        // Flipping one bit swaps the quote with the space, and so puts it next to the control characters.
        var flipped = bytes ^ Vector128.Create((byte)('"' ^ ' '));
        var marks = Vector128.Equals(Vector128.Min(flipped, Vector128.Create((byte)' ')), flipped)
            | Vector128.Equals(bytes, Vector128.Create((byte)'\\'));
        return marks.ExtractMostSignificantBits();
    }
#endif

    /// <summary>The first quote, backslash or control character from an offset on.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int EndOfPlainText(ReadOnlySpan<byte> text, int at)
    {
#if NET
        for (; at <= text.Length - Width; at += Width)
        {
            var lanes = MarksOf(Vector128.LoadUnsafe(in text[at]));
            if (lanes != 0)
            {
                return at + BitOperations.TrailingZeroCount(lanes);
            }
        }
#endif
        while (at < text.Length && text[at] is >= (byte)' ' and not ((byte)'"' or (byte)'\\'))
        {
            at++;
        }

        return at;
    }

    /// <summary>The first byte from an offset on that is no digit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int EndOfDigits(ReadOnlySpan<byte> text, int at)
    {
#if NET
        for (; at <= text.Length - Width; at += Width)
        {
            var values = Vector128.LoadUnsafe(in text[at]) - Vector128.Create((byte)'0');
            var digits = Vector128.Equals(Vector128.Min(values, Vector128.Create((byte)9)), values);
            var lanes = digits.ExtractMostSignificantBits() ^ AllLanes;
            if (lanes != 0)
            {
                return at + BitOperations.TrailingZeroCount(lanes);
            }
        }
#endif
        while (at < text.Length && text[at] is >= (byte)'0' and <= (byte)'9')
        {
            at++;
        }

        return at;
    }

    /// <summary>The first byte from an offset on that is not JSON's white space.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int EndOfSpace(ReadOnlySpan<byte> text, int at)
    {
#if NET
        for (; at <= text.Length - Width; at += Width)
        {
            var bytes = Vector128.LoadUnsafe(in text[at]);
            var spaces = Vector128.Equals(bytes, Vector128.Create((byte)' '))
                | Vector128.Equals(bytes, Vector128.Create((byte)'\n'))
                | Vector128.Equals(bytes, Vector128.Create((byte)'\r'))
                | Vector128.Equals(bytes, Vector128.Create((byte)'\t'));
            var lanes = spaces.ExtractMostSignificantBits() ^ AllLanes;
            if (lanes != 0)
            {
                return at + BitOperations.TrailingZeroCount(lanes);
            }
        }
#endif
        while (at < text.Length && text[at] is (byte)' ' or (byte)'\n' or (byte)'\r' or (byte)'\t')
        {
            at++;
        }

        return at;
    }
}
