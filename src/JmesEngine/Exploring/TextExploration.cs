using System.Text.Json;
using JmesEngine.Json;
using JmesEngine.Json.Reading;
using JmesEngine.Values;

namespace JmesEngine.Exploring;

/// <summary>Shows an explorer one file or one stream of text, and tells it which documents were valid.</summary>
internal sealed class TextExploration : ITokenSink, ITokenSource
{
    // More than recovery from a bad line ever reads a second time.
    private const long LongDocument = 10_000_000;

    private readonly IExplorer _explorer;
    private readonly LineCounter _lines;
    private long _endOfLastDocument;
    private long _documentStart;
    private long _tokenOffset;

    public TextExploration(IExplorer explorer, IDocumentSink sink, ReadOptions options, WalkRules rules)
    {
        _explorer = explorer;
        Reader = new DocumentReader(this, sink, options, rules);
        _lines = new LineCounter(Reader.Input);
        RejectWaiting();
    }

    public DocumentReader Reader { get; }

    public Value Document { get; private set; }

    long? ITokenSource.Line => _lines.LineOf(Reader.Position + _tokenOffset);

    /// <summary>For a document that the reader has delivered.</summary>
    public void Accept(in Value document) =>
        _explorer.Accept(document.View is EndMark end ? end.Mark : document.GetInt64());

    /// <summary>For an error: the reader will deliver none of the documents that it was holding back.</summary>
    public void RejectWaiting()
    {
        _explorer.Reject(0);
        _endOfLastDocument = _explorer.Mark;
    }

    Value ITokenSource.ValueOf(Token scalar) => scalar.ToValue();

    void ITokenSink.Start()
    {
        _explorer.Reject(_endOfLastDocument);
        _explorer.Start(this);
        _documentStart = Reader.Position;
    }

    void ITokenSink.Discard()
    {
    }

    bool ITokenSink.Feed(ref Utf8JsonReader reader)
    {
        while (reader.Read())
        {
            _tokenOffset = reader.TokenStartIndex;
            var type = reader.TokenType;
            if (type == JsonTokenType.PropertyName)
            {
                _explorer.Key(new Token(ValueKind.String, reader.ValueSpan, reader.ValueIsEscaped));
            }
            else if (type is JsonTokenType.StartObject or JsonTokenType.StartArray)
            {
                _explorer.Open(type == JsonTokenType.StartObject ? ValueKind.Object : ValueKind.Array);
            }
            else if (EndValue(ref reader, type))
            {
                return true;
            }
        }

        if (Reader.Position + reader.BytesConsumed - _documentStart > LongDocument)
        {
            _explorer.Hurry();
        }

        return false;
    }

    private static ValueKind KindOf(JsonTokenType scalar) => scalar switch
    {
        JsonTokenType.String => ValueKind.String,
        JsonTokenType.Number => ValueKind.Number,
        JsonTokenType.Null => ValueKind.Null,
        _ => ValueKind.Boolean,
    };

    // Returns whether the value is the document.
    private bool EndValue(ref Utf8JsonReader reader, JsonTokenType type)
    {
        var isContainer = type is JsonTokenType.EndObject or JsonTokenType.EndArray;
        if (isContainer)
        {
            _explorer.Close();
        }
        else
        {
            _explorer.Scalar(new Token(KindOf(type), reader.ValueSpan, reader.ValueIsEscaped));
        }

        if (reader.CurrentDepth > 0)
        {
            return false;
        }

        // The reader is warier of a scalar, which may be the start of prose.
        _endOfLastDocument = _explorer.Mark;
        Document = isContainer ? Value.From(new EndMark(_endOfLastDocument)) : Value.From(_endOfLastDocument);
        return true;
    }

    /// <summary>Stands for an array or an object, by where the notes about it end.</summary>
    private sealed class EndMark(long mark) : ArrayView
    {
        public long Mark => mark;

        public override int Count => 0;

        public override bool TryGetItem(int index, out Value item)
        {
            item = Value.Null;
            return false;
        }
    }
}
