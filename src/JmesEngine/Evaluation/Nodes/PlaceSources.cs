using JmesEngine.Evaluation.Evidence;
using JmesEngine.Evaluation.Passes;
using JmesEngine.Values;

namespace JmesEngine.Evaluation.Nodes;

/// <summary>Which values a <see cref="PlacesNode"/> goes over.</summary>
internal abstract class PlaceSource
{
    /// <summary>Null if the value is of a type that has none.</summary>
    public abstract IEnumerable<Place>? Of(Value current, Scope scope);

    /// <summary>What is read of the value, given what is read of each place.</summary>
    public abstract Demand Need(Demand place);
}

/// <summary>The items of a list, or of a slice of it. When flattened, an item has its index in its own list.</summary>
internal sealed class ItemPlaces(Slice? slice = null, bool flattens = false) : PlaceSource
{
    public override IEnumerable<Place>? Of(Value current, Scope scope)
    {
        if (current.Kind != ValueKind.Array)
        {
            return null;
        }

        var places = ItemsOf(current);
        return flattens
            ? places.SelectMany(place => place.Value.Kind == ValueKind.Array ? ItemsOf(place.Value) : [place])
            : slice?.Of(places, offset: 0, places.Count) ?? places;
    }

    public override Demand Need(Demand place) => Demand.ForItems(flattens ? place | Demand.ForItems(place) : place);

    private static List<Place> ItemsOf(in Value array) =>
        [.. array.ToList().Select((item, index) => new Place(item, Value.From(index), Value.Null))];
}

internal sealed class MemberPlaces : PlaceSource
{
    public override IEnumerable<Place>? Of(Value current, Scope scope) =>
        current.Kind == ValueKind.Object ? MembersOf(current) : null;

    public override Demand Need(Demand place) => Demand.ForEveryMember(place);

    private static IEnumerable<Place> MembersOf(Value holder)
    {
        foreach (var member in holder.Members)
        {
            yield return new Place(member.Value, member.Key, holder);
        }
    }
}

/// <summary>Every value below one, or only those under a name; and if asked, that value itself.</summary>
internal sealed class DeepPlaces(Name? name, SearchWatch? watch, bool includesSelf) : PlaceSource
{
    private readonly Value _name = Value.From(name?.Key.Text);

    public override IEnumerable<Place>? Of(Value current, Scope scope) =>
        current.IsContainer || (includesSelf && !current.IsNull) ? Below(current, scope) : null;

    public override Demand Need(Demand place) => Demand.All;

    private IEnumerable<Place> Below(Value root, Scope scope)
    {
        var descendants = new Descendants(root, scope.Rules);
        if (includesSelf)
        {
            yield return descendants.Current;
        }

        while (descendants.MoveNext())
        {
            if (name is null || IsNamed(descendants.Current, scope))
            {
                yield return descendants.Current;
            }
        }
    }

    private bool IsNamed(in Place place, Scope scope)
    {
        if (place.Key.Kind != ValueKind.String)
        {
            return false;
        }

        var isMatch = place.Holder.IsFoundBy(place.Key, _name, scope.IgnoreCase);
        watch?.Note(place.Key, isMatch, scope);
        return isMatch;
    }
}
