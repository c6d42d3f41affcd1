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

internal enum Occurs
{
    Once,
    Optional,
    OneOrMore,
    ZeroOrMore,
}

/// <summary>A parameter of a function.</summary>
/// <param name="Name">Its name in signatures and errors.</param>
/// <param name="Types">What the argument may be.</param>
/// <param name="Occurs">How many arguments it stands for.</param>
/// <param name="Yields">What the items of an array may be, or the results of an expression.</param>
internal sealed record Parameter(string Name, Types Types, Occurs Occurs = Occurs.Once, Types Yields = Types.Any)
{
    public bool IsExpression => Types == Types.Expression;

    public bool Accepts(ValueKind kind) => Types.Includes(kind);

    public string Describe()
    {
        var types = IsExpression ? "&" + Name
            : Types == Types.Any ? Name + ": any"
            : $"{Name}: {Spell(Types)}{(Yields == Types.Any ? "" : $"[{Spell(Yields)}]")}";
        return Occurs switch
        {
            Occurs.Optional => $"[{types}]",
            Occurs.OneOrMore => types + "...",
            Occurs.ZeroOrMore => $"[{types}...]",
            _ => types,
        };
    }

    private static string Spell(Types types) => string.Join("|", types.Kinds().Select(kind => kind.Name()));
}

internal static class TypeSets
{
    public static bool Includes(this Types types, ValueKind kind) => ((int)types & (1 << (int)kind)) != 0;

    public static IEnumerable<ValueKind> Kinds(this Types types) =>
        Enumerable.Range(0, (int)ValueKind.Object + 1).Select(kind => (ValueKind)kind).Where(kind => types.Includes(kind));

    /// <summary>"a string, an array or an object".</summary>
    public static string Phrase(this Types types)
    {
        var phrases = types.Kinds().Select(kind => kind.Phrase()).ToList();
        var last = phrases[phrases.Count - 1];
        return phrases.Count == 1 ? last : $"{string.Join(", ", phrases.Take(phrases.Count - 1))} or {last}";
    }
}
