using System.Text.Json;
using JmesEngine.Exploring.Shapes;
using PSJmes.Tests.Unit.Generators;

namespace PSJmes.Tests.Unit.Exploring;

public class ShapeTests
{
    [Fact]
    public void Text_and_values_have_the_same_shape() => Documents.Json.ForAll(1000, json =>
    {
        var ofValue = new ShapeExplorer();
        Explored.AsValue(ofValue, json);

        Assert.Equal(ofValue.Rows().Select(Describe).Order(), ShapeOf(json).Select(Describe).Order());
    });

    // The smallest budget makes a map of every object, and does so while it is open.
    [Theory]
    [InlineData(50_000)]
    [InlineData(12)]
    [InlineData(1)]
    public void Every_path_gives_the_values_that_were_counted(int budget) => Documents.Json.ForAll(500, generated =>
    {
        // A projection leaves nulls out, and a map's keys are not kept to see them come again.
        var json = Jmes.Run("@", generated.Replace("null", "0"));
        foreach (var row in ShapeOf(json, budget))
        {
            IEnumerable<JsonElement> values = [JsonElement.Parse(Jmes.Run(row.Path, json))];
            foreach (var star in row.Path.Where(character => character == '*'))
            {
                values = values.SelectMany(projection => projection.EnumerateArray());
            }

            Assert.Equal((row.Path, row.Count), (row.Path, values.Count()));
        }
    });

    [Theory]
    [InlineData("1 \"a\"", "@ string|number 2 0")]
    [InlineData("{}", "@ object 1 0")]
    [InlineData("[[1], []]", "[*] array 2 0; [*][*] number 1 0")]
    [InlineData("{\"a\":1}\n[null]", "@ array|object 2 0; a number 1 0; [*] null 1 0")]
    [InlineData("{\"a\":{\"b\":1}}\n{\"a\":null}\n{\"a\":{}}\n{}", "a object|null 3 1; a.b number 1 1")]
    [InlineData("{\"a\":{\"b\":1},\"c\":1,\"a\":\"x\"}", "a string 1 0; c number 1 0")]
    [InlineData("{\"a\":1}\n{\"b\":1,\"a\":?}\n{\"a\":\n{\"a\":2}\n{\"a\":3}", "a number 3 0")]
    [InlineData("{\n \"a\": 1,\n \"b\": [", "")]
    public void Documents_are_added_up_and_broken_ones_left_out(string text, string expected) =>
        Assert.Equal(expected, string.Join("; ", ShapeOf(text).Select(Describe)));

    [Fact]
    public void The_example_is_short_and_from_a_value_that_counts()
    {
        var value = new string('é', 500);
        var text = $$"""{"a":"broken",?}{{'\n'}}{"a":null}{{'\n'}}{"a":""}{{'\n'}}{"a":"old","a":"{{value}}"}""";

        Assert.Equal(new string('é', 40) + "...", ShapeOf(text).Single().Example);
    }

    [Theory]
    [InlineData("host#", """{"cpu":1}""", 15, 1, false)]
    [InlineData("host#", """{"cpu":1}""", 16, 3, true)]
    [InlineData("~", """{"cpu":1}""", 16, 1, true)]
    [InlineData("host#", "1", 16, 1, true)]
    [InlineData("~", "1", 49, 1, false)]
    [InlineData("~", "1", 50, 1, true)]
    [InlineData("column#", "1", 79, 3, false)]
    [InlineData("~", """{"~":1}""", 49, 1, false)]
    public void A_map_has_many_keys_whose_values_are_alike(
        string key, string value, int keyCount, int documentCount, bool isMap)
    {
        var json = ObjectOf(keyCount, i => $"\"{key}\":{value}".Replace("#", $"{i}").Replace("~", new('w', i + 1)));

        var first = ShapeOf(string.Join('\n', Enumerable.Repeat(json, documentCount)))[0];

        Assert.Equal((isMap, isMap ? keyCount * documentCount : documentCount), (first.Path == "*", (int)first.Count));
    }

    [Fact]
    public void Settings_of_several_types_are_no_map() =>
        Assert.Equal(200, ShapeOf(ObjectOf(200, i => $"\"key{i}\":{(i % 2 == 0 ? "1" : "true")}")).Count);

    [Fact]
    public void Keys_beyond_the_budget_are_merged_and_still_counted()
    {
        var map = ObjectOf(200_000, i => $"\"k{i}\":{{\"n\":{i},\"own\":{{\"o{i}\":true}}}}");

        var rows = ShapeOf($$"""{"first":1,"map":{{map}},"last":2}""");

        Assert.Equal(
            "first number 1 0; map object 1 0; map.* object 200000 0; map.*.n number 200000 0; "
            + "map.*.own object 200000 0; map.*.own.* boolean 200000 0; last number 1 0",
            string.Join("; ", rows.Select(Describe)));
        Assert.StartsWith("k0, k1, k2", rows[1].Example, StringComparison.Ordinal);
    }

    private static string ObjectOf(int count, Func<int, string> member) =>
        $"{{{string.Join(',', Enumerable.Range(0, count).Select(member))}}}";

    private static string Describe(ShapeRow row) => $"{row.Path} {row.Type} {row.Count} {row.Missing}";

    private static List<ShapeRow> ShapeOf(string text, int budget = 50_000)
    {
        var explorer = new ShapeExplorer(budget);
        Explored.AsFile(explorer, text, blockSize: text.Length < 10_000 ? 7 : 65_536);
        return [.. explorer.Rows()];
    }
}
