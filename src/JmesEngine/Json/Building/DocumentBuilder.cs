using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using JmesEngine.Values;
using RowKind = JmesEngine.Values.JsonRows.RowKind;

namespace JmesEngine.Json.Building;

/// <summary>
/// Turns tokens into a value, keeping only what a <see cref="Selector"/> asks for. It can stop at any token and go on
/// later, and it does not recurse. What is kept goes into a stretch of rows; DocumentBuilder.Spilling.cs deals with
/// containers that outgrow one.
/// </summary>
internal sealed partial class DocumentBuilder(Selector root, IArraySinks? sinks, int stretchSize) : ITokenSink
{
    private const int NotSkipping = -1;

    private JsonRows _rows = new(rowCapacity: 16, byteCapacity: 128);
    private Frame[] _frames = new Frame[4];
    private int _depth;
    private int _skippedDepth;

    // What to keep of the next value; null to skip it.
    private Selector? _next;
    private Mark _documentStart;

    public Value Document { get; private set; }

    public Selector Root => root;

    /// <summary>The stretch that is being filled.</summary>
    public JsonRows Rows => _rows;

    /// <summary>The number of containers that are open and kept.</summary>
    public int Depth => _depth;

    public void Start()
    {
        (_depth, _spilledDepth, _skippedDepth, _next) = (0, 0, NotSkipping, root);
        _documentStart = MarkBoundary();
    }

    public void Discard() => Rewind(_documentStart);

    public bool Feed(ref Utf8JsonReader reader)
    {
        while ((_skippedDepth == NotSkipping || Skip(ref reader)) && reader.Read())
        {
            var token = reader.TokenType;
            if (token == JsonTokenType.PropertyName)
            {
                ReadKey(ref reader);
            }
            else if (token is JsonTokenType.EndObject or JsonTokenType.EndArray)
            {
                if (Close() || (PausesAtItem && NextItem is not null))
                {
                    return _depth == 0;
                }
            }
            else if (token is JsonTokenType.StartObject or JsonTokenType.StartArray)
            {
                if (_next is null)
                {
                    _skippedDepth = reader.CurrentDepth;
                }
                else
                {
                    Open(_next, token == JsonTokenType.StartObject);
                }
            }
            else if (_next is not null)
            {
                AddScalar(ref reader, token);
                if (Complete(_rows.RowCount - 1))
                {
                    return true;
                }
            }
        }

        return false;
    }

    // Skipped tokens are still read, so the whole document is validated.
    private bool Skip(ref Utf8JsonReader reader)
    {
        var depth = _skippedDepth;
        while (reader.Read())
        {
            if (reader.CurrentDepth == depth)
            {
                _skippedDepth = NotSkipping;
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReadKey(ref Utf8JsonReader reader)
    {
        if (reader.ValueIsEscaped)
        {
            ReadEscapedKey(Escapes.Decode(reader.ValueSpan));
            return;
        }

        var key = reader.ValueSpan;
        _next = _frames[_depth - 1].Selector.ForKey(key);
        if (_next is not null)
        {
            _rows.Add(RowKind.Utf8, key, Key.HashOf(key));
        }
    }

    private void ReadEscapedKey(string key)
    {
        var utf8 = Encoding.UTF8.GetBytes(key);
        var selector = _frames[_depth - 1].Selector;
        var isWellFormed = CodePoints.IsWellFormed(key);
        _next = isWellFormed ? selector.ForKey(utf8) : selector.ForKey(key);
        if (_next is not null && isWellFormed)
        {
            _rows.Add(RowKind.Utf8, utf8, Key.HashOf(utf8));
        }
        else if (_next is not null)
        {
            _rows.AddUtf16(key, Key.HashOf(utf8));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddScalar(ref Utf8JsonReader reader, JsonTokenType token)
    {
        if (token == JsonTokenType.String && reader.ValueIsEscaped)
        {
            AddEscapedString(ref reader);
        }
        else if (token is JsonTokenType.String or JsonTokenType.Number)
        {
            _rows.Add(token == JsonTokenType.String ? RowKind.Utf8 : RowKind.Number, reader.ValueSpan);
        }
        else
        {
            _rows.Add(token switch
            {
                JsonTokenType.True => RowKind.True,
                JsonTokenType.False => RowKind.False,
                _ => RowKind.Null,
            });
        }
    }

    private void AddEscapedString(ref Utf8JsonReader reader)
    {
        if (Escapes.MayHoldSurrogates(reader.ValueSpan) && Escapes.Decode(reader.ValueSpan) is var text
            && !CodePoints.IsWellFormed(text))
        {
            _rows.AddUtf16(text, hash: 0);
        }
        else
        {
            _rows.Commit(RowKind.Utf8, reader.CopyString(_rows.Reserve(reader.ValueSpan.Length)));
        }
    }

    private void Open(Selector selector, bool isObject)
    {
        if (_depth == _frames.Length)
        {
            Array.Resize(ref _frames, 2 * _depth);
        }

        ref var frame = ref _frames[_depth++];
        frame.Selector = selector;
        frame.IsObject = isObject;
        frame.Row = _rows.RowCount;
        frame.Count = 0;
        _rows.Add(isObject ? RowKind.Object : RowKind.Array);
        _next = isObject ? null : selector.Items;
    }

    private bool Close()
    {
        if (_depth-- == _spilledDepth)
        {
            return CloseSpilled();
        }

        ref var frame = ref _frames[_depth];
        _rows.Close(frame.Row, frame.Count);
        return Complete(frame.Row);
    }

    /// <summary>Hands the value at a row to its container. Returns true if it is the document.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Complete(int row)
    {
        if (_depth == _spilledDepth)
        {
            var isMember = _depth > 0 && _frames[_depth - 1].IsObject;
            return CompleteOutsideRows(_rows.ValueAt(row), isMember ? _rows.NameAt(row - 1) : null);
        }

        ref var parent = ref _frames[_depth - 1];
        parent.Count++;
        if (!parent.IsObject)
        {
            _next = parent.Selector.Items;
        }

        if (_rows.End.Size > stretchSize + (stretchSize >> 2))
        {
            Spill();
        }

        return false;
    }

    /// <summary>A container that is open and kept.</summary>
    private struct Frame
    {
        public Selector Selector;
        public bool IsObject;

        // While it is in the rows.
        public int Row;
        public int Count;

        // Once it has spilled.
        public Accumulator? Items;
        public ObjectBuilder? Members;
        public string? Key;
        public Mark ChildStart;
    }
}
