using System.Runtime.CompilerServices;
using JmesEngine.Errors;
using JmesEngine.Evaluation.Evidence;
using JmesEngine.Values;

namespace JmesEngine.Evaluation.Patching;

/// <summary>
/// One entry of a <c>patch</c>. It gives a copy of the current value with the places on its path changed.
/// </summary>
internal sealed class PatchNode(PatchStep[] path, Assignment assignment, int keySlot, int parentSlot) : Node
{
    public override Value Evaluate(in Value current, Scope scope)
    {
        Lookout.LookAll(assignment.DocumentLookouts, current, scope);
        var value = current;
        Change(ref value, default, 0, scope);
        return value;
    }

    public override Demand Need(Demand result, Demand[] slots)
    {
        var inPath = path.Select(step =>
            (step as KeyPatchStep)?.Key ?? (step as EachPatchStep)?.Test ?? (step as DeepPatchStep)?.Test);
        foreach (var child in inPath.Concat(assignment.Children))
        {
            child?.Need(Demand.All, slots);
        }

        return Demand.All;
    }

    private Outcome Change(ref Value value, in Site site, int depth, Scope scope)
    {
        scope.CheckForStop();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (depth == path.Length)
        {
            Enter(site, scope);
            return assignment.Apply(ref value, !site.IsNew, site.Holder, scope);
        }

        return depth == Limits.DataNesting ? throw Walk.TooDeep() : path[depth] switch
        {
            NamePatchStep step => ChangeMember(ref value, step.Name, depth, scope),
            IndexPatchStep step => ChangeItem(ref value, step.Index, site.Holder, depth, scope),
            KeyPatchStep step => ChangeComputed(ref value, step, site, depth, scope),
            EachPatchStep step => ChangeEach(ref value, step, site.Holder, depth, scope),
            _ => ChangeAtAnyDepth(ref value, site, depth, scope),
        };
    }

    private Outcome ChangeMember(ref Value value, Key name, int depth, Scope scope)
    {
        var exists = value.TryGetMember(name, scope.IgnoreCase, out var member);
        (path[depth] as NamePatchStep)?.Watch?.Note(value, exists, scope);
        var fits = value.Kind is ValueKind.Object or ValueKind.Null;
        if ((!exists && assignment.Deletes) || (!fits && FollowsSearch(depth)))
        {
            return Outcome.Unchanged;
        }

        var key = exists ? value.SpellingOf(Value.From(name.Text), scope.IgnoreCase) : Value.From(name.Text);
        var outcome = Change(ref member, new Site(key, value, IsNew: !exists), depth + 1, scope);
        if (outcome == Outcome.Unchanged)
        {
            return outcome;
        }

        value = fits
            ? Containers.WithMember(value, key.GetString(), outcome, member)
            : throw WrongType(depth, ValueKind.Object, value.Kind);
        return Outcome.Replaced;
    }

    private Outcome ChangeItem(ref Value value, long index, Value holder, int depth, Scope scope)
    {
        var count = Fits(value, ValueKind.Array, depth) ? value.Count : 0;
        var position = index < 0 ? index + count : index;
        if (position < 0 || position >= count)
        {
            assignment.NoteMissingItem(scope);
            return Outcome.Unchanged;
        }

        return Containers.ChangeEach(ref value, (ref item, in key) => key.GetInt64() == position
            ? Change(ref item, new Site(key, holder), depth + 1, scope)
            : Outcome.Unchanged);
    }

    private Outcome ChangeComputed(ref Value value, KeyPatchStep step, in Site site, int depth, Scope scope)
    {
        Enter(site, scope);
        var key = step.Key.Evaluate(value, scope);
        if (key.Kind == ValueKind.String)
        {
            return ChangeMember(ref value, new Key(key.GetString()), depth, scope);
        }

        if (key.Kind == ValueKind.Number && Numbers.TryGetInteger(key, out var index))
        {
            return ChangeItem(ref value, index.IsInt64 ? index.GetInt64() : long.MaxValue, site.Holder, depth, scope);
        }

        throw new JmesException(
            JmesErrorKind.InvalidType,
            $"This step of the patch needs a string or a whole number as its key, but got {key.Kind.Phrase()}.",
            step.Span);
    }

