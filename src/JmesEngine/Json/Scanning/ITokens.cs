using System.Text.Json;

namespace JmesEngine.Json.Scanning;

/// <summary>
/// Takes the tokens that a <see cref="Scanner"/> finds. It is a struct, so that its methods become part of the
/// scanner's loop. A token is given as a range of the text, without its quotes and with its escapes as written.
/// </summary>
internal interface ITokens
{
    void Open(bool isObject, int start);

    void Close();

    void Key(ReadOnlySpan<byte> text, int start, int length, bool isEscaped);

    void Scalar(JsonTokenType type, ReadOnlySpan<byte> text, int start, int length, bool isEscaped);
}
