using CsCheck;
using JmesEngine.Checks;
using JmesEngine.Json;
using JmesEngine.Planning;
using JmesEngine.Queries;
using JmesEngine.Values;
using JmesEngine.Values.Comparing;
using PSJmes.Tests.Unit.Checks;
using PSJmes.Tests.Unit.Generators;

namespace PSJmes.Tests.Unit.Evaluation;

/// <summary>Groups, distinct values, sorts and joins, against slower ways to say the same and across threads.</summary>
public class TableOperatorTests
{
    private static readonly int[] ThreadCounts = [1, 2, 8];

    private static readonly Gen<string> Number = Gen.OneOf(
        Gen.Int[-3, 40].Select(number => $"{number}"),
        Gen.OneOfConst("null", "0.1", "-0", "-0.0", "1.0", "1e1", "-2.5", "9007199254740993", "9007199254740992"));

    private static readonly Gen<string> Long = Gen.Frequency(
        (30, Gen.OneOfConst("-9223372036854775805", "9223372036854775807", "9007199254740993", "0", "-1", "null")),
        (1, Gen.OneOfConst("-9223372036854775808", "99999999999999999999")));

    private static readonly Gen<string> Text = Gen.Select(
        Gen.OneOfConst("", "", "abcdef", "/api/v1/items/"),
        Gen.Frequency(
                (60, Gen.OneOfConst("a", "A", "b", "é", "É", "😀", "\uFFFD", @"\u0000")),
                (1, Gen.Const(@"\ud800")))
            .Array[0, 2],
        (start, rest) => $"\"{start}{string.Concat(rest)}\"");

    private static readonly Gen<string> Date = Gen.Frequency(
        (80, Gen.Select(
            Gen.OneOfConst("0001", "2025", "2025", "9998"),
            Gen.Int[10, 13],
            Gen.OneOfConst("", "", ".000000001", ".5"),
            Gen.OneOfConst("Z", "Z", "Z", "-01:00"),
            (year, hour, fraction, zone) => $"\"{year}-02-02T{hour}:00:00{fraction}{zone}\"")),
        (4, Gen.Const("null")),
        (1, Gen.Const("\"never\"")));

    private static readonly Gen<string> Mixed = Gen.OneOfConst(
        "0", "1", "1.0", "\"1\"", "null", "false", "true", "\"true\"", "\"a\"", "\"A\"", "[1]", "[1.0]", "[]",
        "{\"a\":1,\"b\":2}", "{\"b\":2,\"a\":1}");

    // A key that is mostly of one type, so that the odd one out can fall in any block.
    private static readonly Gen<string> Rare = Gen.Frequency((50, Number), (1, Mixed));

    private static readonly Gen<string> Table = Gen.Select(Number, Long, Text, Date, Mixed, Rare, Number.Array[0, 3])
        .Array[0, 70]
        .Select(rows => $"[{string.Join(',', rows.Select(Row))}]");

    private static readonly Gen<string> SortKey = Gen.OneOfConst(
        "n", "big", "s", "t", "r", "c", "n > 3", "[s, n]", "[t, desc(s)]", "[desc(t), big]", "desc(c)", "desc(s)",
        "desc([n > 3, desc(n), t])", "[r, s]", "[n > 3, m]");

    private static readonly Gen<string> AnyKey = Gen.OneOfConst("n", "big", "s", "t", "m", "r", "[n > 3, m]", "c");

    private static readonly Gen<string> GroupKey = Gen.OneOfConst("n", "s", "t", "n > 3", "r", "id % 3");

    private static readonly Gen<string> Aggregate = Gen.OneOfConst(
        "length(@)", "sum([*].n)", "avg([*].r)", "sum([].c[])", "max([*].t)", "min([*].s)", "max([*].r)", "[-1].id",
        "unique([*].m)", "length(unique([*].s))", "unique_by(@, &n)[*].id", "min_by(@, &t).id", "max_by(@, &[s, n]).id",
        "count_by(@, &m)", "sort_by(@, &t)[*].id", "{n: length([?n > 3]), last: max([*].big)}", "..a", "[*].id", "@");

    private static readonly Gen<string> Queries = Gen.OneOf(
        Gen.Select(GroupKey, Aggregate, (key, aggregate) => $"map_values(group_by(@, &{key}), &{aggregate})"),
        Aggregate,
        AnyKey.Select(key => $"count_by(@, &{key})"),
        Gen.Select(SortKey, Gen.OneOfConst("[*].id", "", "[*].[S, c[0], m.a]", "[*].keys(@)", " | length(@)", "..b"),
            (key, rest) => $"sort_by(@, &{key}){rest}"),
        Gen.OneOfConst("sort([*].s)", "sort([*].t)", "sort([*].n)", "sort([].c[])"),
        Gen.Select(
            Gen.OneOfConst("inner_join", "left_join"),
            AnyKey,
            Gen.OneOfConst("[*].[id, other, N]", " | length(@)", "[:3]", "[?other > 9].m"),
            (join, key, rest) =>
                $"{join}([?id % 2 == 0], [?id % 2 == 1].{{other: id, n, big, s, t, m, r, c}}, &{key}){rest}"));