    private Outcome ChangeEach(ref Value value, EachPatchStep step, Value holder, int depth, Scope scope)
    {
        holder = value.Kind == ValueKind.Object ? value : holder;
        return Fits(value, step.Kind, depth)
            ? Containers.ChangeEach(
                ref value, (ref child, in key) => ChangeIf(step.Test, ref child, new Site(key, holder), depth, scope))
            : Outcome.Unchanged;
    }

    // As in a query, a test is also put to the value itself. But only places below that value are changed.
    private Outcome ChangeAtAnyDepth(ref Value value, in Site site, int depth, Scope scope)
    {
        var step = (DeepPatchStep)path[depth];
        var below = ChangeBelow(ref value, site, new Walk(scope.Rules), depth, scope);
        var isHolder = step.Test is not null && depth < path.Length - 1;
        var own = isHolder ? ChangeIf(step.Test, ref value, site, depth, scope) : Outcome.Unchanged;
        return own == Outcome.Unchanged ? below : own;
    }

    // Inner places change first, so a new value is never searched.
    private Outcome ChangeBelow(ref Value value, in Site site, Walk walk, int depth, Scope scope)
    {
        if (!value.IsContainer || !walk.See(value).IsContainer)
        {
            return Outcome.Unchanged;
        }

        var step = (DeepPatchStep)path[depth];
        var holder = value.Kind == ValueKind.Object ? value : site.Holder;
        RuntimeHelpers.EnsureSufficientExecutionStack();
        walk.Enter(value, site.Key);
        var outcome = Containers.ChangeEach(ref value, (ref child, in key) =>
        {
            var childSite = new Site(key, holder);
            var inner = ChangeBelow(ref child, childSite, walk, depth, scope);
            var own = IsNamed(step, childSite, scope)
                ? ChangeIf(step.Test, ref child, childSite, depth, scope)
                : Outcome.Unchanged;
            return own == Outcome.Unchanged ? inner : own;
        });
        walk.Leave();
        return outcome;
    }

    private static bool IsNamed(DeepPatchStep step, in Site site, Scope scope)
    {
        if (step.Name.IsNull || site.Key.Kind != ValueKind.String)
        {
            return step.Name.IsNull;
        }

        var isMatch = site.Holder.IsFoundBy(site.Key, step.Name, scope.IgnoreCase);
        step.Watch?.Note(site.Key, isMatch, scope);
        return isMatch;
    }

    private Outcome ChangeIf(Node? test, ref Value child, in Site site, int depth, Scope scope)
    {
        // As in a projection, there is nothing below a null.
        if (child.IsNull && depth < path.Length - 1)
        {
            return Outcome.Unchanged;
        }

        Enter(site, scope);
        return test?.Evaluate(child, scope).IsTruthy == false
            ? Outcome.Unchanged
            : Change(ref child, site, depth + 1, scope);
    }

    private void Enter(in Site site, Scope scope) =>
        (scope.Slots[keySlot], scope.Slots[parentSlot]) = (site.Key, site.Holder);

    // A search meets values of every type, so one that the next step cannot take is passed over.
    private bool FollowsSearch(int depth) => depth > 0 && path[depth - 1] is DeepPatchStep;

    private bool Fits(in Value value, ValueKind wanted, int depth) =>
        value.Kind == wanted || value.IsNull || FollowsSearch(depth)
            ? value.Kind == wanted
            : throw WrongType(depth, wanted, value.Kind);

    private JmesException WrongType(int depth, ValueKind wanted, ValueKind found) => new(
        JmesErrorKind.InvalidType,
        $"This step of the patch needs {wanted.Phrase()}, but got {found.Phrase()}.",
        path[depth].Span,
        (wanted, found) switch
        {
            (ValueKind.Object, ValueKind.Array) when path[depth] is KeyPatchStep =>
                "The key is text. An index must be a number, as in [$i as int].",
            (ValueKind.Object, ValueKind.Array) => "Write [*] before it, for every item.",
            (ValueKind.Array, ValueKind.Object) => "Write .* for every member.",
            _ => null,
        });

    /// <summary>Where a value lies: its key or index, and the nearest object around it, as it was.</summary>
    private readonly record struct Site(Value Key, Value Holder, bool IsNew = false);
}
