namespace JmesEngine.Values;

/// <summary>The six types of JSON.</summary>
internal enum ValueKind : byte
{
    Null,
    Boolean,
    Number,
    String,
    Array,
    Object,
}

internal static class ValueKindNames
{
    /// <summary>The name that <c>type()</c> gives.</summary>
    public static string Name(this ValueKind kind) => kind switch
    {
        ValueKind.Null => "null",
        ValueKind.Boolean => "boolean",
        ValueKind.Number => "number",
        ValueKind.String => "string",
        ValueKind.Array => "array",
        _ => "object",
    };

    /// <summary>The name as it stands in a sentence: "an array".</summary>
    public static string Phrase(this ValueKind kind) => kind switch
    {
        ValueKind.Null => "null",
        ValueKind.Array or ValueKind.Object => "an " + kind.Name(),
        _ => "a " + kind.Name(),
    };
}
