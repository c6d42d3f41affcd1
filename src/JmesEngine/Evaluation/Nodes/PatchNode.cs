using System.Runtime.CompilerServices;
using JmesEngine.Errors;
using JmesEngine.Values;

namespace JmesEngine.Evaluation.Nodes;

/// <summary>A step of a patch's path: a name, an index, or every item that passes a filter, if there is one.</summary>
internal sealed record PatchStep(TextSpan Span, Key? Name = null, long? Index = null, Node? Filter = null);

/// <summary>
/// One entry of a <c>patch</c>. It gives a copy of the current value with the places on its path changed, and shares
/// all that it leaves alone. No <paramref name="replacement"/> means <c>DELETE</c>.
/// </summary>
internal sealed class PatchNode(PatchStep[] path, Node? replacement, Node? condition) : Node
{
    private enum Outcome
    {
        Unchanged,
        Replaced,
        Deleted,
    }

    public override Value Evaluate(in Value current, Scope scope)
    {
        var value = current;
        Change(ref value, 0, scope);
        return value;
    }

    public override Demand Need(Demand result, Demand[] slots)
    {
        foreach (var child in path.Select(step => step.Filter).Append(replacement).Append(condition))
        {
            child?.Need(Demand.All, slots);
        }

        return Demand.All;
    }

    private static JmesException WrongType(PatchStep step, ValueKind wanted, ValueKind found) => new(
        JmesErrorKind.InvalidType,
        $"This step of the patch needs {wanted.Phrase()}, but got {found.Phrase()}.",
        step.Span);

    private Outcome Change(ref Value value, int depth, Scope scope)
    {
        scope.CheckForStop();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (depth < path.Length)
        {
            if (depth == Limits.DataNesting)
            {
                throw Walk.TooDeep();
            }

            return path[depth].Name is { } name
                ? ChangeMember(ref value, name, depth, scope)
                : ChangeItems(ref value, depth, scope);
        }

        if (condition?.Evaluate(value, scope).IsTruthy == false)
        {
            return Outcome.Unchanged;
        }

        value = replacement?.Evaluate(value, scope) ?? Value.Null;
        return replacement is null ? Outcome.Deleted : Outcome.Replaced;
    }

    private Outcome ChangeMember(ref Value value, Key name, int depth, Scope scope)
    {
        var exists = value.TryGetMember(name, scope.IgnoreCase, out var member);
        var outcome = exists || replacement is not null ? Change(ref member, depth + 1, scope) : Outcome.Unchanged;
        if (outcome == Outcome.Unchanged)
        {
            return outcome;
        }

        if (value.Kind is not (ValueKind.Object or ValueKind.Null))
        {
            throw WrongType(path[depth], ValueKind.Object, value.Kind);
        }

        var key = exists ? value.SpellingOf(Value.From(name.Text), scope.IgnoreCase).GetString() : name.Text;
        var copy = new ObjectBuilder();
        if (!value.IsNull)
        {
            foreach (var other in value.Members)
            {
                if (outcome == Outcome.Replaced || other.Name != key)
                {
                    copy.Set(other.Name, other.Value);
                }
            }
        }

        if (outcome == Outcome.Replaced)
        {
            copy.Set(key, member);
        }

        value = Value.From(copy.ToView(value.View is ObjectView { IgnoresCase: true }));
        return Outcome.Replaced;
    }

    private Outcome ChangeItems(ref Value value, int depth, Scope scope)
    {
        var step = path[depth];
        if (value.Kind != ValueKind.Array)
        {
            return value.IsNull ? Outcome.Unchanged : throw WrongType(step, ValueKind.Array, value.Kind);
        }

        var copy = new List<Value>();
        var result = Outcome.Unchanged;
        var index = step.Index < 0 ? -(long)value.Count : 0;
        foreach (var original in value.Items)
        {
            // As in a projection, there is nothing below a null item.
            var isChosen = step.Index is null
                ? (!original.IsNull || depth == path.Length - 1)
                    && step.Filter?.Evaluate(original, scope).IsTruthy != false
                : step.Index == index++;
            var item = original;
            var outcome = isChosen ? Change(ref item, depth + 1, scope) : Outcome.Unchanged;
            result = outcome == Outcome.Unchanged ? result : Outcome.Replaced;
            if (outcome != Outcome.Deleted)
            {
                copy.Add(item);
            }
        }

        value = result == Outcome.Unchanged ? value : Value.From(copy);
        return result;
    }
}
