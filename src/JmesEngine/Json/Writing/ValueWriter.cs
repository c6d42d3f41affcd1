using System.Text;
using System.Text.Json;
using JmesEngine.Errors;
using JmesEngine.Values;
using JmesEngine.Values.Scalars;
using JmesEngine.Values.Traversal;

namespace JmesEngine.Json.Writing;

/// <summary>Writes a value as JSON. Numbers keep their text, and lines end in a line feed on every system.</summary>
internal sealed class ValueWriter(Utf8JsonWriter writer, Walk walk)
{
    public const int IndentSize = 2;

    private byte[] _line = [];

    public static string Write(in Value value, bool indented, RunContext run)
    {
        var output = new TextOutput();
        WriteAndClose(value, new Utf8JsonWriter(output, OptionsFor(indented)), run);

        // A carriage return in the data is escaped, so any other is the writer's own.
        return indented && Environment.NewLine != "\n" ? output.ToString().Replace("\r", "") : output.ToString();
    }

    /// <summary>Writes compact UTF-8.</summary>
    public static void Write(in Value value, Stream output, RunContext run) =>
        WriteAndClose(value, new Utf8JsonWriter(output, OptionsFor(indented: false)), run);

    private static JsonWriterOptions OptionsFor(bool indented) => new()
    {
        Indented = indented,
        Encoder = MinimalEncoder.Instance,
        MaxDepth = Limits.DataNesting + 1,
        SkipValidation = true,
    };

    private static void WriteAndClose(in Value value, Utf8JsonWriter writer, RunContext run)
    {
        try
        {
            using (writer)
            {
                new ValueWriter(writer, new Walk(run)).Write(value, Value.Null);
            }
        }
        catch (ArgumentException)
        {
            throw new JmesException(JmesErrorKind.LimitExceeded, "A string is too long to be written as JSON.");
        }
    }

    private void Write(in Value original, in Value step)
    {
        var value = walk.Truncate(original);
        switch (value.Kind)
        {
            case ValueKind.String when value.IsUtf8:
                writer.WriteStringValue(value.Utf8);
                break;
            case ValueKind.String:
                writer.WriteStringValue(value.GetString());
                break;
            case ValueKind.Number:
                WriteNumber(value, isItem: step.Kind == ValueKind.Number);
                break;
            case ValueKind.Boolean:
                writer.WriteBooleanValue(value.GetBoolean());
                break;
            case ValueKind.Array:
                WriteArray(value, step);
                break;
            case ValueKind.Object:
                WriteObject(value, step);
                break;
            default:
                writer.WriteNullValue();
                break;
        }
    }

    private void WriteArray(in Value array, in Value step)
    {
        walk.Enter(array, step);
        writer.WriteStartArray();
        var index = 0;
        foreach (var item in array.Items)
        {
            Write(item, Value.From(index++));
        }

        writer.WriteEndArray();
        walk.Leave();
    }

    private void WriteObject(in Value container, in Value step)
    {
        walk.Enter(container, step);
        writer.WriteStartObject();
        foreach (var member in container.Members)
        {
            var key = member.Key;
            if (key.IsUtf8)
            {
                writer.WritePropertyName(key.Utf8);
            }
            else
            {
                writer.WritePropertyName(key.GetString());
            }

            Write(member.Value, key);
        }

        writer.WriteEndObject();
        walk.Leave();
    }

    private void WriteNumber(in Value number, bool isItem)
    {
        if (number is { IsInt64: true, Origin: not decimal })
        {
            writer.WriteNumberValue(number.GetInt64());
            return;
        }

        var text = number.IsNumberText ? number.Utf8 : Encoding.UTF8.GetBytes(Numbers.Format(number));
        if (!isItem || !writer.Options.Indented)
        {
            writer.WriteRawValue(text, skipInputValidation: true);
            return;
        }

        // The writer does not indent raw text.
        var indent = 1 + (writer.CurrentDepth * IndentSize);
        _line = _line.Length < indent + text.Length ? new byte[2 * (indent + text.Length)] : _line;
        _line.AsSpan(0, indent).Fill((byte)' ');
        _line[0] = (byte)'\n';
        text.CopyTo(_line.AsSpan(indent));
        writer.WriteRawValue(_line.AsSpan(0, indent + text.Length), skipInputValidation: true);
    }
}
