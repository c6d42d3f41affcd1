using CsCheck;

namespace PSJmes.Tests.Unit.Generators;

/// <summary>Queries that send arrays through filters, projections and aggregates, and tables that they fit.</summary>
internal static class Pipelines
{
    private static readonly Gen<string> Cell = Gen.OneOfConst(
        "0", "1", "2", "2.50", "-3", "null", "true", "\"a\"", "\"b\"", "\"B\"", "\"\"", "[]", "[1,2]", "[[3],4]", "{}");

    public static Gen<string> Record { get; } = Gen.Frequency((12, RecordOf(RecordOf(Cell))), (1, Cell));

    /// <summary>A step from an array to an array.</summary>
    public static Gen<string> Stage { get; } = Gen.OneOfConst(
        "[*]", "[]", "[*].c", "[].c[]", "[*].c[*]", "[?n > 0]", "[?s == 'a']", "[?c]", "[?!a]", "[?c[?n > 1]]",
        "[?a == c]", "[?length(c) > 1]", "[?abs(a) > 0]", "[*].{n: n, c: c}", "[*].{s: a, n: length(c)}",
        "[*].[n, c[0]]", "[*].n", "[*].s", "[1:]", "[:2]", "[-2:]", "[-3:2]", "[1:-1]", "[::2]", "[::-1]", "[*].*",
        "..c", "..n", "map(&a ?? c, @)", "sort_by(@, &n)", "reverse(@)", "map(&c, @)", "@.filter(n > 0)", "unique(@)",
        "unique_by(@, &s)", "@ + @", "values(group_by(@, &s))[]", "map(x => x.c[?n == x.n], @)", "(@ as array)",
        "([?n > 1] || [?s])", "[?n == $.n]", "(let $first = [0].n in [?n != $first])", "map(&(n > 1 ? c : a), @)",
        "[[0], [-1]]", "map(&keys(@), @)", "(patch @ { [?n > 0].s: 'z', [0]: DELETE })", "..*",
        "..[?n > 0]", "[?$key > 1]", "[].c[].{n, p: $parent.s}", "[*].{n, s}[?n > 0]", "[*].n as string", "@ - [:1]",
        "sort_by(@, &[s, desc(n)])", "left_join([?@ is object], [?c][?@ is object] || @(), &n)", "nodes(@)");

    /// <summary>A step from an array to anything.</summary>
    public static Gen<string> Ending { get; } = Gen.OneOfConst(
        "@", "@", "length(@)", "@.length()", "[0]", "[-1]", "[1].c[0]", "[-2].s", "sum([*].n)", "avg([*].n)", "sum(@)",
        "max([*].s)", "min([*].n)", "max_by(@, &n)", "min_by(@, &n).s", "max_by(@, &s).c[*].n", "count_by(@, &s)",
        "group_by(@, &s)", "group_by(@, &s).a[*].n", "any(@, &n > 1)", "all(@, &c)", "type(@)", "!@", "@ == `[]`",
        "{all: length(@), some: [?n > 0].s, last: [-1].n}", "[0] ? [*].n : [*].abs(s)", "to_string(@)", "f'{[*].n}'",
        "{x: [*].c, y: @}.x", "@ has 1", "n", "group_by(@, &n)", "max_by(@, &[n, desc(s)])", "deep_merge([?n])");

    public static Gen<string> Chain { get; } =
        Gen.Select(Stage.Array[0, 3], Ending, (stages, ending) => string.Join(" | ", stages.Append(ending)));

    private static Gen<string> RecordOf(Gen<string> child) => Gen.Frequency(
            (4, Gen.OneOfConst("0", "1", "2", "2.50", "7").Select(value => $"\"n\":{value}")),
            (3, Gen.OneOfConst("a", "b", "A", "é").Select(value => $"\"s\":\"{value}\"")),
            (3, child.Array[0, 4].Select(items => $"\"c\":[{string.Join(",", items)}]")),
            (2, Gen.Select(Gen.OneOfConst("a", "a", "N", "x", @"\u0063"), Cell, (key, value) => $"\"{key}\":{value}")))
        .Array[0, 6]
        .Select(members => $"{{{string.Join(",", members)}}}");
}
