using JmesEngine.Evaluation.Folding;
using JmesEngine.Json;
using JmesEngine.Json.Building;
using JmesEngine.Json.Reading;

namespace JmesEngine.Queries;

/// <summary>The ways in which input reaches a <see cref="Query"/>.</summary>
internal static class QueryInput
{
    /// <summary>Starts one array, to be queried once all its items have come.</summary>
    public static Gathering Gather(this Query query) => new(query, query.Plan, query.Scope);

    /// <summary>A reader for one file or one stream of text, which keeps only what this query needs.</summary>
    public static DocumentReader CreateReader(this Query query, IDocumentSink sink, ReadOptions options)
    {
        var selector = options.IsGathered ? query.Plan.Selector.Items ?? Selector.Surface : query.Plan.Selector;
        var builder = new DocumentBuilder(selector, new ArraySinks(query.Scope), options.StretchSize);
        return new DocumentReader(builder, sink, options, query.Scope.Rules) { Batches = new PlainBatches() };
    }

    private sealed class PlainBatches : IBatches
    {
        public Batch ForItems(ISelection array) => new();

        public Batch ForDocuments() => new();
    }
}
