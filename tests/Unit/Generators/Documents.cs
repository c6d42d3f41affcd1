using CsCheck;

namespace PSJmes.Tests.Unit.Generators;

/// <summary>
/// JSON text with the keys and values that <see cref="Expressions"/> asks for, so that queries find things.
/// </summary>
internal static class Documents
{
    private const int Depth = 4;

    private static readonly Gen<string> Key = Gen.Frequency(
        (12, Gen.OneOfConst("a", "b", "c")),
        (1, Gen.OneOfConst("A", @"\u0061", "a b", "é", "", "not", "in", "if")));

    private static readonly Gen<string> Scalar = Gen.OneOf(
        Gen.OneOfConst("null", "true", "false"),
        Gen.OneOfConst("0", "1", "2", "3", "-1"),
        Gen.OneOfConst("1.0", "2.5", "1.10", "1e2", "-0.5", "9007199254740993", "123456789012345678901234567890"),
        Gen.OneOfConst("", "a", "b", "ab", "A", "1", "a-b", "é", @"\u0061", @"\n", "𝄞").Select(text => $"\"{text}\""));

    /// <summary>Any value, mostly objects and arrays. Keys may repeat, and may be written with escapes.</summary>
    public static Gen<string> Json { get; } = Gen.Frequency(
        (6, ObjectOf(Value(Depth - 1))),
        (3, ArrayOf(ObjectOf(Value(Depth - 2)))),
        (1, Value(Depth)));

    private static Gen<string> Value(int depth)
    {
        if (depth == 0)
        {
            return Scalar;
        }

        var inner = Value(depth - 1);
        return Gen.Frequency((3, Scalar), (2, ObjectOf(inner)), (2, ArrayOf(inner)), (1, ArrayOf(ObjectOf(inner))));
    }

    private static Gen<string> ArrayOf(Gen<string> item) =>
        item.Array[0, 4].Select(items => $"[{string.Join(",", items)}]");

    private static Gen<string> ObjectOf(Gen<string> value) =>
        Gen.Select(Key, value, (key, item) => $"\"{key}\": {item}")
            .Array[0, 5]
            .Select(members => $"{{{string.Join(", ", members)}}}");
}
