using System.Text.Json;
using JmesEngine;
using MonoSuites;

string suites = args[0];
string resultPrefix = args[1];
string legacy = Path.Combine(suites, "community", "legacy");

var runs = new (JmesDialect Dialect, IEnumerable<string> Files)[]
{
    (JmesDialect.Community, JsonFiles(Path.Combine(suites, "community")).Except(JsonFiles(legacy))),
    (JmesDialect.Classic, JsonFiles(Path.Combine(suites, "classic")).Concat(JsonFiles(legacy))),
};

int passed = 0;
int failed = 0;
foreach (var (dialect, files) in runs)
{
    foreach (var suiteCase in files.SelectMany(SuiteCase.Read))
    {
        if (suiteCase.FindFault(dialect) is { } fault)
        {
            failed++;
            Console.WriteLine($"{dialect}, {suiteCase}: {fault}");
        }
        else
        {
            passed++;
        }
    }
}

var gzipChecks = GzipChecks.Run().ToList();
var gzipFailures = gzipChecks.FindAll(check => !check.Holds);
gzipFailures.ForEach(check => Console.WriteLine($"Gzip: {check.Name}"));
File.WriteAllText(resultPrefix + ".count", $"{gzipChecks.Count - gzipFailures.Count} {gzipFailures.Count} 0\n");

Console.WriteLine($"{typeof(JmesExpression).Assembly.Location} with {typeof(JsonDocument).Assembly.Location}");
Console.WriteLine($"Passed: {passed}, Failed: {failed}");
File.WriteAllText(resultPrefix + ".public.count", $"{passed} {failed} 0\n");
return failed + gzipFailures.Count == 0 && passed > 0 ? 0 : 1;

static string[] JsonFiles(string folder) => Directory.GetFiles(folder, "*.json", SearchOption.AllDirectories);
