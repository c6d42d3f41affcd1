using System.Text.Json;
using JmesEngine.Values;

namespace JmesEngine.Json;

/// <summary>Takes the tokens of one document after the other.</summary>
internal interface ITokenSink
{
    /// <summary>What stands for the document, once <see cref="Feed"/> has returned true.</summary>
    Value Document { get; }

    /// <summary>Begins a document. The one before may have been left unfinished.</summary>
    void Start();

    /// <summary>Reads tokens until the document is complete, and then returns true, or until there are none.</summary>
    bool Feed(ref Utf8JsonReader reader);

    /// <summary>Reuses the memory of the document last started, to which nothing may refer any more.</summary>
    void Discard();
}
