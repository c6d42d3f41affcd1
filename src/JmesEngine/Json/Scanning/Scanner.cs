using System.Runtime.CompilerServices;
using System.Text.Json;

namespace JmesEngine.Json.Scanning;

/// <summary>
/// Checks one value of plain JSON and hands its tokens on. It stops between two tokens, and can go on with more text.
/// It judges nothing: where it meets anything unusual, <see cref="Handover"/> lets a <see cref="Utf8JsonReader"/>
/// carry on. Like that reader, it leaves it to others to check that the text is UTF-8.
/// </summary>
internal sealed class Scanner
{
    // For each depth, the bracket that ends it. Depth 0, outside the value, has none.
    private byte[] _closers = new byte[16];
    private int _deepest;

    public enum Place
    {
        /// <summary>At the start, or after a key and its colon.</summary>
        BeforeValue,
        AfterOpening,

        /// <summary>A comma is passed only together with the token after it.</summary>
        AfterValue,
    }

    public Place At { get; private set; }

    /// <summary>The number of arrays and objects that are open.</summary>
    public int Depth { get; private set; }

    /// <summary>The least <see cref="Depth"/> since this was last set.</summary>
    public int LeastDepth { get; set; }

    /// <summary>Whether the container that is open at a depth, from 1, is an object.</summary>
    public bool IsObject(int depth) => _closers[depth] == '}';

    /// <summary>Begins a value, which may have so many levels.</summary>
    public void Start(int deepest) => (At, Depth, LeastDepth, _deepest) = (Place.BeforeValue, 0, 0, deepest);

    /// <summary>Moves the position past all the tokens that it hands on.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)] // Or its caller would use up the allowance for inlining its parts.
    public ScanStop Scan<T>(ReadOnlySpan<byte> text, ref int position, T tokens)
        where T : struct, ITokens
    {
        var (passed, place, closer) = (position, At, _closers[Depth]);
        int end;
        do
        {
            end = (int)ScanStop.OutOfText;
            var at = passed = TokenEnd.OfSpace(text, passed);
            if ((uint)at >= (uint)text.Length)
            {
                break;
            }

            if (place != Place.BeforeValue && text[at] == closer)
            {
                (passed, place, closer) = (at + 1, Place.AfterValue, Pop());
                tokens.Close();
                end = passed;
                continue;
            }

            if (place == Place.AfterValue)
            {
                end = at = PassComma(text, at);
                if (end < 0)
                {
                    break;
                }
            }

            if (place != Place.BeforeValue && closer == '}')
            {
                end = ScanKey(text, at, tokens);
                if (end < 0)
                {
                    break;
                }

                place = Place.BeforeValue;
                at = passed = TokenEnd.OfSpace(text, end);
            }

            end = ScanValue(text, at, tokens, out var opened);
            if (end < 0)
            {
                break;
            }

            (passed, place) = (end, Place.AfterValue);
            if (opened != 0)
            {
                (place, closer) = (Place.AfterOpening, opened);
            }
        }
        while (closer != 0);

        (position, At) = (passed, place);
        return end < 0 ? (ScanStop)end : ScanStop.Done;
    }

    // Gives the start of the next token.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PassComma(ReadOnlySpan<byte> text, int at) =>
        text[at] == ',' ? TokenEnd.OfSpace(text, at + 1) : (int)ScanStop.Unusual;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ScanKey<T>(ReadOnlySpan<byte> text, int at, T tokens)
        where T : struct, ITokens
    {
        if ((uint)at >= (uint)text.Length)
        {
            return (int)ScanStop.OutOfText;
        }

        if (text[at] != '"')
        {
            return (int)ScanStop.Unusual;
        }

        var keyEnd = TokenEnd.OfString(text, at, out var isEscaped);
        var end = keyEnd < 0 ? keyEnd : TokenEnd.OfColon(text, keyEnd);
        if (end >= 0)
        {
            tokens.Key(text, at + 1, keyEnd - at - 2, isEscaped);
        }

        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ScanBare<T>(ReadOnlySpan<byte> text, int at, T tokens)
        where T : struct, ITokens
    {
        var (type, end) = (JsonTokenType.Number, 0);
        switch (text[at])
        {
            case (byte)'t':
                (type, end) = (JsonTokenType.True, TokenEnd.OfWord(text, at, "true"));
                break;
            case (byte)'f':
                (type, end) = (JsonTokenType.False, TokenEnd.OfWord(text, at, "false"));
                break;
            case (byte)'n':
                (type, end) = (JsonTokenType.Null, TokenEnd.OfWord(text, at, "null"));
                break;
            default:
                end = TokenEnd.OfNumber(text, at);
                break;
        }

        if (end >= 0)
        {
            tokens.Scalar(type, text, at, end - at, isEscaped: false);
        }

        return end;
    }

    // For a scalar, or the bracket that opens a container, whose closing one it then gives.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ScanValue<T>(ReadOnlySpan<byte> text, int at, T tokens, out byte closer)
        where T : struct, ITokens
    {
        closer = 0;
        if ((uint)at >= (uint)text.Length)
        {
            return (int)ScanStop.OutOfText;
        }

        var first = text[at];
        if (first == '"')
        {
            var end = TokenEnd.OfString(text, at, out var isEscaped);
            if (end >= 0)
            {
                tokens.Scalar(JsonTokenType.String, text, at + 1, end - at - 2, isEscaped);
            }

            return end;
        }

        if (first is not ((byte)'{' or (byte)'['))
        {
            return ScanBare(text, at, tokens);
        }

        if (Depth >= _deepest)
        {
            return (int)ScanStop.Unusual;
        }

        closer = first == '{' ? (byte)'}' : (byte)']';
        Push(closer);
        tokens.Open(isObject: first == '{', at);
        return at + 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Push(byte closer)
    {
        if (++Depth == _closers.Length)
        {
            Array.Resize(ref _closers, 2 * Depth);
        }

        _closers[Depth] = closer;
    }

    // Gives the bracket that is awaited next.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private byte Pop()
    {
        if (--Depth < LeastDepth)
        {
            LeastDepth = Depth;
        }

        return _closers[Depth];
    }
}
