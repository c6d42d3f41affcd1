using System.Text.RegularExpressions;

namespace PSJmes.Tests.Unit.Json;

public class JsonLinesTests
{
    private const string Trace = """
        Traceback (most recent call last):
          File "job.py", line 3, in <module>
            fail([1, 2])
        ValueError: no such disk
        """;

    [Theory]
    [InlineData("""{"id": 1, "tags": ["é,", [], {"k": -1.5e3}], "on": true, "path": "c:\\x\u0041"}""")]
    [InlineData("""[1, "a", {"b": null}, [false, 2]]""")]
    public void A_line_cut_anywhere_costs_that_line_alone(string record)
    {
        var result = Feeds.Read(record).Summary;
        for (var bad = 0; bad < 4; bad++)
        {
            // Opening brackets alone on the first line are how a document starts.
            var lengths = Enumerable.Range(1, record.Length - 1)
                .Where(length => bad > 0 || record[0] != '[' || record[length - 1] != '[');
            foreach (var length in lengths)
            {
                var lines = Enumerable.Range(0, 4).Select(i => i == bad ? record[..length] : record);
                var reading = Feeds.Read(string.Join('\n', lines) + "\n");
                Assert.True(reading.Results.SequenceEqual([result, result, result]), $"{bad}: {record[..length]}");
                Assert.Equal(bad + 1, Assert.Single(reading.Errors).Line);
            }
        }
    }

    [Fact]
    public void A_line_that_lost_its_start_costs_that_line_alone()
    {
        const string Record = """{"id": 1, "tags": ["a b", {"k": 10}], "more": {"id": 2}}""";
        for (var bad = 0; bad < 4; bad++)
        {
            for (var start = 1; start < Record.Length; start++)
            {
                var lines = Enumerable.Range(0, 4).Select(i => i == bad ? Record[start..] : Record);
                var reading = Feeds.Read(string.Join('\n', lines) + "\n", "id");
                Assert.True(reading.Results is ["1", "1", "1"], $"{bad}: {Record[start..]} gave {reading.Summary}");
                Assert.Equal(bad + 1, Assert.Single(reading.Errors).Line);
            }
        }
    }

    [Fact]
    public void Two_cut_lines_in_a_row_cost_those_two()
    {
        const string Record = """{"id":1,"t":[2,"a"]}""";
        for (var first = 1; first < Record.Length; first++)
        {
            for (var second = 1; second < Record.Length; second++)
            {
                var reading = Feeds.Read($"{Record}\n{Record[..first]}\n{Record[..second]}\n{Record}\n", "id");
                Assert.Equal(["1", "1"], reading.Results);
                Assert.Equal([2, 3], reading.Errors.Select(error => error.Line));
            }
        }
    }

    [Theory]
    [InlineData("#1\n{\"id\":\n#3", "1 !2:7 3")]
    [InlineData("#1\n\n  \n{\"id\":2,\n\n#3\n\n", "1 !4:9 3")]
    [InlineData("#1\n#2\n{\"id\":3", "1 2 !3:8")]
    [InlineData("{\"id\":1\n#2", "!1:8 2")]
    [InlineData("#1\n{\"id\":2,\"n#3\n#4", "1 !2:13 4")]
    [InlineData("#1\n{\"id\":\"two\n\"}\n#4", "1 !2:11 !3:3 4")]
    [InlineData("#1\n#2 and more\n#3", "1 !2:10 3")]
    [InlineData("#1\n#2,\n#3", "1 !2:9 3")]
    [InlineData("#1\n[1, 2\n#3", "1 !2:6 3")]
    [InlineData("#1\n\0\0\0\0\0\n#3", "1 !2:1 3")]
    [InlineData("#1\n<br>\n#3", "1 !2:1 3")]
    [InlineData("#1\n10 20 files copied\n#3", "1 !2:7 3")]
    [InlineData("#1\n[INFO] started\n#3", "1 !2:1 3")]
    [InlineData("#1\n\uFEFF#2\n// note\n#3", "1 2 3")]
    [InlineData("Export of 2 January\n#1", "!1:1 1")]
    [InlineData("Export\n======\n\n#1\n#2", "!1:1 !2:1 1 2")]
    [InlineData("\"Export\" of today\n#1\n#2", "!1:10 1 2")]
    [InlineData("\u001b[32mStarting\n#1\nworking\n#2", "!1:1 1 !3:1 2")]
    [InlineData("[2026-01-02 03:04:05,678] started\n#1", "!1:1 1")]
    [InlineData("  #1\n  {\"id\":\n  #3\n  #4", "1 !2:9 3 4")]
    [InlineData("  {\"id\":?}\n  #2\n  #3", "!1:9 2 3")]
    [InlineData("#1\n" + Trace + "\n#2", "1 !2:1 !3:3 !4:5 !5:1 2")]
    [InlineData(Trace + "\n#1", "!1:1 !2:3 !3:5 !4:1 1")]
    public void Bad_lines_are_reported_and_the_others_read_with_any_line_ending(string lines, string expected)
    {
        var text = Regex.Replace(lines.ReplaceLineEndings("\n"), @"#(\d)", "{\"id\":$1}");
        Assert.All(
            ["\n", "\r\n", "\r"],
            ending => Assert.Equal(expected, Feeds.Read(text.Replace("\n", ending), "id").Summary));
    }

    [Fact]
    public void Thousands_of_bad_lines_in_a_row_each_get_their_error()
    {
        var reading = new Reading().OfFile("{}\n" + string.Concat(Enumerable.Repeat("{\"a\":1,\n", 3000)) + "{}");
        Assert.Equal((2, 3000), (reading.Results.Count, reading.Errors.Count));
    }

    [Fact]
    public void Long_lines_recover_too()
    {
        var record = $$"""{"text":"{{new string('x', 300_000)}}","id":1}""";
        var text = $"{record[..^2]}\n{record}\n{record[..300]}\n{record}";
        Assert.Equal("!1:300017 1 !3:301 1", Feeds.Read(text, "id").Summary);
    }

    [Fact]
    public void Piped_lines_that_wait_for_a_verdict_are_not_copied_again_and_again()
    {
        var reading = new Reading().Pipe("{\"tags\":[");
        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var i = 0; i < 20_000; i++)
        {
            reading.Pipe("{\"tags\":[1,2,3,4]}");
        }

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 10_000_000);
        Assert.Equal(20_000, reading.Complete().Results.Count);
    }

    [Fact]
    public void Piped_documents_and_errors_do_not_wait_for_the_next_line()
    {
        var reading = new Reading();
        Assert.Equal("[1]", reading.Pipe("[1]").Summary);
        Assert.Equal("[1] !2:1", reading.Pipe("oops").Summary);
        Assert.Equal("[1] !2:1 2", reading.Pipe("2").Summary);
        Assert.Equal("[1] !2:1 2 [3]", reading.Pipe("[").Pipe("  3").Pipe("]").Summary);
    }

    [Fact]
    public void Several_values_on_a_line_come_in_their_order()
    {
        var numbers = string.Join(' ', Enumerable.Range(0, 3000));
        Assert.Equal($"\"a\" \"b\" [1] {{}} {numbers}", Feeds.Read($"\"a\" \"b\" [1]{{}} {numbers}").Summary);
    }
}
