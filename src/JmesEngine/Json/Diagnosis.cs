using System.Text;
using JmesEngine.Compatibility;

namespace JmesEngine.Json;

/// <summary>Says, in a user's words, why text is not JSON.</summary>
internal static class Diagnosis
{
    public const string BadEncoding = "The text has bytes that are not valid in the encoding it was read with.";

    private const int Glimpse = 200;

    private static readonly string[] FileEndings = [".json", ".jsonl", ".jsonc", ".ndjson", ".gz"];

    /// <summary>The error for a fault at a position. At the top, no array or object has been opened yet.</summary>
    public static JmesException Of(InputBuffer input, long position, in DocumentStart start, bool isAtTop, ReadOptions options)
    {
        var rest = LineFrom(input, position);
        var (fault, reason) = OfEncoding(rest) ?? (isAtTop || IsProse(input, start) ? OfStart(input, start) : null)
            ?? OfToken(input, position, rest, options.IsStrict);
        var isAboutLine = fault is JsonFault.Html or JsonFault.PlainText or JsonFault.FileName;
        var place = isAboutLine ? start.Position : position == input.End ? EndOfText(input, position) : position;
        return options.Error(fault, reason, input.PlaceOf(place));
    }

    public static JmesException OfCutLine(InputBuffer input, long lineEnd, ReadOptions options) => options.Error(
        JsonFault.CutOff, "The line is cut off: it ends in the middle of a value.", input.PlaceOf(EndOfText(input, lineEnd)));

    /// <summary>For whatever follows the one value of strict JSON, or stands indented below a bad line.</summary>
    public static JmesException OfMisplacedValue(InputBuffer input, long position, ReadOptions options) => options.IsStrict
        ? options.Error(JsonFault.NotStrict, "Strict JSON is one value, and more text follows it.", input.PlaceOf(position))
        : options.Error(JsonFault.Other, "This indented line belongs to the bad line above it.", input.PlaceOf(position));

    public static bool StartsNoValue(byte first) => "{[\"-0123456789tfn"u8.IndexOf(first) < 0;

    /// <summary>Whether a document's first line is something else than broken JSON: a title, a warning, a log line.</summary>
    public static bool IsProse(InputBuffer input, in DocumentStart start)
    {
        if (start.FirstByte != '[' || start.Position < input.Start)
        {
            return "{[\",:]}"u8.IndexOf(start.FirstByte) < 0;
        }

        // As in [INFO] started, or [2026-01-02 03:04] started.
        var line = LineFrom(input, start.Position);
        var end = line.IndexOf(']');
        return end > 1 && line.IndexOfAny(['"', '\'', '{', '[', ','], 1, end) < 0 && line.Substring(end + 1).Any(char.IsLetter);
    }

    private static (JsonFault, string)? OfEncoding(string rest)
    {
        const char Bad = (char)InputBuffer.BadByte;
        return rest.TrimStart(Bad, '\uFFFD') switch
        {
            ['\0', ..] or [_, '\0', ..] =>
                (JsonFault.Utf16AsUtf8, "The text has NUL characters, as UTF-16 does when it is read as UTF-8."),

            // Half a character at the end of a line is what a cut leaves.
            { Length: > 0 } when rest[0] == Bad => (JsonFault.BadEncoding, BadEncoding),
            _ => null,
        };
    }

    private static (JsonFault, string)? OfStart(InputBuffer input, in DocumentStart start)
    {
        if (start.Position < input.Start || start.FirstByte is (byte)'"' or (byte)'\'')
        {
            return null;
        }

        var line = LineFrom(input, start.Position).TrimEnd();
        var shown = $"'{ErrorText.Excerpt(line)}'";
        return line switch
        {
            ['<', ..] => (JsonFault.Html, $"This is HTML or XML, such as an error page, not JSON: {shown}."),
            [',' or ':' or ']' or '}', ..] =>
                (JsonFault.Other, $"{shown} follows a complete value: an opening bracket is missing, or a closing one is extra."),
            ['@', '{', ..] => (JsonFault.Other, $"This is a PowerShell object that was turned into a string, not JSON: {shown}."),
            ['/', '/' or '*', ..] => null,
            _ when IsFileName(line) => (JsonFault.FileName, $"This is a file name, not the content of the file: {shown}."),
            _ => (JsonFault.PlainText, $"This is plain text, such as a title or a warning line, not JSON: {shown}."),
        };
    }

    private static (JsonFault, string) OfToken(InputBuffer input, long position, string rest, bool isStrict)
    {
        var before = input.Between(input.Start, position);
        var previous = LineJudge.TrimEnd(before) is [.., var last] ? (char)last : ' ';
        var shown = $"'{ErrorText.Excerpt(rest)}'";
        return rest.TrimStart((char)InputBuffer.BadByte) switch
        {
            [] when position == input.End => (JsonFault.CutOff, "The text is cut off: it ends in the middle of a value."),
            [] => (JsonFault.CutOff, "The line is cut off, or a quote is missing: it ends in the middle of a value."),
            _ when before is [.., (byte)'\\'] =>
                (JsonFault.Other, $"A backslash stands before {shown}, which is no escape. Write a backslash twice."),
            ['\'', ..] => (JsonFault.SingleQuotes, "JSON needs double quotes, and these are single quotes."),
            [>= '\u2018' and <= '\u201E', ..] => (JsonFault.Other, "JSON needs straight double quotes, and these are curly."),
            ['/', '/' or '*', ..] when isStrict => (JsonFault.NotStrict, "Strict JSON has no comments."),
            [']' or '}', ..] when isStrict && previous == ',' => (JsonFault.NotStrict, "Strict JSON has no trailing commas."),
            [< ' ', ..] => (JsonFault.Other, "A tab or other control character stands here. In a string it must be an escape."),
            [var first, ..] when char.IsLetter(first) => (JsonFault.Other,
                $"Unexpected {shown}. Keys and text need double quotes; the only bare words are true, false and null."),
            _ => (JsonFault.Other, $"Unexpected {shown}. A comma, colon, quote or bracket is missing or out of place."),
        };
    }

    private static bool IsFileName(string line) =>
        line is ['/' or '~', not ' ', ..] or ['.', '/' or '\\', ..] or [_, ':', '\\', ..] or ['\\', '\\', ..]
        || (!line.Contains(": ") && Array.Exists(FileEndings, ending => line.EndsWith(ending, StringComparison.OrdinalIgnoreCase)));

    private static long EndOfText(InputBuffer input, long end) =>
        input.Start + LineJudge.TrimEnd(input.Between(input.Start, end)).Length;

    private static string LineFrom(InputBuffer input, long position)
    {
        var text = input.Between(position, Math.Min(input.End, position + Glimpse));
        var length = text.IndexOfAny((byte)'\r', (byte)'\n');
        return Encoding.UTF8.GetString(length < 0 ? text : text.Slice(0, length));
    }
}
