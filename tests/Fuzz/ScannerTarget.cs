using System.Text.Json;
using PSJmes.Tests.Unit;

namespace PSJmes.Fuzz;

/// <summary>The scanner finds the tokens that <see cref="Utf8JsonReader"/> finds, and accepts nothing else.</summary>
internal static class ScannerTarget
{
    private static readonly JsonReaderOptions Strict = new() { MaxDepth = 20 };

    private static readonly JsonReaderOptions Lenient =
        Strict with { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    public static void Check(byte[] bytes)
    {
        // Without the line end, a number at the very end is left to the reader.
        byte[] line = [.. bytes, (byte)'\n'];
        var isPlain = ScannerCheck.IsValid(ScannerCheck.ByReader(line, Strict));
        ScannerCheck.ByScanner(line, Strict, line.Length, out var hasHandedOver);
        Require.Same(!isPlain, hasHandedOver, "Whether the scanner hands over");

        foreach (var options in new[] { Strict, Lenient })
        {
            var expected = ScannerCheck.ByReader(bytes, options);
            foreach (var step in new[] { bytes.Length, 1 + (bytes.Length % 37) })
            {
                Require.Same(expected, ScannerCheck.ByScanner(bytes, options, step, out _), $"Steps of {step}");
            }
        }
    }
}
