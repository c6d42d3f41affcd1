using System.Collections.Concurrent;
using System.Text.Json;
using JmesEngine;

namespace PSJmes.Tests.Unit.Suites;

/// <summary>A case in the format of the JMESPath compliance suites. It has a result or an error.</summary>
internal sealed record ComplianceCase(string Given, string Expression, string Result, string Error)
{
    private static readonly ConcurrentDictionary<string, List<ComplianceCase>> Files = new();

    public static List<ComplianceCase> InFile(string path) => Files.GetOrAdd(path, Read);

    /// <summary>The file, relative to the suites, and the index of each case in those folders.</summary>
    public static TheoryData<string, int> InSuites(params string[] folders)
    {
        var rows = new TheoryData<string, int>();
        var paths = folders.SelectMany(folder => Directory.GetFiles(Path.Combine(Folders.Suites, folder), "*.json"));
        foreach (var path in paths)
        {
            for (var index = 0; index < InFile(path).Count; index++)
            {
                rows.Add(Path.GetRelativePath(Folders.Suites, path), index);
            }
        }

        return rows;
    }

    public static ComplianceCase InSuites(string file, int index) => InFile(Path.Combine(Folders.Suites, file))[index];

    public bool HoldsIn(JmesDialect dialect, out string outcome)
    {
        outcome = Jmes.Outcome(Expression, Given, dialect);
        var isError = Enum.GetNames<JmesErrorKind>().Contains(outcome);
        return Error is null
            ? !isError && Jmes.IsSameJson(Result, outcome)
            : string.Equals(outcome, Error.Replace("-", ""), StringComparison.OrdinalIgnoreCase);
    }

    public void AssertHoldsIn(JmesDialect dialect) =>
        Assert.True(
            HoldsIn(dialect, out var outcome),
            $"{Expression} should give {Error ?? Result}, but gave {outcome}");

    private static List<ComplianceCase> Read(string path) =>
    [
        .. from suite in JsonElement.Parse(File.ReadAllText(path)).EnumerateArray()
           from item in suite.GetProperty("cases").EnumerateArray()
           let result = item.TryGetProperty("result", out var value) ? value.GetRawText() : null
           let error = item.TryGetProperty("error", out var kind) ? kind.GetString() : null
           where result is not null || error is not null
           select new ComplianceCase(
               suite.GetProperty("given").GetRawText(), item.GetProperty("expression").GetString(), result, error),
    ];
}
