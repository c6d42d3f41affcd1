using CsCheck;
using JmesEngine;

namespace PSJmes.Tests.Unit.Generators;

/// <summary>
/// Expressions made from the grammar of a dialect. Parts are joined without parentheses, to try precedence, so a few
/// samples are not valid: a property must allow for a <see cref="JmesException"/>.
/// </summary>
internal static class Expressions
{
    private const int Depth = 3;

    private static readonly Gen<string> Name = Gen.Frequency(
        (24, Gen.OneOfConst("a", "b", "c")),
        (1, Gen.OneOfConst("\"a\"", "\"a b\"", "\"é\"", "\"\"", "A")),
        (2, Gen.OneOfConst(
            "not", "in", "if", "let", "and", "or", "is", "has", "else", "patch", "f", "true", "DELETE")));

    public static Gen<string> Classic { get; } = Build(JmesDialect.Classic, Depth);

    public static Gen<string> Community { get; } = Build(JmesDialect.Community, Depth);

    public static Gen<string> Extended { get; } = Build(JmesDialect.Extended, Depth);

    /// <summary>Tokens and stray characters in any order. Few of these are valid.</summary>
    public static Gen<string> Noise { get; } = Gen.Frequency(
            (8, Gen.OneOfConst(Grammar.Tokens)),
            (4, Name),
            (3, Gen.Const(" ")),
            (1, Gen.Char.Select(c => c.ToString())))
        .Array[0, 12]
        .Select(parts => string.Concat(parts));

    /// <summary>An expression of Extended with a stretch of it replaced by noise.</summary>
    public static Gen<string> Damaged { get; } = Gen.Select(
        Extended,
        Gen.Int[0, 999],
        Gen.Int[0, 3],
        Gen.OneOf(Gen.Const(""), Gen.OneOfConst(Grammar.Tokens)),
        (text, place, length, noise) =>
            text[..(place % text.Length)] + noise + text[Math.Min(text.Length, (place % text.Length) + length)..]);

    public static Gen<string> In(JmesDialect dialect) => dialect switch
    {
        JmesDialect.Classic => Classic,
        JmesDialect.Community => Community,
        _ => Extended,
    };

    private static Gen<string> Build(JmesDialect dialect, int depth)
    {
        var atom = Gen.Frequency((3, Name), (2, Gen.OneOfConst(Grammar.Atoms(dialect))));
        if (depth == 0)
        {
            return atom;
        }

        var inner = Build(dialect, depth - 1);
        var head = Gen.Frequency(
            (6, atom),
            (2, Fill(Grammar.Heads(dialect), inner)),
            (2, Fill(Grammar.Calls(dialect), inner)));
        var step = Gen.Frequency((2, Name.Select(name => "." + name)), (3, Fill(Grammar.Steps(dialect), inner)));
        var path = Gen.Select(head, step.Array[0, 3], (first, steps) => first + string.Concat(steps));
        return Gen.Frequency((1, atom), (4, path), (3, Fill(Grammar.Operators(dialect), inner)));
    }

    /// <summary>Picks a pattern, and puts an expression for each § and a name for each ¶.</summary>
    private static Gen<string> Fill(string[] patterns, Gen<string> inner) => Gen.OneOf(
        [.. patterns.Select(pattern => Gen.Select(
            inner.Array[pattern.Count(c => c == '§')],
            Name.Array[pattern.Count(c => c == '¶')],
            (parts, names) =>
            {
                var (part, name) = (0, 0);
                return string.Concat(pattern.Select(c => c == '§' ? parts[part++] : c == '¶' ? names[name++] : $"{c}"));
            }))]);
}
