using System.Text.Json;
using JmesEngine.Errors;
using JmesEngine.Json;
using PSJmes.Tests.Unit.Suites;

namespace PSJmes.Tests.Unit.Json;

[Trait("Category", "PublicSuite")]
public class ParsingSuiteTests
{
    // They keep all of a document, none of it, and parts.
    private static readonly string[] Expressions = ["@", "`1`", "a", "[0]", "[*].a"];

    private static string Folder => Path.Combine(Folders.Suites, "json-parsing");

    public static TheoryData<string> Files(string prefix) => [.. Find(prefix + "*.json").Select(Path.GetFileName)];

    [SuiteFact]
    public void The_suite_is_whole() => Assert.Equal((95, 186), (Files("y_").Count, Files("n_").Count));

    [SuiteTheory]
    [MemberData(nameof(Files), "y_")]
    public void Strict_reading_accepts(string file) =>
        Assert.All(ReadingsOf(file), reading => Assert.Equal((1, 0), (reading.Results.Count, reading.Errors.Count)));

    [SuiteTheory]
    [MemberData(nameof(Files), "n_")]
    public void Strict_reading_rejects(string file) =>
        Assert.All(ReadingsOf(file), reading => Assert.Equal((0, 1), (reading.Results.Count, reading.Errors.Count)));

    [SuiteTheory]
    [MemberData(nameof(Files), "y_")]
    [MemberData(nameof(Files), "n_")]
    [MemberData(nameof(Files), "i_")]
    public void The_scanner_takes_what_the_reader_takes_and_nothing_else(string file)
    {
        byte[] bytes = [.. File.ReadAllBytes(Find(file).Single()), (byte)'\n'];
        var options = new JsonReaderOptions { MaxDepth = Limits.DataNesting };
        var expected = ScannerCheck.ByReader(bytes, options);

        Assert.Equal(expected, ScannerCheck.ByScanner(bytes, options, bytes.Length, out var handsOver));
        Assert.Equal(ScannerCheck.IsValid(expected), !handsOver);
    }

    [SuiteTheory]
    [MemberData(nameof(Files), "y_")]
    public void A_part_that_is_skipped_accepts(string file) =>
        Assert.All(SkippedReadingsOf(file), reading => Assert.Equal("7", reading.Summary));

    [SuiteTheory]
    [MemberData(nameof(Files), "n_")]
    public void A_part_that_is_skipped_rejects(string file) => Assert.All(
        SkippedReadingsOf(file), reading => Assert.Equal((0, 1), (reading.Results.Count, reading.Errors.Count)));

    // The file is a member of an item in a long array, so that with the smaller blocks another thread meets it.
    private static IEnumerable<Reading> SkippedReadingsOf(string file)
    {
        var items = Enumerable.Repeat("{\"b\":[0]},"u8.ToArray(), 80).SelectMany(item => item).ToArray();
        byte[] bytes =
        [
            .. "{\"skipped\":["u8, .. items, .. "{\"b\":"u8, .. File.ReadAllBytes(Find(file).Single()), .. "},"u8,
            .. items, .. "0],\"a\":7}"u8,
        ];
        return from blockSize in new[] { 5, 200, 4096 }
               select new Reading(new ReadOptions { IsStrict = true, BlockSize = blockSize }, "a").OfFile(bytes);
    }

    private static string[] Find(string pattern) =>
        Directory.Exists(Folder) ? Directory.GetFiles(Folder, pattern, SearchOption.AllDirectories) : [];

    private static IEnumerable<Reading> ReadingsOf(string file)
    {
        var bytes = File.ReadAllBytes(Find(file).Single());
        return from expression in Expressions
               from blockSize in new[] { 1, 4096 }
               select new Reading(new ReadOptions { IsStrict = true, BlockSize = blockSize }, expression).OfFile(bytes);
    }
}
