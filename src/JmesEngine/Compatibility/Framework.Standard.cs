#if !NET
// Extension methods here give spans the overloads that .NET Standard lacks, so every file needs them.
global using JmesEngine.Compatibility;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace JmesEngine.Compatibility;

/// <summary>
/// The .NET Standard 2.0 half of Framework.Net.cs, and stand-ins for the span overloads that it lacks.
/// </summary>
internal static class Framework
{
    public const RegexOptions LinearRegex = RegexOptions.None;

    private const int RoundTripDigits = 17;

    // There is no count for one thread, but the heap grows by whatever a thread holds.
    public static long AllocatedBytes() => GC.GetTotalMemory(forceFullCollection: false);

    // .NET Framework has neither a limit nor the method, but this build runs on .NET too.
    public static long HeapLimit() =>
        typeof(GC).GetMethod("GetConfigurationVariables")?.Invoke(null, null) is IReadOnlyDictionary<string, object> all
        && all.TryGetValue("GCHeapHardLimit", out var limit)
            ? limit as long? ?? 0
            : 0;

    // There is no instruction for it here.
    public static void Prefetch<T>(ref T _)
    {
    }

    public static nint AddressOf(object _) => 0;

    public static void PrefetchAt(nint _)
    {
    }

    public static ref T ItemInRange<T>(T[] array, int index) => ref array[index];

    // .NET Framework refuses a number past the range of a double, where .NET gives an infinity.
    public static double ParseDouble(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number
            : double.PositiveInfinity;

    // "R" does not always round-trip on .NET Framework, nor is it always shortest.
    public static string FormatShortest(double number)
    {
        for (var digits = 15; ; digits++)
        {
            var format = "G" + digits.ToString(CultureInfo.InvariantCulture);
            var text = number.ToString(format, CultureInfo.InvariantCulture);
            if (digits == RoundTripDigits || ParseDouble(text) == number)
            {
                return text;
            }
        }
    }

    public static string DecodeUtf8(List<ArraySegment<byte>> blocks, int length)
    {
        var text = new StringBuilder(length);
        foreach (var block in blocks)
        {
            text.Append(Encoding.UTF8.GetString(block.Array, block.Offset, block.Count));
        }

        return text.ToString();
    }

    public static int ValidUtf8Length(ReadOnlySpan<byte> bytes)
    {
        var length = 0;
        while (length < bytes.Length && WidthOfValidSequence(bytes.Slice(length)) is > 0 and var width)
        {
            length += width;
        }

        return length;
    }

    public static int Count(this ReadOnlySpan<byte> bytes, byte wanted)
    {
        var count = 0;
        foreach (var candidate in bytes)
        {
            count += candidate == wanted ? 1 : 0;
        }

        return count;
    }

    public static unsafe string GetString(this Encoding encoding, ReadOnlySpan<byte> bytes)
    {
        fixed (byte* start = bytes)
        {
            return bytes.IsEmpty ? string.Empty : encoding.GetString(start, bytes.Length);
        }
    }

    public static unsafe int GetCharCount(this Encoding encoding, ReadOnlySpan<byte> bytes)
    {
        fixed (byte* start = bytes)
        {
            return bytes.IsEmpty ? 0 : encoding.GetCharCount(start, bytes.Length);
        }
    }

    // The table of well-formed byte sequences in the Unicode Standard; 0 for anything else.
    private static int WidthOfValidSequence(ReadOnlySpan<byte> bytes)
    {
        var (width, low, high) = bytes[0] switch
        {
            < 0x80 => (1, 0, 0),
            >= 0xC2 and <= 0xDF => (2, 0x80, 0xBF),
            0xE0 => (3, 0xA0, 0xBF),
            0xED => (3, 0x80, 0x9F),
            >= 0xE1 and <= 0xEF => (3, 0x80, 0xBF),
            0xF0 => (4, 0x90, 0xBF),
            >= 0xF1 and <= 0xF3 => (4, 0x80, 0xBF),
            0xF4 => (4, 0x80, 0x8F),
            _ => (0, 0, 0),
        };
        for (var i = 1; i < width; i++)
        {
            if (i == bytes.Length || bytes[i] < low || bytes[i] > high)
            {
                return 0;
            }

            (low, high) = (0x80, 0xBF);
        }

        return width;
    }
}
#endif
