using System.Text.Json;

namespace JmesEngine.Json;

/// <summary>The first line of a document that failed.</summary>
/// <param name="Start">How it begins.</param>
/// <param name="IsProse">Whether it does not look like JSON at all.</param>
/// <param name="FailedLater">Whether the error lay in a later line.</param>
/// <param name="FailedAtEnd">Whether the error was the end of the text.</param>
/// <param name="LastByte">Its last byte that is no white space.</param>
internal readonly record struct BadLine(DocumentStart Start, bool IsProse, bool FailedLater, bool FailedAtEnd, byte LastByte = 0)
{
    public BadLine EndingWith(ReadOnlySpan<byte> text) =>
        LineJudge.TrimEnd(text) is { Length: > 0 } trimmed ? this with { LastByte = trimmed[trimmed.Length - 1] } : this;
}

/// <summary>
/// Tells JSON Lines with a bad line from one broken document, whose inner lines may look like documents too. In doubt
/// it says that the document is broken: lines left unread come with an error, but a fragment would be a wrong answer.
/// </summary>
internal sealed class LineJudge
{
    private const int MostTitleLines = 10;

    // How the lines begin, once one has shown that the text is JSON Lines.
    private DocumentStart? _record;
    private DocumentStart? _unconfirmed;
    private bool _followsBadLine;

    private enum LineKind
    {
        /// <summary>An array or object, and nothing else.</summary>
        Record,

        /// <summary>Looks like the inside of a document.</summary>
        Inner,
        Other,
    }

    /// <summary>False once a document has taken several lines.</summary>
    public bool MayBeLines { get; private set; } = true;

    public static ReadOnlySpan<byte> TrimEnd(ReadOnlySpan<byte> text)
    {
        var length = text.Length;
        while (length > 0 && IsSpace(text[length - 1]))
        {
            length--;
        }

        return text.Slice(0, length);
    }

    public void NoteDocument(in DocumentStart start, bool isOneLine)
    {
        MayBeLines &= isOneLine;
        _followsBadLine = false;
        _unconfirmed = start.StartsLine ? start : _unconfirmed;
    }

    /// <summary>A line counts as a record once the next has begun with no error in between.</summary>
    public void NoteNewLine() => (_record, _unconfirmed) = (_unconfirmed ?? _record, null);

    /// <summary>Whether a value that is about to be read is indented below a bad line, and so belongs to that.</summary>
    public bool IsFragment(in DocumentStart start) =>
        _followsBadLine && start.Indent > _record?.Indent && !Diagnosis.StartsNoValue(start.FirstByte);

    /// <summary>Whether reading goes on after a bad line, judged by the text after it. Null if that takes more text.</summary>
    public bool? ResumesAfter(in BadLine bad, ReadOnlySpan<byte> rest, bool seesAll)
    {
        _unconfirmed = null;
        var resumes = _record is { } record ? ResumesLines(bad, record, rest, seesAll) : StartsLines(bad, rest, seesAll);
        _followsBadLine = resumes == true;
        return resumes;
    }

    private static bool IsSpace(byte unit) => unit is (byte)' ' or (byte)'\t' or (byte)'\r' or (byte)'\n';

    private static bool? ResumesLines(in BadLine bad, in DocumentStart record, ReadOnlySpan<byte> rest, bool seesAll)
    {
        if (!bad.FailedLater)
        {
            return true;
        }

        if (!TryTakeLine(ref rest, seesAll, out var next))
        {
            return seesAll ? true : null;
        }

        var opensArrayOfThese = bad.Start.FirstByte == '[' && record.FirstByte != '[' && !bad.IsProse;
        return !opensArrayOfThese && Classify(next, record.Indent) != LineKind.Inner;
    }

    // With no good line before it, only a record after it, and a few more bad lines at most, can show that.
    private bool? StartsLines(in BadLine bad, ReadOnlySpan<byte> rest, bool seesAll)
    {
        var opensMore = bad.LastByte == '[' || (!bad.FailedLater && !bad.IsProse && bad.LastByte is (byte)',' or (byte)'{');
        if (opensMore || bad.FailedAtEnd || bad.Start.FirstByte == '<')
        {
            return false;
        }

        for (var i = 0; i < MostTitleLines; i++)
        {
            if (!TryTakeLine(ref rest, seesAll, out var line))
            {
                return seesAll ? false : null;
            }

            var kind = Classify(line, indent: 0);
            if (kind == LineKind.Record && (bad.IsProse || bad.Start.FirstByte != '[' || line[0] == '['))
            {
                _record = new DocumentStart(0, line[0], Indent: 0, StartsLine: true);
                return true;
            }

            if (kind != LineKind.Other || line[line.Length - 1] is (byte)'[' or (byte)'{')
            {
                return false;
            }
        }

        return false;
    }

    // The next line that is not blank, without its ending.
    private static bool TryTakeLine(ref ReadOnlySpan<byte> rest, bool seesAll, out ReadOnlySpan<byte> line)
    {
        line = default;
        while (line.IsEmpty && !rest.IsEmpty)
        {
            var length = rest.IndexOf((byte)'\n');
            if (length < 0 && !seesAll)
            {
                return false;
            }

            line = TrimEnd(length < 0 ? rest : rest.Slice(0, length));
            rest = length < 0 ? default : rest.Slice(length + 1);
        }

        return !line.IsEmpty;
    }

    private static LineKind Classify(ReadOnlySpan<byte> line, int indent)
    {
        var ownIndent = 0;
        while (IsSpace(line[ownIndent]))
        {
            ownIndent++;
        }

        var first = line[ownIndent];
        var opens = first is (byte)'{' or (byte)'[';
        var valueLength = LengthOfValue(line);
        if (valueLength == line.Length && ownIndent <= indent)
        {
            return opens ? LineKind.Record : LineKind.Other;
        }

        var isInner = valueLength == line.Length
            || (valueLength > 0 && line[valueLength] is (byte)',' or (byte)']' or (byte)'}')
            || first is (byte)'"' or (byte)',' or (byte)':' or (byte)']' or (byte)'}'
            || (ownIndent > indent && (opens || first is (byte)'/' or (byte)'\'' || line[line.Length - 1] is (byte)',' or (byte)'[' or (byte)'{'));
        return isInner ? LineKind.Inner : LineKind.Other;
    }

    // Where the value that a line starts with ends; 0 if it starts with none.
    private static int LengthOfValue(ReadOnlySpan<byte> line)
    {
        var reader = new Utf8JsonReader(line, new JsonReaderOptions { MaxDepth = Limits.DataNesting, AllowTrailingCommas = true });
        try
        {
            return reader.Read() && reader.TrySkip() ? (int)reader.BytesConsumed : 0;
        }
        catch (JsonException)
        {
            return 0;
        }
    }
}
