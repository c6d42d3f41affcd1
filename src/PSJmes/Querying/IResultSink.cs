using JmesEngine;
using JmesEngine.Values;

namespace PSJmes.Querying;

/// <summary>Takes what a query gives.</summary>
internal interface IResultSink
{
    /// <summary>Whether the elements of a result are wanted as they come, ahead of the rest of it.</summary>
    bool TakesElements { get; }

    /// <summary>Is told before another document is queried.</summary>
    void BeforeNext();

    /// <summary>Takes a result that may wait for the warnings about it. Returns whether it is kept.</summary>
    bool Offer(in Value result);

    void Write(in Value result);

    void WriteElement(in Value element);

    void WriteError(JmesException error);

    /// <summary>Is told that the input has ended.</summary>
    /// <param name="last">The result for what was gathered, less the elements that were written.</param>
    /// <param name="lacksSlurp">Whether a list expression ran on each of several documents that are no lists.</param>
    void Complete(in Value? last, bool lacksSlurp);
}
