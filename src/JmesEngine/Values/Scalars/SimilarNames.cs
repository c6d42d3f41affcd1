using System.Text;

namespace JmesEngine.Values.Scalars;

/// <summary>
/// Tells whether a key could be what a name was meant to be. Case aside, the two are the same, or differ by a final s,
/// or by one typo that touches no digit: a swap from three letters up, and any other edit from four.
/// </summary>
internal static class SimilarNames
{
    private const int LengthTolerance = 1;
    private const int MostBytesInLetter = 3;
    private const int ShortestWithSwap = 3;
    private const int ShortestWithTypo = 4;
    private const int LongestOnStack = 128;
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    /// <summary>How many bytes of UTF-8 a key may have, so that all others can be passed over unread.</summary>
    public static (int Least, int Most) LengthsFor(string name)
    {
        var length = Encoding.UTF8.GetByteCount(name);
        var tolerance = length == name.Length ? LengthTolerance : MostBytesInLetter * LengthTolerance;
        return (Math.Max(1, length - tolerance), length + tolerance);
    }

    public static bool Are(string name, in Value key) => key.IsUtf8 ? Are(name, key.Utf8) : Are(name, key.GetString());

    public static bool Are(string name, ReadOnlySpan<byte> key)
    {
        if (key.Length > LongestOnStack)
        {
            return key.Length <= 4 * (name.Length + 1) && Are(name, Encoding.UTF8.GetString(key));
        }

        Span<char> text = stackalloc char[key.Length];
        for (var i = 0; i < key.Length; i++)
        {
            if (key[i] > sbyte.MaxValue)
            {
                return Are(name, Encoding.UTF8.GetString(key));
            }

            text[i] = (char)key[i];
        }

        return Are(name.AsSpan(), text);
    }

    private static bool Are(string name, string key)
    {
        if (!Are(name.AsSpan(), key.AsSpan()))
        {
            return false;
        }

        var ((least, most), length) = (LengthsFor(name), Encoding.UTF8.GetByteCount(key));
        return length >= least && length <= most;
    }

    public static bool Are(ReadOnlySpan<char> name, ReadOnlySpan<char> key, bool sparesShort = true)
    {
        if (Math.Abs(name.Length - key.Length) > LengthTolerance || name.IsEmpty || key.IsEmpty)
        {
            return false;
        }

        var start = 0;
        while (start < name.Length && start < key.Length && AreSameLetter(name[start], key[start]))
        {
            start++;
        }

        var (nameEnd, keyEnd) = (name.Length, key.Length);
        while (nameEnd > start && keyEnd > start && AreSameLetter(name[nameEnd - 1], key[keyEnd - 1]))
        {
            (nameEnd, keyEnd) = (nameEnd - 1, keyEnd - 1);
        }

        var written = name.Slice(start, nameEnd - start);
        var there = key.Slice(start, keyEnd - start);
        var isAtEnd = nameEnd == name.Length;
        if (written.Length + there.Length == 0)
        {
            return true;
        }

        // Settings for http and for https stand side by side.
        if (IsPlural(written, there) && name.Slice(0, start).EndsWith("http".AsSpan(), AnyCase))
        {
            return false;
        }

        if (isAtEnd && IsPlural(written, there))
        {
            return true;
        }

        // A name of three letters counts if it is a word of four that has lost one, but not its first.
        var isLongEnough = !sparesShort || name.Length >= ShortestWithTypo
            || (key.Length >= ShortestWithTypo && start > 0);
        var isTypo = IsSwap(written, there)
            ? name.Length >= ShortestWithSwap
            : isLongEnough && written.Length <= 1 && there.Length <= 1;
        return isTypo && !HasDigit(written) && !HasDigit(there);
    }

    private static bool IsPlural(ReadOnlySpan<char> written, ReadOnlySpan<char> there) =>
        (written.IsEmpty && there is ['s' or 'S']) || (there.IsEmpty && written is ['s' or 'S']);

    private static bool IsSwap(ReadOnlySpan<char> written, ReadOnlySpan<char> there) =>
        written.Length == 2 && there.Length == 2
        && AreSameLetter(written[0], there[1]) && AreSameLetter(written[1], there[0]);

    private static bool HasDigit(ReadOnlySpan<char> edited) =>
        !edited.IsEmpty && (char.IsDigit(edited[0]) || char.IsDigit(edited[edited.Length - 1]));

    private static bool AreSameLetter(char a, char b) => a == b || char.ToUpperInvariant(a) == char.ToUpperInvariant(b);
}
