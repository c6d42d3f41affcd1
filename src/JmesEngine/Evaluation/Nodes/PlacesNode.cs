using JmesEngine.Errors;
using JmesEngine.Evaluation.Evidence;
using JmesEngine.Values;

namespace JmesEngine.Evaluation.Nodes;

/// <summary>
/// A projection that knows where each value lies, for <c>$key</c> and for searches. Unlike a pass, it needs its input
/// whole.
/// </summary>
internal sealed class PlacesNode(PlaceSource source, Node? test, Node then, TextSpan span) : Node
{
    public required int KeySlot { get; init; }

    /// <summary>Where the holder goes, if it differs from value to value.</summary>
    public int? ParentSlot { get; init; }

    public ListWatch? Watch { get; init; }

    public override Value Evaluate(in Value current, Scope scope)
    {
        try
        {
            var result = source.Of(current, scope) is { } places ? Project(places, scope) : Value.Null;
            Watch?.Note(current, result, scope);
            return result;
        }
        catch (JmesException error) when (error.Locate(span))
        {
            throw;
        }
    }

    public override Demand Need(Demand result, Demand[] slots)
    {
        var place = then.Need(result.OfItems ?? Demand.None, slots)
            | (test?.Need(Demand.Outline, slots) ?? Demand.None);
        return source.Need(place) | (Watch?.Need() ?? Demand.None);
    }

    private Value Project(IEnumerable<Place> places, Scope scope)
    {
        var results = new List<Value>();
        foreach (var place in places)
        {
            scope.CheckForStop();
            scope.Slots[KeySlot] = place.Key;
            if (ParentSlot is { } slot)
            {
                scope.Slots[slot] = place.Holder;
            }

            if (test?.Evaluate(place.Value, scope).IsTruthy != false
                && then.Evaluate(place.Value, scope) is { IsNull: false } result)
            {
                results.Add(result);
            }
        }

        return Value.From(results);
    }
}
