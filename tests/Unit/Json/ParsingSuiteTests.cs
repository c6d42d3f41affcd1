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