    [Fact]
    public void Blocks_and_threads_change_no_result_and_no_warning() =>
        Gen.Select(Queries, Table, Gen.Int[200, 900], Gen.Bool, Gen.Bool).ForAll(900, sample =>
        {
            var (query, json, blockSize, ignoreCase, isChecked) = sample;
            var request = new PlanRequest(query)
            {
                IgnoreCase = ignoreCase,
                Checks = isChecked ? CheckLevel.Checked : default,
            };
            var plain = Reviewed.Whole(request with { IsPlain = true }, json);
            foreach (var threads in ThreadCounts)
            {
                var options = new ReadOptions { BlockSize = blockSize, SegmentSize = 300, Threads = threads };
                var read = Reviewed.Read(request, json, options);
                Assert.Equal(plain.Result, read.Result);
                if (!char.IsUpper(plain.Result[0]))
                {
                    Assert.Equal(plain.Warnings.Count > 0, read.Warnings.Count > 0);
                }
            }
        });

    // A sliced sort compares whole keys, and packs none.
    [Fact]
    public void The_radix_sort_gives_what_a_comparison_sort_gives() => AssertAgree(
        SortKey.Select(key => ($"sort_by(@, &{key})[*].id", $"sort_by(@, &{key})[:999].id")), 1_200);

    [Fact]
    public void The_least_is_the_first_of_the_sort() => AssertAgree(
        SortKey.Where(key => !key.StartsWith("desc", StringComparison.Ordinal))
            .Select(key => (
                $"min_by(@, &{key}).id",
                $"sort_by([?({key.Replace("desc", "")}) != null], &{key}) | [0].id")),
        500);

    [Fact]
    public void A_join_gives_what_a_nested_loop_gives() => AssertAgree(
        AnyKey.Select(key => (
            $"inner_join(@, [*].{{k: {key}, id: -1, other: id}}, &{key}, &k)[*].[id, other]",
            $"map(a => let $k = a | {key} in $[?$k != null && ({key}) == $k].[a.id, id], @)[]")),
        200);

    [Fact]
    public void The_distinct_values_are_those_with_no_equal_one_before() => AssertAgree(
        AnyKey.Select(key => (
            $"unique_by(@, &{key})[*].id",
            $"filter(@, a => let $k = a | {key} in !$[?id < a.id && ({key}) == $k])[*].id")),
        200);

