using System.Runtime.CompilerServices;
using JmesEngine.Compatibility;

namespace JmesEngine.Json.Scanning;

/// <summary>
/// Checks the token at an offset, and gives the offset after it. A negative result is a <see cref="ScanStop"/>.
/// </summary>
internal static class TokenEnd
{
    private const int OutOfText = (int)ScanStop.OutOfText;
    private const int Unusual = (int)ScanStop.Unusual;
    private const int HexDigits = 4;

    /// <summary>The offset itself if no white space stands there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OfSpace(ReadOnlySpan<byte> text, int at) =>
        (uint)at < (uint)text.Length && text[at] > ' ' ? at : ByteSearch.EndOfSpace(text, at);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OfString(ReadOnlySpan<byte> text, int quote, out bool isEscaped)
    {
        var at = ByteSearch.EndOfPlainText(text, quote + 1);
        if ((uint)at < (uint)text.Length && text[at] == '"')
        {
            isEscaped = false;
            return at + 1;
        }

        isEscaped = true;
        return OfEscapedString(text, at);
    }

    /// <summary>For any white space and then a colon.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OfColon(ReadOnlySpan<byte> text, int at)
    {
        at = OfSpace(text, at);
        if ((uint)at >= (uint)text.Length)
        {
            return OutOfText;
        }

        return text[at] == ':' ? at + 1 : Unusual;
    }

    /// <summary>A number is whole only once the byte after it is there.</summary>
    public static int OfNumber(ReadOnlySpan<byte> text, int at)
    {
        at += text[at] == '-' ? 1 : 0;
        at = at < text.Length && text[at] == '0' ? at + 1 : OfDigits(text, at);
        if ((uint)at < (uint)text.Length && text[at] == '.')
        {
            at = OfDigits(text, at + 1);
        }

        if ((uint)at < (uint)text.Length && text[at] is (byte)'e' or (byte)'E')
        {
            var hasSign = at + 1 < text.Length && text[at + 1] is (byte)'+' or (byte)'-';
            at = OfDigits(text, at + (hasSign ? 2 : 1));
        }

        if ((uint)at >= (uint)text.Length)
        {
            return at < 0 ? at : OutOfText;
        }

        var isEnded = text[at]
            is (byte)',' or (byte)'}' or (byte)']' or (byte)' ' or (byte)'\n' or (byte)'\r' or (byte)'\t';
        return isEnded ? at : Unusual;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OfWord(ReadOnlySpan<byte> text, int at, string word)
    {
        for (var i = 1; i < word.Length; i++)
        {
            if ((uint)(at + i) >= (uint)text.Length)
            {
                return OutOfText;
            }

            if (text[at + i] != word[i])
            {
                return Unusual;
            }
        }

        return at + word.Length;
    }

    // One or more.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int OfDigits(ReadOnlySpan<byte> text, int start)
    {
        var at = start;
        while ((uint)at < (uint)text.Length && (uint)(text[at] - '0') <= 9)
        {
            at++;
        }

        if (at > start)
        {
            return at;
        }

        return at == text.Length ? OutOfText : Unusual;
    }

    // From the first byte of a string that is not plain text.
    private static int OfEscapedString(ReadOnlySpan<byte> text, int at)
    {
        while (at < text.Length)
        {
            if (text[at] == '"')
            {
                return at + 1;
            }

            at = text[at] == '\\' ? OfEscape(text, at + 1) : Unusual;
            if (at < 0)
            {
                return at;
            }

            at = ByteSearch.EndOfPlainText(text, at);
        }

        return OutOfText;
    }

    // From the byte after the backslash.
    private static int OfEscape(ReadOnlySpan<byte> text, int at)
    {
        if (at == text.Length)
        {
            return OutOfText;
        }

        if (text[at] != 'u')
        {
            return (char)text[at] is '"' or '\\' or '/' or 'b' or 'f' or 'n' or 'r' or 't' ? at + 1 : Unusual;
        }

        for (var digit = at + 1; digit <= at + HexDigits; digit++)
        {
            if (digit == text.Length)
            {
                return OutOfText;
            }

            if ((char)text[digit] is not ((>= '0' and <= '9') or (>= 'a' and <= 'f') or (>= 'A' and <= 'F')))
            {
                return Unusual;
            }
        }

        return at + 1 + HexDigits;
    }
}
