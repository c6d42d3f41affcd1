using JmesEngine.Functions;
using JmesEngine.Planning.Binding;
using JmesEngine.Values;

namespace JmesEngine.Evaluation;

/// <summary>All that changes while a plan runs. One thread uses it at a time.</summary>
internal sealed class Scope(
    int slotCount, int watchedCount, bool ignoreCase, IReadOnlyList<Value> variables, WalkRules rules)
    : CallContext(slotCount, ignoreCase, rules)
{
    [Flags]
    public enum Lookups : byte
    {
        None = 0,
        Missed = 1,
        Found = 2,
    }

    public IReadOnlyList<Value> Variables => variables;

    /// <summary>What has come of looking up each of the plan's watched names.</summary>
    public Lookups[] Watched { get; } = new Lookups[watchedCount];

    /// <summary>A scope of the same run for work that may not count, or that another thread does.</summary>
    public Scope Fork() => new(Slots.Length, Watched.Length, IgnoreCase, variables, Rules);

    /// <summary>Makes the work of a fork count. Forks are absorbed in the order of their input.</summary>
    public void Absorb(Scope fork)
    {
        for (var i = 0; i < Watched.Length; i++)
        {
            Watched[i] |= fork.Watched[i];
        }
    }
}
