using JmesEngine.Values;

namespace JmesEngine.Evaluation;

/// <summary>
/// Makes an array of items as they arrive: folded, if there are passes to fold it with, or else stored.
/// </summary>
internal sealed class ArraySink(ArrayPass[] passes, Scope? scope) : Collector
{
    public FoldedArray? Folded { get; } = passes.Length == 0 ? null : new FoldedArray(passes, scope!);

    public override bool Add(in Value item) => Folded?.Add(item) ?? base.Add(item);

    public override Value Finish() => Folded is null ? base.Finish() : Value.From(Folded);
}
