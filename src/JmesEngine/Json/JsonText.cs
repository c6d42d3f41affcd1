using System.Text;
using System.Text.Json;
using JmesEngine.Values;

namespace JmesEngine.Json;

/// <summary>One value to and from a string of JSON.</summary>
internal static class JsonText
{
    /// <summary>Reads exactly one value, as RFC 8259 has it.</summary>
    public static bool TryParse(string json, out Value value)
    {
        var utf8 = Encoding.UTF8.GetBytes(CodePoints.IsWellFormed(json) ? json : Escapes.EncodeHalfPairs(json));
        var reader = new Utf8JsonReader(utf8, new JsonReaderOptions { MaxDepth = Limits.DataNesting });
        var builder = new DocumentBuilder(Selector.Whole, scope: null, DocumentBuilder.DefaultStretchSize);
        builder.Start();
        try
        {
            var isOneValue = builder.Feed(ref reader) && !reader.Read();
            value = builder.Document;
            return isOneValue;
        }
        catch (JsonException)
        {
            value = Value.Null;
            return IsTooDeep(ref reader, utf8) ? throw Walk.TooDeep() : false;
        }
    }

    public static string Format(in Value value) => Format(value, indented: false, WalkRules.Plain);

    public static string Format(in Value value, bool indented, WalkRules rules)
    {
        try
        {
            return ValueWriter.Write(value, indented, rules);
        }
        catch (Exception fault) when (JmesException.FromExhaustion(fault) is { } error)
        {
            throw error;
        }
    }

    /// <summary>Whether a reader has just failed at a bracket that would open one level too many.</summary>
    public static bool IsTooDeep(ref Utf8JsonReader reader, ReadOnlySpan<byte> text) =>
        OpenCount(ref reader) >= Limits.DataNesting && reader.BytesConsumed < text.Length
        && text[(int)reader.BytesConsumed] is (byte)'[' or (byte)'{';

    /// <summary>The number of arrays and objects that are open after a reader's last token.</summary>
    public static int OpenCount(ref Utf8JsonReader reader) =>
        reader.CurrentDepth + (reader.TokenType is JsonTokenType.StartArray or JsonTokenType.StartObject ? 1 : 0);
}
