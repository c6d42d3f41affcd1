using System.Text;
using JmesEngine;
using JmesEngine.Evaluation;
using JmesEngine.Json;
using JmesEngine.Values;

namespace PSJmes.Tests.Unit;

/// <summary>Runs a query the ways that a host does. Each gives compact JSON, or the message of the error.</summary>
internal sealed class Reading(string expression, bool ignoreCase = false)
{
    private readonly Query _query = new(Plan.Get(expression, JmesDialect.Extended, ignoreCase, []), [], WalkRules.Plain);

    /// <summary>Reads all of the document first, with no help from the plan.</summary>
    public string Whole(string json)
    {
        Assert.True(JsonText.TryParse(json, out var document));
        return Describe(() => _query.Evaluate(document));
    }

    /// <summary>Reads one document, keeping only what the plan needs.</summary>
    public string Streamed(string json, ReadOptions options) => Streamed(Encoding.UTF8.GetBytes(json), options);

    public string Streamed(byte[] json, ReadOptions options)
    {
        var results = new List<string>();
        var sink = new Sink(
            document =>
            {
                results.Add(Describe(() => _query.Evaluate(document)));
                return false;
            },
            error => results.Add(error.Message));
        _query.CreateReader(sink, options).ReadAll(new MemoryStream(json), encoding: null);
        return string.Join("\n", results);
    }

    /// <summary>Reads JSON Lines as the items of one array.</summary>
    public string Gathered(string lines, ReadOptions options) => Gathered(Encoding.UTF8.GetBytes(lines), options);

    public string Gathered(byte[] lines, ReadOptions options)
    {
        var gathering = _query.Gather();
        var errors = new StringBuilder();
        var sink = new Sink(document => gathering.Add(document), error => errors.AppendLine(error.Message));
        _query.CreateReader(sink, options with { IsGathered = true }).ReadAll(new MemoryStream(lines), encoding: null);
        return errors + Describe(gathering.Finish);
    }

    private static string Describe(Func<Value> evaluate)
    {
        try
        {
            return JsonText.Format(evaluate());
        }
        catch (JmesException error)
        {
            return error.Message;
        }
    }

    private sealed class Sink(Func<Value, bool> onDocument, Action<JmesException> onError) : IDocumentSink
    {
        public bool OnDocument(in Value document) => onDocument(document);

        public void OnError(JmesException error) => onError(error);
    }
}
