using System.Text.Json;

namespace JmesEngine.Json;

/// <summary>Turns the line and byte in a <see cref="JsonException"/> into an offset in the text being read.</summary>
internal static class FaultOffset
{
    public static int Find(JsonException fault, ReadOnlySpan<byte> text, JsonReaderState stateAtStart)
    {
        var (firstLine, firstByte) = PlaceOf(stateAtStart);
        long offset = 0;
        for (var line = firstLine; line < fault.LineNumber && offset < text.Length; line++)
        {
            offset += text.Slice((int)offset).IndexOf((byte)'\n') + 1;
        }

        offset += (fault.BytePositionInLine ?? 0) - (fault.LineNumber == firstLine ? firstByte : 0);
        return (int)Math.Max(0, Math.Min(text.Length, offset));
    }

    /// <summary>Whether more text could have made the text valid. The framework blames its last token then.</summary>
    public static bool IsOnlyCutOff(ReadOnlySpan<byte> text, JsonReaderState stateAtStart)
    {
        var reader = new Utf8JsonReader(text, isFinalBlock: false, stateAtStart);
        try
        {
            while (reader.Read())
            {
            }

            return true;
        }
        catch (JsonException)
        {
            return false;
        }
    }

    // A state does not tell how far it has counted, except in the error for a byte that is wrong everywhere.
    private static (long Line, long Byte) PlaceOf(JsonReaderState state)
    {
        var reader = new Utf8JsonReader([InputBuffer.BadByte], isFinalBlock: false, state);
        try
        {
            if (reader.TokenType != JsonTokenType.None)
            {
                reader.Read();
            }

            return (0, 0);
        }
        catch (JsonException probe)
        {
            return (probe.LineNumber ?? 0, probe.BytePositionInLine ?? 0);
        }
    }
}
