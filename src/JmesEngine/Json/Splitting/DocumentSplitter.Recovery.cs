using System.Text.Json;
using JmesEngine.Compatibility;
using JmesEngine.Values;

namespace JmesEngine.Json;

// After an error, reading goes on at the next line if the text is JSON Lines, and ends if it is not. A line that is
// cut off between two tokens only fails in one of the lines after it, so those are kept, to be read again. Every look
// back or ahead has a fixed bound, so that nothing depends on where blocks happen to end.
internal sealed partial class DocumentSplitter
{
    private const int MostLinesKept = 64;
    private const int MostBytesKept = 8 * 1024 * 1024;
    private const int MostScalarsHeld = 1024;

    private readonly LineJudge _lines = new(input);

    // Those before the held document on its line. They may turn out to be the start of prose: 10 20 files copied.
    private readonly List<Value> _heldScalars = [];

    private bool _linesAreKept;
    private Fault _fault;
    private BadLine _badLine;

    // For a document that failed after its first line: the error if the text is JSON Lines, and the error if it is not.
    private (JmesException AsLine, JmesException AsDocument)? _undecided;

    /// <summary>The first position that may have to be read again.</summary>
    public long KeepFrom => _state == State.InDocument && KeptLineEnd(Position) is { } lineEnd ? lineEnd : Position;

    /// <summary>Ends the text with an error. The held document goes too: a bad checksum may be about it.</summary>
    public void Abort(JmesException error)
    {
        (_state, _held) = (State.Ended, null);
        sink.OnError(error);
    }

    /// <summary>The end of the document's first line, if the text from there to a position is still kept.</summary>
    private long? KeptLineEnd(long position)
    {
        if (_firstLineEnd is not { } lineEnd || !_linesAreKept)
        {
            return null;
        }

        _linesAreKept = position - lineEnd <= MostBytesKept
            && input.Between(lineEnd, position).Count((byte)'\n') <= MostLinesKept;
        return _linesAreKept ? lineEnd : null;
    }

    /// <summary>Makes room for the next document of the same line.</summary>
    private void MoveHeldAside()
    {
        if (_held is { IsContainer: false } scalar && _heldScalars.Count < MostScalarsHeld)
        {
            _heldScalars.Add(scalar);
        }
        else
        {
            Release(mayReuseMemory: false);
        }
    }

    private void ReleaseScalars()
    {
        foreach (var scalar in _heldScalars)
        {
            sink.OnDocument(scalar);
        }

        _heldScalars.Clear();
    }

    private void FailAt(JsonException fault, ref Utf8JsonReader reader, ReadOnlySpan<byte> text)
    {
        if (JsonText.IsTooDeep(ref reader, text))
        {
            Fail(Position + reader.BytesConsumed, FaultKind.TooDeep);
            return;
        }

        var isInside = JsonText.OpenCount(ref reader) > 0;
        var isCutOff = reader.IsFinalBlock && FaultOffset.IsOnlyCutOff(text, _readerState);
        var offset = isCutOff ? text.Length : FaultOffset.Find(fault, text, _readerState);
        Fail(Position + offset, isInside ? FaultKind.Inside : FaultKind.AtTop);
    }

    private void Fail(long position, FaultKind kind)
    {
        NoteLines(position);
        _heldScalars.Clear();
        (_held, _fault, _state) = (null, new Fault(position, kind, _start), State.Failing);
        Position = KeptLineEnd(position) ?? position;
    }

    private bool Explain(bool isLast)
    {
        if (!isLast && !Diagnosis.SeesEnough(input, _fault))
        {
            return false;
        }

        var error = Diagnosis.Of(input, _fault, options);
        var isAtEnd = _fault.Position == input.End;
        var isOpenComment = _start.FirstByte == '/' && isAtEnd;
        if (options.IsStrict || !_lines.MayBeLines || !_linesAreKept || isOpenComment)
        {
            Abort(error);
            return false;
        }

        _badLine = new BadLine(_start, _fault.Position, FailedLater: _firstLineEnd is not null, isAtEnd);
        _badLine = _badLine.EndingWith(Diagnosis.TextBefore(input, Position));
        _state = State.SkippingLine;
        if (_badLine.FailedLater)
        {
            _undecided = (Diagnosis.OfCutLine(input, Position, options), error);
        }
        else
        {
            sink.OnError(error);
        }

        return true;
    }

    private bool SkipLine()
    {
        var rest = input.From(Position);
        var length = rest.IndexOf((byte)'\n');
        _badLine = _badLine.EndingWith(length < 0 ? rest : rest.Slice(0, length));
        Position += length < 0 ? rest.Length : length + 1;
        if (length >= 0)
        {
            _state = State.Judging;
            _lines.Begin(_badLine, Position);
        }

        return length >= 0;
    }

    private bool Judge(bool isLast)
    {
        if (_lines.Resumes(isLast) is not { } resumes)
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
