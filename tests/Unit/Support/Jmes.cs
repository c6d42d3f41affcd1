using System.Text.Json;
using JmesEngine;

namespace PSJmes.Tests.Unit;

/// <summary>Runs a query on JSON text, through the engine's facade.</summary>
internal static class Jmes
{
    /// <summary>The result as compact JSON.</summary>
    public static string Run(
        string expression, string json = "null", JmesDialect dialect = JmesDialect.Extended, bool ignoreCase = false) =>
        JmesExpression.Parse(expression, new JmesOptions { Dialect = dialect, IgnoreCase = ignoreCase }).Evaluate(json);

    public static JmesException Error(
        string expression, string json = "null", JmesDialect dialect = JmesDialect.Extended) =>
        Assert.Throws<JmesException>(() => Run(expression, json, dialect));

    /// <summary>The result as compact JSON, or the name of the error's kind.</summary>
    public static string Outcome(string expression, string json = "null", JmesDialect dialect = JmesDialect.Extended)
    {
        try
        {
            return Run(expression, json, dialect);
        }
        catch (JmesException error)
        {
            return error.Kind.ToString();
        }
    }

    /// <summary>
    /// Compares by value, with the framework's own rules: key order and the spelling of numbers do not count.
    /// </summary>
    public static bool IsSameJson(string expected, string actual) =>
        JsonElement.DeepEquals(JsonElement.Parse(expected), JsonElement.Parse(actual));
}