    [Fact]
    public void A_long_sort_is_stable_on_several_threads()
    {
        var rows = Enumerable.Range(0, 60_000).Select(id => (Id: id, Path: $"/items/{id * 7919 % 5000}", N: id % 7));
        var json = $"[{string.Join(',', rows.Select(row => $"[{row.Id},\"{row.Path}\",{row.N}]"))}]";
        var sorted = rows.OrderBy(row => row.Path, StringComparer.Ordinal).ThenByDescending(row => row.N % 2);
        Assert.Equal(
            $"[{string.Join(',', sorted.Select(row => row.Id))}]",
            new Reading(options: null, "sort_by(@, &[[1], desc([2] % 2)])[*][0]").OfFile(json).Summary);
    }

    [Fact]
    public void A_long_join_keeps_its_order_and_its_first_error_on_several_threads()
    {
        var ids = Enumerable.Range(0, 50_000).ToList();
        var json = $"[{string.Join(',', ids.Select(id => $"{{\"id\":{id},\"k\":{id % 3}}}"))}]";
        const string Join = "left_join(@, `[{\"k\":1,\"n\":1},{\"k\":1,\"n\":2}]`, ";
        Assert.Equal(
            $"[{string.Join(',', ids.Select(id => id % 3 == 1 ? $"[{id},1],[{id},2]" : $"[{id},null]"))}]",
            new Reading(options: null, Join + "&k)[*].[id, n]").OfFile(json).Summary);
        Assert.Contains(
            "Division by zero",
            new Reading(options: null, Join + "&(id > 49000 ? abs('x') : 1 / (id - 32000)), &k)").OfFile(json).Summary,
            StringComparison.Ordinal);
    }

    // After reverse(), a list is gone through on one thread.
    [Theory]
    [InlineData("sort_by(@, &[k, desc(id)])", "[?k > 0].[id, s]")]
    [InlineData("sort_by(@, &k)", "sum([*].[id / 7][])")]
    [InlineData("sort_by(@, &k)", "sort_by([?k != 1], &[s, desc(id)])[*].id")]
    [InlineData("sort_by(@, &k)", "count_by([*].s, &@)")]
    [InlineData("sort_by(@, &k)", "[*].[id == 39002 ? abs('x') : 1 / (id - 30001)]")]
    [InlineData("sort_by(@, &k)", "sum([*].[id == 20002 ? 'x' : 1 / (id - 30001)][])")]
    [InlineData("sort_by(@, &k)", "[?s != 'a'].id")]
    [InlineData("left_join(@, [?id < 2], &k)", "[*].keys(@)")]
    [InlineData("left_join(@, `[{\"k\":1,\"n\":1},{\"k\":2,\"m\":2}]`, &k)", "[*].[n, length(@)]")]
    public void A_pass_over_a_long_result_gives_what_one_thread_gives(string list, string pass)
    {
        var rows = Enumerable.Range(0, 40_000)
            .Select(id => $$"""{"id":{{id}},"k":{{id % 3}},"s":"{{(id == 38_000 ? 'A' : (char)('a' + (id % 5)))}}"}""");
        var json = $"[{string.Join(',', rows)}]";
        var (sliced, serial) = (Run($"{list} | {pass}"), Run($"{list} | reverse(@) | reverse(@) | {pass}"));
        Assert.Equal(serial.Result.Split(" At ")[0], sliced.Result.Split(" At ")[0]);
        Assert.Equal(serial.Warnings.Select(each => each.Problem), sliced.Warnings.Select(each => each.Problem));

        Reviewed Run(string query) => Reviewed.Whole(new PlanRequest(query) { Checks = CheckLevel.Checked }, json);
    }

    [Fact]
    public void Many_groups_outgrow_the_cache_and_keep_their_order()
    {
        var json = string.Concat(Enumerable.Range(0, 30_000).Select(id => $"[\"u{id % 10_000}\",{id}]\n"));
        var expected = Enumerable.Range(0, 10_000).Select(user => $"\"u{user}\":[{(3 * user) + 30_000},3]");
        var reading = new Reading(
            new ReadOptions { BlockSize = 8192, IsGathered = true },
            "map_values(group_by(map(&{u: [0], n: [1]}, @), &u), &[sum([*].n), length(unique([*].n))])");
        Assert.Equal($"{{{string.Join(',', expected)}}}", reading.OfFile(json).Summary);
    }

    [Theory]
    [InlineData("count_by(@, &k)", false, """{"a":1,"A":1,"É":1,"é":1}""")]
    [InlineData("count_by(@, &k)", true, """{"a":2,"É":2}""")]
    [InlineData("count_by(@, &[k])", true, """{"[\"a\"]":2,"[\"É\"]":2}""")]
    [InlineData("map_values(group_by(@, &k), &[*].k)", true, """{"a":["a","A"],"É":["É","é"]}""")]
    public void Groups_ignore_case_when_the_query_does(string query, bool ignoreCase, string expected) =>
        Assert.Equal(
            expected, Jmes.Run(query, """[{"k":"a"},{"k":"A"},{"k":"É"},{"k":"é"}]""", ignoreCase: ignoreCase));

    [Fact]
    public void Null_false_and_zero_hash_apart() => Assert.Equal(
        3,
        ValueIndex.Of(Value.From([Value.Null, Value.From(false), Value.From(0)]), new(false, RunContext.Plain))
            .DistinctCount);

    [Fact]
    public void Diff_spells_each_path_after_deeper_and_shallower_ones() => Assert.Equal(
        """["a[0].b.c","a[0].b.\"d e\"","a[0].f","a[1]","g[0][0]","h"]""",
        Jmes.Run(
            "diff([0], [1])[*].path",
            """
            [{"a": [{"b": {"c": 1, "d e": 1}, "f": 1}, 1], "same": {"x": 1}, "g": [[1]]},
             {"a": [{"b": {"c": 2, "d e": 2}, "f": 2}], "same": {"x": 1}, "g": [[2]], "h": 1}]
            """));

    [Fact]
    public void Diff_stops_among_the_items_of_one_array()
    {
        using var stop = new CancellationTokenSource();
        var run = new RunContext(RunContext.DefaultDepth, stop.Token);
        var pair = Value.From([Value.From(new StoppingArray(stop)), Value.From(new List<Value>())]);
        var query = new Query(Plan.Get(new PlanRequest("diff([0], [1])")), [], run);
        Assert.Throws<OperationCanceledException>(() => query.Evaluate(pair));
    }

    private static string Row((string, string, string, string, string, string, string[]) cells, int id)
    {
        var (n, big, s, t, m, r, c) = cells;
        var list = $"[{string.Join(',', c)}]";
        return $$"""{"id":{{id}},"n":{{n}},"big":{{big}},"s":{{s}},"t":{{t}},"m":{{m}},"r":{{r}},"c":{{list}}}""";
    }

    private static void AssertAgree(Gen<(string Fast, string Slow)> queries, int samples) =>
        Gen.Select(queries, Table, Gen.Bool).ForAll(samples, sample =>
        {
            var ((fast, slow), json, ignoreCase) = sample;
            Assert.Equal(
                Reviewed.Whole(new PlanRequest(slow) { IgnoreCase = ignoreCase }, json).Result,
                Reviewed.Whole(new PlanRequest(fast) { IgnoreCase = ignoreCase }, json).Result);
        });

    private sealed class StoppingArray(CancellationTokenSource stop) : ArrayView
    {
        public override int Count => 2;

        public override bool TryGetItem(int index, out Value item)
        {
            stop.Cancel();
            item = Value.From(index);
            return index < Count;
        }
    }
}
