using System.Text.Json;

namespace PSJmes.Completion;

/// <summary>
/// The keys found at one place in a sample of JSON. The elements of an array share the array's shape.
/// </summary>
internal sealed class Shape
{
    private static readonly JsonReaderOptions Lenient =
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    private readonly Dictionary<string, Shape> _members = new(StringComparer.Ordinal);

    public IEnumerable<string> Keys => _members.Keys;

    public bool IsArray { get; private set; }

    /// <summary>Reads documents until the sample ends or stops being JSON, which may be in the middle of one.</summary>
    public static Shape Of(ReadOnlySpan<byte> sample)
    {
        var root = new Shape();
        try
        {
            while (root.ReadDocument(sample) is > 0 and var length)
            {
                sample = sample.Slice(length);
            }
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            // The keys before the fault are still worth offering.
        }

        return root;
    }

    public Shape? Member(string key) => _members.TryGetValue(key, out var member) ? member : null;

    private int ReadDocument(ReadOnlySpan<byte> json)
    {
        var reader = new Utf8JsonReader(json, isFinalBlock: false, new JsonReaderState(Lenient));
        var containers = new Stack<Shape>();
        Shape? member = null;
        while (reader.Read())
        {
            var shape = member ?? (containers.Count == 0 ? this : containers.Peek());
            member = null;
            switch (reader.TokenType)
            {
                case JsonTokenType.PropertyName:
                    var key = reader.GetString()!;
                    member = shape._members[key] = shape.Member(key) ?? new Shape();
                    break;
                case JsonTokenType.StartObject or JsonTokenType.StartArray:
                    shape.IsArray |= reader.TokenType == JsonTokenType.StartArray;
                    containers.Push(shape);
                    break;
                case JsonTokenType.EndObject or JsonTokenType.EndArray:
                    containers.Pop();
                    break;
            }

            if (containers.Count == 0)
            {
                return (int)reader.BytesConsumed;
            }
        }

        return 0;
    }
}
