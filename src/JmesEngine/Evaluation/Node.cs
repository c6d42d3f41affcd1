using JmesEngine.Values;

namespace JmesEngine.Evaluation;

/// <summary>A piece of a plan. It is immutable: all state is in the <see cref="Scope"/>.</summary>
internal abstract class Node
{
    public abstract Value Evaluate(in Value current, Scope scope);

    /// <summary>
    /// What this node reads of the current value, given what will be read of its result. It asks each of its
    /// children exactly once, those that run later first, and they add to <paramref name="slots"/> what they read
    /// there.
    /// </summary>
    public abstract Demand Need(Demand result, Demand[] slots);

    protected static Demand NeedOfAll(Node[] nodes, Demand result, Demand[] slots)
    {
        var need = Demand.None;
        foreach (var node in nodes)
        {
            need |= node.Need(result, slots);
        }

        return need;
    }
}
