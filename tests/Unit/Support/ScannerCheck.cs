#nullable enable
using System.Text;
using System.Text.Json;
using JmesEngine.Json.Scanning;

namespace PSJmes.Tests.Unit;

/// <summary>Holds the scanner against <see cref="Utf8JsonReader"/>. The fuzzer uses this too.</summary>
internal static class ScannerCheck
{
    private const string Failed = "failed";

    /// <summary>The tokens of the first value, and how it ends, by the reader alone.</summary>
    public static string ByReader(byte[] bytes, JsonReaderOptions options) =>
        ReadOn(bytes, 0, new JsonReaderState(options), new StringBuilder());

    /// <summary>
    /// The same by the scanner, which is shown so many more bytes at a time, and then by the reader if it must.
    /// </summary>
    public static string ByScanner(byte[] bytes, JsonReaderOptions options, int step, out bool hasHandedOver)
    {
        var (scanner, log) = (new Scanner(), new StringBuilder());
        var (position, shown, stop) = (0, 0, ScanStop.OutOfText);
        scanner.Start(options.MaxDepth);
        while (stop == ScanStop.OutOfText && shown < bytes.Length)
        {
            shown = Math.Min(bytes.Length, shown + step);
            stop = scanner.Scan(bytes.AsSpan(0, shown), ref position, new Log(log));
        }

        hasHandedOver = stop != ScanStop.Done;
        return hasHandedOver
            ? ReadOn(bytes, position, Handover.StateOf(scanner, options), log)
            : $"{log}ends at {position}";
    }

    public static bool IsValid(string outcome) => !outcome.EndsWith(Failed, StringComparison.Ordinal);

    private static string ReadOn(byte[] bytes, int start, JsonReaderState state, StringBuilder log)
    {
        var reader = new Utf8JsonReader(bytes.AsSpan(start), isFinalBlock: true, state);
        try
        {
            var isComplete = ReaderTokens.Feed(ref reader, new Log(log));
            return isComplete ? $"{log}ends at {start + reader.BytesConsumed}" : Failed;
        }
        catch (JsonException)
        {
            return Failed;
        }
    }

    private readonly struct Log(StringBuilder log) : ITokens
    {
        public void Open(bool isObject, int start) => log.Append(isObject ? "{ " : "[ ");

        public void Close() => log.Append("close ");

        public void Key(ReadOnlySpan<byte> text, int start, int length, bool isEscaped) =>
            Scalar(JsonTokenType.PropertyName, text, start, length, isEscaped);

        public void Scalar(JsonTokenType type, ReadOnlySpan<byte> text, int start, int length, bool isEscaped) =>
            log.Append(type).Append(isEscaped ? '\\' : '=').Append(Encoding.Latin1.GetString(text.Slice(start, length)))
                .Append('\n');
    }
}
