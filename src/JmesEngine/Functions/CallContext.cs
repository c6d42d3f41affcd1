using JmesEngine.Tallying;
using JmesEngine.Values;

namespace JmesEngine.Functions;

/// <summary>What a function may know of the run that calls it.</summary>
internal abstract class CallContext(int slotCount, int stepCount, bool ignoreCase, WalkRules rules)
{
    private Headroom _headroom;

    /// <summary>
    /// The root, the values of <c>let</c> and the arguments of calls. The language has no recursion, so each of them
    /// has a place of its own.
    /// </summary>
    public Value[] Slots { get; } = new Value[slotCount];

    /// <summary>One for each step of the plan that keeps one.</summary>
    public StepTally[] Tallies { get; } = stepCount == 0 ? [] : new StepTally[stepCount];

    /// <summary>What runs the caller's own functions, in the order in which the plan was given them.</summary>
    public IReadOnlyList<OwnFunctionBody> OwnFunctions { get; set; } = [];

    public bool IgnoreCase { get; } = ignoreCase;

    public Equality Equality { get; } = new(ignoreCase, rules);

    public WalkRules Rules { get; } = rules;

    /// <summary>For each step of a loop: ends the run if it is to stop, or if memory is running out.</summary>
    public void CheckForStop()
    {
        Rules.CheckForStop();
        _headroom.Step();
    }
}
