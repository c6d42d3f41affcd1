using System.Buffers;
using System.Text.Encodings.Web;

namespace JmesEngine.Json.Writing;

/// <summary>
/// Escapes only what JSON requires. The framework's most relaxed encoder also escapes emoji and much else, and loses
/// half a surrogate pair. The writer always passes whole strings, and room for all of their escapes.
/// </summary>
internal sealed class MinimalEncoder : JavaScriptEncoder
{
    public static readonly MinimalEncoder Instance = new();

    public override int MaxOutputCharactersPerInputCharacter => @"\u0000".Length;

    public override bool WillEncode(int unicodeScalar) => IsSpecial(unicodeScalar);

    public override int FindFirstCharacterToEncodeUtf8(ReadOnlySpan<byte> utf8Text)
    {
        for (var i = 0; i < utf8Text.Length; i++)
        {
            if (IsSpecial(utf8Text[i]))
            {
                return i;
            }
        }

        return -1;
    }

    public override unsafe int FindFirstCharacterToEncode(char* text, int textLength)
    {
        var units = new ReadOnlySpan<char>(text, textLength);
        for (var i = 0; i < units.Length; i++)
        {
            if (NeedsEscape(units, i))
            {
                return i;
            }
        }

        return -1;
    }

    public override OperationStatus EncodeUtf8(
        ReadOnlySpan<byte> utf8Source,
        Span<byte> utf8Destination,
        out int bytesConsumed,
        out int bytesWritten,
        bool isFinalBlock = true)
    {
        (bytesConsumed, bytesWritten) = (utf8Source.Length, 0);
        foreach (var unit in utf8Source)
        {
            if (!IsSpecial(unit))
            {
                utf8Destination[bytesWritten++] = unit;
                continue;
            }

            foreach (var character in Escapes.Encode((char)unit))
            {
                utf8Destination[bytesWritten++] = (byte)character;
            }
        }

        return OperationStatus.Done;
    }

    public override OperationStatus Encode(
        ReadOnlySpan<char> source,
        Span<char> destination,
        out int charsConsumed,
        out int charsWritten,
        bool isFinalBlock = true)
    {
        (charsConsumed, charsWritten) = (source.Length, 0);
        for (var i = 0; i < source.Length; i++)
        {
            var written = NeedsEscape(source, i) ? Escapes.Encode(source[i]).AsSpan() : source.Slice(i, 1);
            written.CopyTo(destination.Slice(charsWritten));
            charsWritten += written.Length;
        }

        return OperationStatus.Done;
    }

    public override unsafe bool TryEncodeUnicodeScalar(
        int unicodeScalar, char* buffer, int bufferLength, out int numberOfCharactersWritten)
    {
        var text = IsSpecial(unicodeScalar)
            ? Escapes.Encode((char)unicodeScalar)
            : char.ConvertFromUtf32(unicodeScalar);
        var fits = text.AsSpan().TryCopyTo(new Span<char>(buffer, bufferLength));
        numberOfCharactersWritten = fits ? text.Length : 0;
        return fits;
    }

    private static bool IsSpecial(int unit) => unit is < ' ' or '"' or '\\';

    private static bool NeedsEscape(ReadOnlySpan<char> text, int at) =>
        char.IsSurrogate(text[at]) ? LacksOtherHalf(text, at) : IsSpecial(text[at]);

    private static bool LacksOtherHalf(ReadOnlySpan<char> text, int at) => char.IsHighSurrogate(text[at])
        ? at + 1 == text.Length || !char.IsLowSurrogate(text[at + 1])
        : at == 0 || !char.IsHighSurrogate(text[at - 1]);
}
