using JmesEngine.Values;

namespace JmesEngine.Evaluation;

/// <summary>All that changes while a plan runs. One thread uses it at a time.</summary>
internal sealed class Scope(Plan plan, IReadOnlyList<Value> variables, WalkRules rules)
{
    [Flags]
    public enum Lookups : byte
    {
        None = 0,
        Missed = 1,
        Found = 2,
    }

    /// <summary>
    /// The root, the values of <c>let</c> and the arguments of calls. The language has no recursion, so each of them
    /// has a place of its own.
    /// </summary>
    public Value[] Slots { get; } = new Value[plan.SlotCount];

    public IReadOnlyList<Value> Variables => variables;

    /// <summary>What has come of looking up each of the plan's watched names.</summary>
    public Lookups[] Watched { get; } = new Lookups[plan.WatchedNames.Count];

    public bool IgnoreCase { get; } = plan.IgnoreCase;

    public Equality Equality { get; } = new(plan.IgnoreCase, rules);

    public WalkRules Rules => rules;

    public void CheckForStop() => rules.CheckForStop();
}
