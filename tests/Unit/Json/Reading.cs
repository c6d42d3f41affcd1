#nullable enable

using System.Text;
using JmesEngine;
using JmesEngine.Evaluation;
using JmesEngine.Json;
using JmesEngine.Values;

namespace PSJmes.Tests.Unit.Json;

/// <summary>All that a query gives on one text. The fuzzer uses this too.</summary>
internal sealed class Reading : IDocumentSink
{
    private readonly Query _query;
    private readonly DocumentReader _reader;

    public Reading(ReadOptions? options = null, string expression = "@")
    {
        _query = new Query(Plan.Get(expression, JmesDialect.Extended, ignoreCase: false, []), [], WalkRules.Plain);
        _reader = _query.CreateReader(this, options ?? new ReadOptions());
    }

    /// <summary>As compact JSON.</summary>
    public List<string> Results { get; } = [];

    public List<JmesException> Errors { get; } = [];

    /// <summary>The results and the places of the errors, in their order: <c>1 !2:8 3</c>.</summary>
    public string Summary => string.Join(' ', Events);

    /// <summary>The summary, and what the errors say.</summary>
    public string Report => string.Join('\n', Errors.Select(error => error.Reason).Prepend(Summary));

    private List<string> Events { get; } = [];

    public Reading OfFile(string text) => OfFile(Encoding.UTF8.GetBytes(text));

    public Reading OfFile(byte[] bytes, Encoding? encoding = null) => OfFile(new MemoryStream(bytes), encoding);

    public Reading OfFile(Stream stream, Encoding? encoding = null)
    {
        _reader.ReadAll(stream, encoding);
        return this;
    }

    /// <summary>Splits the text as Get-Content does, and pipes it.</summary>
    public Reading OfLines(string text)
    {
        using var lines = new StringReader(text);
        while (lines.ReadLine() is { } line)
        {
            Pipe(line);
        }

        return Complete();
    }

    public Reading Pipe(string text)
    {
        _reader.WriteLine(text);
        return this;
    }

    public Reading Complete()
    {
        _reader.Complete();
        return this;
    }

    bool IDocumentSink.OnDocument(in Value document)
    {
        try
        {
            Results.Add(JsonText.Format(_query.Evaluate(document)));
        }
        catch (JmesException error)
        {
            Results.Add(error.Kind.ToString());
        }

        Events.Add(Results[^1]);
        return false;
    }

    void IDocumentSink.OnError(JmesException error)
    {
        Errors.Add(error);
        Events.Add($"!{error.Line}:{error.Column}");
    }
}
