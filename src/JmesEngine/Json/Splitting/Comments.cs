using System.Text.Json;
using JmesEngine.Json.Recovery;

namespace JmesEngine.Json.Splitting;

/// <summary>The comments that <see cref="Utf8JsonReader"/> does not get to see, or refuses.</summary>
internal static class Comments
{
    /// <summary>Of the comment that the text starts with: 0 if there is none, null if it is too soon to tell.</summary>
    public static int? Length(ReadOnlySpan<byte> text, bool isLast)
    {
        var isBlock = text.StartsWith("/*"u8);
        if (!isBlock && !text.StartsWith("//"u8))
        {
            return text.Length > 1 || isLast ? 0 : null;
        }

        var end = text.Slice(2).IndexOf(isBlock ? "*/"u8 : "\n"u8);
        if (end >= 0)
        {
            return end + (isBlock ? "/**/".Length : "//".Length);
        }

        // Only a line comment may end with the text.
        var lengthAtEnd = isBlock ? 0 : text.Length;
        return isLast ? lengthAtEnd : null;
    }

    /// <summary>
    /// For a reader that has failed at the end of the text. If a key stands there, and so a comment before its colon
    /// may be to blame: where the tokens before that key end, and a reader's state there.
    /// </summary>
    public static (long Offset, JsonReaderState State)? BeforeKey(ReadOnlySpan<byte> text, JsonReaderState state)
    {
        var reader = new Utf8JsonReader(text, isFinalBlock: false, state);
        try
        {
            while (reader.Read())
            {
            }
        }
        catch (JsonException)
        {
            return null;
        }

        // A string that is a value would have been read.
        var rest = LineShape.TrimEnd(text.Slice((int)reader.BytesConsumed));
        return rest is [.., (byte)'"'] ? (reader.BytesConsumed, reader.CurrentState) : null;
    }
}
