using System.Text.Json;
using JmesEngine.Compatibility;
using JmesEngine.Values;

namespace JmesEngine.Json;

// After an error, reading goes on at the next line if the text is JSON Lines, and ends if it is not. A line that is
// cut off between two tokens only fails in one of the lines after it, so those are kept, to be read again.
internal sealed partial class DocumentSplitter
{
    private const int MostLinesKept = 64;
    private const int MostBytesKept = 8 * 1024 * 1024;

    private readonly LineJudge _lines = new();
    private bool _linesAreKept;
    private BadLine _badLine;

    // For a document that failed after its first line: the error if the text is JSON Lines, and the error if it is not.
    private (JmesException AsLine, JmesException AsDocument)? _undecided;

    /// <summary>The first position that may have to be read again.</summary>
    public long KeepFrom
    {
        get
        {
            if (_state != State.InDocument || _firstLineEnd is not { } lineEnd || !_linesAreKept)
            {
                return Position;
            }

            _linesAreKept = Position - lineEnd <= MostBytesKept
                && input.Between(lineEnd, Position).Count((byte)'\n') <= MostLinesKept;
            return _linesAreKept ? lineEnd : Position;
        }
    }

    /// <summary>Ends the text with an error. A document that a line ending has closed still counts.</summary>
    public void Abort(JmesException error)
    {
        if (_state == State.BetweenDocuments && _isOnNewLine && !options.IsStrict)
        {
            Release(mayReuseMemory: false);
        }

        (_state, _held) = (State.Ended, null);
        sink.OnError(error);
    }

    private void FailAt(JsonException fault, ref Utf8JsonReader reader, ReadOnlySpan<byte> text)
    {
        if (JsonText.IsTooDeep(ref reader, text))
        {
            var position = Position + reader.BytesConsumed;
            var (line, column) = input.PlaceOf(position);
            var error = new JmesException(JmesErrorKind.LimitExceeded, Walk.TooDeep().Reason)
            {
                File = options.File,
                Line = line,
                Column = column,
            };
            Fail(error, position, isAtEnd: false);
            return;
        }

        var isAtTop = reader.CurrentDepth == 0 && reader.TokenType is not (JsonTokenType.StartArray or JsonTokenType.StartObject);
        FailAt(Position + FaultOffset.Find(fault, text, _readerState), isAtTop);
    }

    private void FailAt(long position, bool isAtTop) =>
        Fail(Diagnosis.Of(input, position, _start, isAtTop, options), position, isAtEnd: position == input.End);

    private void Fail(JmesException error, long position, bool isAtEnd)
    {
        NoteLines(position);
        _held = null;
        var isPastFirstLine = _firstLineEnd is not null;
        var mayResume = !options.IsStrict && _lines.MayBeLines && (!isPastFirstLine || AreLinesStillKept(position));
        if (!mayResume)
        {
            Abort(error);
            return;
        }

        _badLine = new BadLine(_start, Diagnosis.IsProse(input, _start), isPastFirstLine, isAtEnd);
        if (_firstLineEnd is { } lineEnd)
        {
            _badLine = _badLine.EndingWith(input.Between(input.Start, lineEnd));
            _undecided = (Diagnosis.OfCutLine(input, lineEnd, options), error);
            (_state, Position) = (State.Judging, lineEnd + 1);
        }
        else
        {
            (_state, Position) = (State.SkippingLine, position);
            _badLine = _badLine.EndingWith(input.Between(input.Start, position));
            sink.OnError(error);
        }
    }

    // The answer must not depend on where blocks happened to end, so the bounds are applied at the error itself.
    private bool AreLinesStillKept(long position)
    {
        Position = position;
        return KeepFrom == _firstLineEnd;
    }

    private bool SkipLine()
    {
        var rest = input.From(Position);
        var length = rest.IndexOf((byte)'\n');
        _badLine = _badLine.EndingWith(length < 0 ? rest : rest.Slice(0, length));
        Position += length < 0 ? rest.Length : length + 1;
        _state = length < 0 ? State.SkippingLine : State.Judging;
        return length >= 0;
    }

    private bool Judge(bool isLast)
    {
        var rest = input.From(Position);
        var seesAll = isLast || rest.Length >= MostBytesKept;
        if (_lines.ResumesAfter(_badLine, rest.Slice(0, Math.Min(rest.Length, MostBytesKept)), seesAll) is not { } resumes)
        {
            return false;
        }

        (_state, _isOnNewLine, _indent) = (resumes ? State.BetweenDocuments : State.Ended, true, 0);
        if (_undecided is { } errors)
        {
            _undecided = null;
            sink.OnError(resumes ? errors.AsLine : errors.AsDocument);
        }

        return true;
    }
}
