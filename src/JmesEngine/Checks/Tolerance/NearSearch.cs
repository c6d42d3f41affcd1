using JmesEngine.Evaluation;
using JmesEngine.Functions;
using JmesEngine.Values;

namespace JmesEngine.Checks.Tolerance;

/// <summary>Searches the operands of a failed test for two scalars by which it holds in another reading.</summary>
/// <param name="Role">The test.</param>
/// <param name="Furthest">Null for the tolerant reading. For the loose one, how far apart two texts may be.</param>
/// <param name="IsLeftData">For the loose reading: whether the left text is the data's, and not the query's.</param>
internal readonly record struct NearSearch(Role Role, Distance? Furthest = null, bool IsLeftData = true)
{
    public NearMiss? Find(in Value left, in Value right)
    {
        var search = Role == Role.Containment && left.Kind == ValueKind.Array
            ? this with { Role = Role.Membership }
            : this;
        return search.MayFind(left, right) ? search.FindClosest(left, right) : null;
    }

    /// <summary>Rules out nearly all operands that have no near miss, without allocating.</summary>
    public bool MayFind(in Value left, in Value right)
    {
        if (Role != Role.Membership || !left.IsContainer)
        {
            // like() ignores case already.
            var hasOneReading = Role == Role.Wildcard && Furthest is null && Parts.AreTidyTexts(left, right);
            return !hasOneReading && MayPair(left, right, lists: 0);
        }

        if (left.Kind == ValueKind.Object)
        {
            foreach (var member in left.Members)
            {
                if (MayPair(member.Key, right, lists: 1))
                {
                    return true;
                }
            }
        }
        else if (Parts.CanReadItems(left))
        {
            foreach (var item in left.Items)
            {
                if (MayPair(item, right, lists: 1))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private bool MayPair(in Value left, in Value right, int lists)
    {
        if (left.IsContainer || right.IsContainer)
        {
            return left.IsContainer
                ? !right.IsContainer && MayFindIn(left, right, isLeft: true, lists)
                : MayFindIn(right, left, isLeft: false, lists: 0);
        }

        // Two numbers that the strict test has compared are no closer in another reading.
        var wereCompared = Role == Role.Equality || lists == 1;
        return !(wereCompared && left.Kind == right.Kind && left.Kind != ValueKind.String) && MayBeAlike(left, right);
    }

    // Visits what Parts.Of would list.
    private bool MayFindIn(in Value operand, in Value scalar, bool isLeft, int lists)
    {
        if (!operand.IsContainer)
        {
            return isLeft ? MayBeAlike(operand, scalar) : MayBeAlike(scalar, operand);
        }

        if (operand.View is ObjectView { IsOpenEnded: true })
        {
            return true;
        }

        if (operand.Kind == ValueKind.Object)
        {
            foreach (var member in operand.Members)
            {
                if (member.Value is { IsContainer: false } value && MayFindIn(value, scalar, isLeft, lists))
                {
                    return true;
                }
            }
        }
        else if (Parts.CanReadItems(operand) && lists < Parts.MostLists)
        {
            foreach (var item in operand.Items)
            {
                if (MayFindIn(item, scalar, isLeft, lists + 1))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private bool MayBeAlike(in Value left, in Value right)
    {
        if (left.IsNull || right.IsNull)
        {
            return false;
        }

        return Furthest is null
            ? Tolerant.MayHold(Role, left, right)
            : Parts.IsJoined(left) || Parts.IsJoined(right) || DistanceOf(left, right) is not null;
    }

    private NearMiss? FindClosest(in Value left, in Value right)
    {
        var expectedLists = Role == Role.Membership ? 1 : 0;
        var subjects = Role == Role.Membership && left.Kind == ValueKind.Object ? Parts.KeysOf(left) : Parts.Of(left);
        var searches = Parts.Of(right);

        // The comma in the pattern \d{1,3} joins no list.
        if (Role == Role.Regex && right.Kind == ValueKind.String && right.GetString().Contains("{"))
        {
            searches.RemoveAll(part => part.IsJoined);
        }

        NearMiss? closest = null;
        foreach (var a in subjects)
        {
            foreach (var b in searches)
            {
                // One side at a time is taken apart: two lists that share an item are not alike.
                if (a.IsWrapped(expectedLists) && b.IsWrapped(expectedLists: 0))
                {
                    break;
                }

                if (LikenessOf(a.Value, b.Value) is { } likeness && (closest is null || likeness < closest.Likeness))
                {
                    closest = new NearMiss(a.ToPart(expectedLists), b.ToPart(), likeness)
                    {
                        Reading = Furthest is null ? Reading.Tolerant : Reading.Loose,
                        Distance = DistanceOf(a.Value, b.Value),
                    };
                }
            }
        }

        return closest;
    }

    private Likeness? LikenessOf(in Value left, in Value right)
    {
        if (Furthest is null)
        {
            return Tolerant.WhyHolds(Role, left, right);
        }

        return DistanceOf(left, right) is null ? null : Likeness.Similar;
    }

    private Distance? DistanceOf(in Value left, in Value right)
    {
        if (Furthest is not { } furthest || left.Kind != ValueKind.String || right.Kind != ValueKind.String)
        {
            return null;
        }

        // contains('GRS', sku) has its arguments the wrong way round.
        if (!IsLeftData && Role.IsOfText() && Role != Role.Regex && left.IsTruthy
            && Tolerant.WhyHolds(Role, right, left) is not null)
        {
            return Distance.Form;
        }

        var (given, data) = IsLeftData ? (right, left) : (left, right);
        return SimilarTexts.Between(Role, Chars.Of(given), Chars.OfOther(data), furthest);
    }
}
