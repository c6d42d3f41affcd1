using JmesEngine.Values;

namespace JmesEngine.Evaluation;

/// <summary>Separate items, queried as one array. They are only stored if the plan cannot take them as they come.</summary>
internal sealed class Gathering(Query query, Plan plan, Scope scope)
{
    private readonly ArraySink _items = new(plan.Selector.Passes, scope);
    private JmesException? _failure;

    /// <summary>Returns whether anything holds on to a part of the item. An error waits for <see cref="Finish"/>.</summary>
    public bool Add(in Value item)
    {
        try
        {
            return _failure is null && _items.Add(item);
        }
        catch (Exception fault) when (JmesException.FromExhaustion(fault) is { } error)
        {
            _failure = error;
            return true;
        }
    }

    /// <summary>If the plan is a plain filter or projection, hands over the items of its result so far.</summary>
    public IReadOnlyList<Value> TakeReady() => plan.Root is ArrayPass { Reduction: null } pass && _items.Folded is { } folded
        ? folded.TakeCollected(pass)
        : Array.Empty<Value>();

    /// <summary>The result, less the items that were taken.</summary>
    public Value Finish() => _failure is null ? query.Evaluate(_items.Finish()) : throw _failure;
}
