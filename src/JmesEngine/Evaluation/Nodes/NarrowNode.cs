using JmesEngine.Functions;
using JmesEngine.Values;

namespace JmesEngine.Evaluation.Nodes;

/// <summary>
/// Stands before a filter on <c>key == sought</c>, and leaves of a <see cref="StableArray"/> only the items with that
/// key. The filter still tests them, so this only saves time. Any other value passes as it is.
/// </summary>
/// <param name="key">What an item is compared by. It reads nothing but the item, and keeps no tally.</param>
/// <param name="sought">The filter's own node for the other side, which does not read the item.</param>
internal sealed class NarrowNode(Node key, Node sought) : Node
{
    private readonly Func<Value, Scope, Value> _keyOf = (item, scope) => key.Evaluate(item, scope);

    /// <summary>The place of the comparison's tally, if it keeps one.</summary>
    public int? Step { get; init; }

    public bool IsKeyLeft { get; init; }

    public override Value Evaluate(in Value current, Scope scope)
    {
        // Where a wrong type is no error, a key cannot be worked out ahead of its test.
        if (current.View is not StableArray list || scope.HasMisfit is not null
            || list.By(this, _keyOf, scope, scope.Equality) is not { } lookup
            || Sought(scope) is not { } value
            || lookup.PositionsOf(value) is not { } positions)
        {
            return current;
        }

        if (Step is { } step)
        {
            lookup.NearMatches.Note(value, positions.Count > 0, ref scope.Tallies[step], IsKeyLeft);
        }

        var items = new List<Value>(positions.Count);
        foreach (var position in positions)
        {
            items.Add(current.ItemAt(position));
        }

        return Value.From(items);
    }

    // The filter after it asks for all that is read.
    public override Demand Need(Demand result, Demand[] slots) => result;

    // If it fails, the filter is to say so, and only if it gets that far.
    private Value? Sought(Scope scope)
    {
        try
        {
            return sought.Evaluate(Value.Null, scope);
        }
        catch (JmesException)
        {
            return null;
        }
    }
}
