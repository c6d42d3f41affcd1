using JmesEngine.Values;

namespace JmesEngine.Evaluation;

/// <summary><c>[start:stop:step]</c>, without the projection that follows it.</summary>
internal sealed class SliceReduction(Slice slice, bool takesStrings) : Reduction
{
    public override Value Apply(in Value whole, Scope scope) => whole.Kind switch
    {
        ValueKind.Array => Start(scope).Reduce(whole, scope),
        ValueKind.String when takesStrings => Value.From(CodePoints.Encode(slice.Of(CodePoints.Decode(whole.GetString())))),
        _ => Value.Null,
    };

    public override Accumulator Start(Scope scope) => new SliceAccumulator(slice);

    public override Demand NeedOfItems(Demand result, Demand[] slots) => result.OfItems ?? Demand.None;
}

/// <summary>Bounds that count from the end when negative, and a step that is not zero.</summary>
internal sealed record Slice(long? Start, long? Stop, long Step)
{
    public List<T> Of<T>(IReadOnlyList<T> items) => Of(items, 0, items.Count);

    /// <summary>The slice of a sequence of that length, of which <paramref name="held"/> starts at an offset.</summary>
    public List<T> Of<T>(IReadOnlyList<T> held, long offset, long length)
    {
        var (first, last) = Step > 0 ? (0, length) : (-1, length - 1);
        var start = Clamp(Start) ?? (Step > 0 ? first : last);
        var stop = Clamp(Stop) ?? (Step > 0 ? last : first);
        var step = Math.Max(-length - 1, Math.Min(length + 1, Step));
        var result = new List<T>();
        for (var i = start; step > 0 ? i < stop : i > stop; i += step)
        {
            result.Add(held[(int)(i - offset)]);
        }

        return result;

        long? Clamp(long? bound) =>
            bound is { } at ? Math.Max(first, Math.Min(last, at < 0 ? at + length : at)) : null;
    }
}

/// <summary>Holds only the stretch of items that a slice can still come to cover.</summary>
internal sealed class SliceAccumulator(Slice slice) : Accumulator
{
    private readonly Queue<Value> _held = new();
    private readonly long _first = slice is { Step: > 0, Start: >= 0 and var start } ? start : 0;
    private readonly long _end = slice is { Step: > 0, Stop: >= 0 and var stop } ? stop : long.MaxValue;
    private readonly long _mostHeld = slice is { Step: > 0, Start: < 0 and > -int.MaxValue and var start } ? -start : int.MaxValue;
    private long _dropped;
    private long _count;

    public override bool Add(in Value item)
    {
        var index = _count++;
        IsDecided = _count >= _end && slice.Start is null or >= 0;
        if (index < _first || index >= _end)
        {
            return false;
        }

        _held.Enqueue(item);
        if (_held.Count > _mostHeld)
        {
            _held.Dequeue();
            _dropped++;
        }

        return true;
    }

    public override Value Finish() => Value.From(slice.Of(_held.ToArray(), _first + _dropped, _count));
}
