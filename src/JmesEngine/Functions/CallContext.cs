using JmesEngine.Values;

namespace JmesEngine.Functions;

/// <summary>What a function may know of the run that calls it.</summary>
internal abstract class CallContext(int slotCount, bool ignoreCase, WalkRules rules)
{
    /// <summary>
    /// The root, the values of <c>let</c> and the arguments of calls. The language has no recursion, so each of them
    /// has a place of its own.
    /// </summary>
    public Value[] Slots { get; } = new Value[slotCount];

    public bool IgnoreCase { get; } = ignoreCase;

    public Equality Equality { get; } = new(ignoreCase, rules);

    public WalkRules Rules { get; } = rules;

    public void CheckForStop() => Rules.CheckForStop();
}
