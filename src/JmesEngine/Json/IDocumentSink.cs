using JmesEngine.Json.Reading;
using JmesEngine.Values;

namespace JmesEngine.Json;

/// <summary>Takes what a <see cref="DocumentReader"/> finds.</summary>
internal interface IDocumentSink
{
    /// <summary>Takes a whole, valid document. Its memory is reused unless this returns true.</summary>
    bool OnDocument(in Value document);

    void OnError(JmesException error);
}
