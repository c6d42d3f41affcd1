using System.Text;
using JmesEngine;

namespace PSJmes.Fuzz;

/// <summary>Any text gives a plan, whose normal form parses back, or an error of ours that can be shown.</summary>
internal static class ExpressionTarget
{
    public static void Check(byte[] bytes)
    {
        var text = Encoding.UTF8.GetString(bytes);
        foreach (var dialect in Enum.GetValues<JmesDialect>())
        {
            var options = new JmesOptions { Dialect = dialect };
            if (Normalize(text, options) is { } normalized)
            {
                Require.Same(normalized, Normalize(normalized, options) ?? "an error", $"Normalized, in {dialect}");
            }
        }
    }

    private static string? Normalize(string text, JmesOptions options)
    {
        try
        {
            return JmesExpression.Parse(text, options).Normalized;
        }
        catch (JmesException error)
        {
            var isInText = error.Position is null || (error.Position >= 0 && error.Position <= text.Length);
            Require.Same(true, isInText, $"The place lies in the text: {error.Message}");
            return null;
        }
    }
}
