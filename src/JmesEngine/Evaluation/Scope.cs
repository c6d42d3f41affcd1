using JmesEngine.Functions;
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
}
