using JmesEngine.Json;
using JmesEngine.Values;

namespace JmesEngine.Queries;

/// <summary>A sink that queries or gathers each document, and so can leave some of that to other threads.</summary>
internal interface IQuerySink : IDocumentSink
{
    /// <summary>Where the documents go if they are gathered.</summary>
    Gathering Gathering { get; }

    /// <summary>Is told that documents have been gathered on its behalf.</summary>
    void OnGathered();

    /// <summary>Takes the result in place of its document. Its memory is reused unless this returns true.</summary>
    bool OnResult(in Value result, ValueKind documentKind);
}
