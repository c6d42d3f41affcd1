using JmesEngine.Values;

namespace JmesEngine.Evaluation;

/// <summary>A piece of a plan. It is immutable: all state is in the <see cref="Scope"/>.</summary>
internal abstract class Node
{
    public abstract Value Evaluate(in Value current, Scope scope);

    /// <summary>The same, and it may reuse the memory of an earlier result of its own that nothing holds.</summary>
    public virtual Value EvaluateOver(in Value spent, in Value current, Scope scope) => Evaluate(current, scope);

    /// <summary>
    /// What this node reads of the current value, given what is read of its result. What it reads of a slot is added to
    /// <paramref name="slots"/>. Ask each child exactly once, in the reverse order of evaluation, so that all loads of
    /// a slot are known before the node that stores it is asked.
    /// </summary>
    public abstract FieldSet Requires(FieldSet result, FieldSet[] slots);

    protected static FieldSet RequiredByAll(Node[] nodes, FieldSet result, FieldSet[] slots)
    {
        var required = FieldSet.None;
        foreach (var node in nodes)
        {
            required |= node.Requires(result, slots);
        }

        return required;
    }
}
