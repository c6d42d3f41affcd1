namespace PSJmes.Compatibility;

/// <summary>Searches in text, which .NET does many characters at a time.</summary>
internal static class Characters
{
    private const char LastAscii = '\u007F';

#if NET
    public static int IndexOfNonAscii(string text, int start) =>
        text.AsSpan(start).IndexOfAnyExceptInRange('\0', LastAscii) is >= 0 and var distance ? start + distance : -1;
#else
    public static int IndexOfNonAscii(string text, int start) => IndexOfNonAsciiOr(char.MaxValue, text, start);
#endif

    public static int IndexOfNonAsciiOr(char other, string text, int start)
    {
        for (var i = start; i < text.Length; i++)
        {
            if (text[i] > LastAscii || text[i] == other)
            {
                return i;
            }
        }

        return -1;
    }
}
