using JmesEngine.Values;

namespace JmesEngine.Functions;

/// <summary>A set of types that a parameter takes.</summary>
[Flags]
internal enum Types
{
    Null = 1 << ValueKind.Null,
    Boolean = 1 << ValueKind.Boolean,
    Number = 1 << ValueKind.Number,
    String = 1 << ValueKind.String,
    Array = 1 << ValueKind.Array,
    Object = 1 << ValueKind.Object,
    Any = Null | Boolean | Number | String | Array | Object,

    /// <summary><c>&amp;e</c>.</summary>
    Expression = Object << 1,
}

internal static class TypeSets
{
    public static bool Includes(this Types types, ValueKind kind) => ((int)types & (1 << (int)kind)) != 0;

    public static IEnumerable<ValueKind> Kinds(this Types types) =>
        Enumerable.Range(0, (int)ValueKind.Object + 1)
            .Select(kind => (ValueKind)kind)
            .Where(kind => types.Includes(kind));

    /// <summary>"a string, an array or an object".</summary>
    public static string Phrase(this Types types)
    {
        var phrases = types.Kinds().Select(kind => kind.Phrase()).ToList();
        var last = phrases[phrases.Count - 1];
        return phrases.Count == 1 ? last : $"{string.Join(", ", phrases.Take(phrases.Count - 1))} or {last}";
    }
}
