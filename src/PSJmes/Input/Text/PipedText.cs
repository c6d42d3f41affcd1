using JmesEngine;
using JmesEngine.Json;
using JmesEngine.Values;

namespace PSJmes.Input.Text;

/// <summary>Feeds consecutive strings to a reader: one reader for each file that Get-Content reads.</summary>
internal sealed class PipedText(QueryRun run) : IDocumentSink
{
    private DocumentReader? _reader;
    private LineMap? _lines;
    private ContentSource _previous;
    private ReplacementCheck? _replacements;

    public void Add(string text, ContentSource source)
    {
        if (source.StartsOverAfter(_previous))
        {
            EndStream();
        }

        _previous = source;
        if (_reader is null)
        {
            _reader = run.CreateReader(this, source.File, ReadHints.ForPipedText);
            _lines = new LineMap();
        }

        _lines!.Add(text, source);
        _reader.WriteLine(text, IsMisdecoded(text, source));
    }

    public bool IsMisdecoded(string text, ContentSource source) =>
        text.IndexOf(ReplacementCheck.Character) >= 0 && (_replacements ??= new ReplacementCheck(run)).IsMisdecoded(source.File);

    public void EndStream()
    {
        var reader = _reader;
        _reader = null;
        reader?.Complete();
    }

    bool IDocumentSink.OnDocument(in Value document) => run.OnDocument(document);

    void IDocumentSink.OnError(JmesException error) => run.OnError(_lines!.Relocate(error));
}
