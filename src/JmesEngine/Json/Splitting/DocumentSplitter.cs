using System.Text.Json;
using JmesEngine.Values;

namespace JmesEngine.Json;

/// <summary>
/// Finds the documents in a stream of text. A complete one is held back until what follows shows that it is no
/// fragment. DocumentSplitter.Recovery.cs deals with those that are broken.
/// </summary>
internal sealed partial class DocumentSplitter(
    InputBuffer input, DocumentBuilder builder, IDocumentSink sink, ReadOptions options)
{
    private State _state;
    private JsonReaderState _readerState;
    private DocumentStart _start;
    private bool _hasStartedAny;

    // The end of the first line of the document being read, once it is known to go on past it.
    private long? _firstLineEnd;

    // What lies between the last document and here.
    private bool _isOnNewLine = true;
    private int _indent;

    private Value? _held;
    private bool _heldMayBeFragment;

    // Whether it is so likely one that even a pause must not release it.
    private bool _heldIsSuspect;

    private enum State
    {
        BetweenDocuments,
        InDocument,
        Failing,
        SkippingLine,
        Judging,
        Ended,
    }

    /// <summary>How far the text has been read.</summary>
    public long Position { get; private set; }

    /// <summary>Whether the rest of the text is of no interest.</summary>
    public bool HasEnded => _state == State.Ended;

    private static ReadOnlySpan<byte> ByteOrderMark => [0xEF, 0xBB, 0xBF];

    /// <summary>Goes as far as the text allows.</summary>
    public void Run(Supply supply)
    {
        try
        {
            while (Step(supply))
            {
            }
        }
        finally
        {
            _ahead.Stop();
        }
    }

    // The length of the comment that the text starts with; 0 if it starts with none, null if it is too soon to tell.
    private static int? CommentLength(ReadOnlySpan<byte> text, bool isLast)
    {
        var isBlock = text.StartsWith("/*"u8);
        if (!isBlock && !text.StartsWith("//"u8))
        {
            return text.Length > 1 || isLast ? 0 : null;
        }

        var end = text.Slice(2).IndexOf(isBlock ? "*/"u8 : "\n"u8);
        if (end >= 0)
        {
            return end + (isBlock ? "/**/".Length : "//".Length);
        }

        // Only a line comment may end with the text.
        var lengthAtEnd = isBlock ? 0 : text.Length;
        return isLast ? lengthAtEnd : null;
    }

    // False if nothing more can be done with the text that is there.
    private bool Step(Supply supply) => _state switch
    {
        State.BetweenDocuments => FindDocument(supply),
        State.InDocument => (Position == _start.Position && TryTakeDocument()) || ReadDocument(supply == Supply.Ended),
        State.Failing => Explain(supply == Supply.Ended),
        State.SkippingLine => SkipLine(),
        State.Judging => Judge(supply == Supply.Ended),
        _ => false,
    };

    private bool FindDocument(Supply supply)
    {
        while (input.From(Position) is { Length: > 0 } rest)
        {
            var length = rest[0] switch
            {
                (byte)' ' or (byte)'\t' or (byte)'\r' or (byte)'\n' => 1,
                (byte)'/' when !options.IsStrict => CommentLength(rest, supply == Supply.Ended),
                0xEF when rest.StartsWith(ByteOrderMark) && (Position == 0 || !options.IsStrict) =>
                    ByteOrderMark.Length,
                _ => 0,
            };
            if (length is null)
            {
                return false;
            }

            if (length == 0)
            {
                StartDocument(rest[0]);
                return true;
            }

            var endsLine = length == 1 ? rest[0] == '\n' : rest.Slice(0, length.Value).IndexOf((byte)'\n') >= 0;
            _isOnNewLine |= endsLine;
            _indent = endsLine ? 0 : _indent + (length == 1 ? 1 : 0);
            Position += length.Value;
        }

        if (supply == Supply.Ended && options.IsStrict && !_hasStartedAny)
        {
            Abort(options.Error(JsonFault.Empty, "There is no JSON value.", (1, 1)));
        }
        else if (supply == Supply.Ended
            || (supply == Supply.Paused && _isOnNewLine && !_heldIsSuspect && !options.IsStrict))
        {
            Release(mayReuseMemory: true);
        }

        return false;
    }

    private void StartDocument(byte first)
    {
        if (_isOnNewLine && !options.IsStrict && !(_heldMayBeFragment && LineShape.IsStray(first)))
        {
            _lines.NoteNewLine();
            Release(mayReuseMemory: true);
        }

        _start = new DocumentStart(Position, first, _indent, _isOnNewLine);
        (_state, _firstLineEnd, _linesAreKept) = (State.InDocument, null, true);
        if ((options.IsStrict && _hasStartedAny) || _lines.IsFragment(_start))
        {
            Fail(Position, FaultKind.Misplaced);
            return;
        }

        _hasStartedAny = true;
        _readerState = new JsonReaderState(ReaderOptions(depth: 0));
        builder.Start();
    }

    private JsonReaderOptions ReaderOptions(int depth) => new()
    {
        MaxDepth = Limits.DataNesting - depth,
        AllowTrailingCommas = !options.IsStrict,
        CommentHandling = options.IsStrict ? JsonCommentHandling.Disallow : JsonCommentHandling.Skip,
    };

    private bool ReadDocument(bool isLast)
    {
        try
        {
            return ReadTokens(isLast);
        }
        catch (Exception fault) when (JmesException.FromExhaustion(fault) is { } error)
        {
            Abort(error);
            return false;
        }
    }

    private bool ReadTokens(bool isLast)
    {
        var split = ItemSplit;
        var text = input.Between(Position, Math.Max(Position, split ?? input.End));
        var reader = new Utf8JsonReader(text, isLast, _readerState);
        builder.PausesAtItem = !isLast && _ahead.IsWorthStarting(Position);
        bool isComplete;
        try
        {
            isComplete = builder.Feed(ref reader);
        }
        catch (JsonException fault)
        {
            FailAt(fault, ref reader, text);
            return true;
        }

        NoteLines(Position + reader.BytesConsumed);
        Position += reader.BytesConsumed;
        if (isComplete)
        {
            Hold(builder.Document);
        }
        else if (isLast)
        {
            Fail(input.End, FaultKind.Inside);
        }
        else
        {
            _readerState = reader.CurrentState;
            var isAtItemEnd = reader.BytesConsumed > 0
                && reader.TokenType is JsonTokenType.EndObject or JsonTokenType.EndArray;
            return split is null ? isAtItemEnd && TryReadItemsAhead() : TakeItems();
        }

        return true;
    }

    private void NoteLines(long end)
    {
        if (_firstLineEnd is null && input.Between(Position, end).IndexOf((byte)'\n') is >= 0 and var distance)
        {
            _firstLineEnd = Position + distance;
        }
    }

    private void Hold(in Value document)
    {
        // A document that is still held stands on the same line, and its memory lies below this one's.
        MoveHeldAside();
        var isOneLine = _firstLineEnd is null;
        _heldIsSuspect = _lines.IsSuspect(_start, Position, isOneLine);
        _lines.NoteDocument(_start, isOneLine);
        (_held, _heldMayBeFragment) = (document, _heldIsSuspect || !isOneLine);
        (_state, _isOnNewLine, _indent) = (State.BetweenDocuments, false, 0);
    }

    private void Release(bool mayReuseMemory)
    {
        if (_held is { } document)
        {
            _held = null;
            ReleaseScalars();
            if (!sink.OnDocument(document) && mayReuseMemory)
            {
                builder.Discard();
            }
        }
    }
}
