using System.Text.Json;
using JmesEngine;

namespace MonoSuites;

/// <summary>An expression of a compliance file, with its document and the result or error that it must give.</summary>
internal sealed class SuiteCase(string path, JsonElement given, JsonElement definition)
{
    private string Expression => definition.GetProperty("expression").GetString()!;

    public static IEnumerable<SuiteCase> Read(string path) =>
        from section in Parse(File.ReadAllText(path)).EnumerateArray()
        from definition in section.GetProperty("cases").EnumerateArray()
        where definition.TryGetProperty("result", out _) || definition.TryGetProperty("error", out _)
        select new SuiteCase(path, section.GetProperty("given"), definition);

    /// <summary>What went wrong, or null if the case passes.</summary>
    public string? FindFault(JmesDialect dialect)
    {
        string? expectedKind = definition.TryGetProperty("error", out var error)
            ? error.GetString()!.Replace("-", "")
            : null;
        try
        {
            string actual = JmesExpression.Parse(Expression, new JmesOptions { Dialect = dialect })
                .Evaluate(given.GetRawText());
            return expectedKind is null && AreEqual(definition.GetProperty("result"), Parse(actual))
                ? null
                : $"gave {actual}";
        }
        catch (JmesException thrown)
        {
            string kind = thrown.Kind.ToString();
            return kind.Equals(expectedKind, StringComparison.OrdinalIgnoreCase)
                ? null
                : $"threw {kind}: {thrown.Message}";
        }
    }

    public override string ToString() => $"{Path.GetFileName(path)}, {Expression}";

    private static JsonElement Parse(string json) => JsonDocument.Parse(json).RootElement;

    private static bool AreEqual(JsonElement left, JsonElement right) =>
        left.ValueKind == right.ValueKind && left.ValueKind switch
        {
            JsonValueKind.Number => left.GetDouble() == right.GetDouble(),
            JsonValueKind.String => left.GetString() == right.GetString(),
            JsonValueKind.Array => left.GetArrayLength() == right.GetArrayLength()
                && left.EnumerateArray().Zip(right.EnumerateArray(), AreEqual).All(equal => equal),
            JsonValueKind.Object => left.EnumerateObject().Count() == right.EnumerateObject().Count()
                && left.EnumerateObject().All(
                    member => right.TryGetProperty(member.Name, out var other) && AreEqual(member.Value, other)),
            _ => true,
        };
}
