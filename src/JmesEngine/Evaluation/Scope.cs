using System.Runtime.CompilerServices;
using JmesEngine.Functions;
using JmesEngine.Planning.Binding;
using JmesEngine.Values;

namespace JmesEngine.Evaluation;

/// <summary>All that changes while a plan runs. One thread uses it at a time.</summary>
internal sealed class Scope(
    int slotCount, int stepCount, bool ignoreCase, IReadOnlyList<Value> variables, WalkRules rules)
    : CallContext(slotCount, stepCount, ignoreCase, rules)
{
    public IReadOnlyList<Value> Variables => variables;

    /// <summary>How many results the plan works out once.</summary>
    public int OnceCount { get; init; }

    public Remembered? Remembered => OnceCount == 0 ? null
        : field?.Age == Age.Value ? field
        : field = new Remembered(Slots.Length, OnceCount) { Age = Age.Value };

    /// <summary>How often the variables may have changed. All forks share it.</summary>
    private StrongBox<long> Age { get; init; } = new();

    /// <summary>The lists that are only a variable or a literal, which all forks share with their indexes.</summary>
    public StableArray?[] SharedLists { get; init; } = [];

    /// <summary>The full path of the document's file, if it has one.</summary>
    public string? File { get; set; }

    /// <summary>
    /// In the test of a search, whether a value has had a wrong type. Elsewhere null, and that is an error. A search
    /// meets values of every type, and an exception for each would cost a thousand times its work.
    /// </summary>
    public bool? HasMisfit { get; set; }

    /// <summary>A scope of the same run for work that may not count, or that another thread does.</summary>
    public Scope Fork()
    {
        var fork = new Scope(Slots.Length, Tallies.Length, IgnoreCase, variables, Rules)
        {
            File = File,
            OwnFunctions = OwnFunctions,
            OnceCount = OnceCount,
            SharedLists = SharedLists,
            Age = Age,
        };

        // A step that has proved sound need not be watched again.
        for (var i = 0; i < Tallies.Length; i++)
        {
            (fork.Tallies[i].HasHit, fork.Tallies[i].IsSettled) = (Tallies[i].HasHit, Tallies[i].IsSettled);
        }

        return fork;
    }

    /// <summary>Drops all that was worked out once, here and in every fork.</summary>
    public void ForgetResults()
    {
        Age.Value++;
        Array.Clear(SharedLists, 0, SharedLists.Length);
    }

    /// <summary>Makes the work of a fork count. Forks are absorbed in the order of their input.</summary>
    public void Absorb(Scope fork)
    {
        for (var i = 0; i < Tallies.Length; i++)
        {
            Tallies[i].Absorb(fork.Tallies[i]);
        }
    }

    /// <summary>Takes note of a value of a wrong type. False if that is an error here.</summary>
    public bool TryExcuseMisfit()
    {
        HasMisfit = HasMisfit is null ? null : true;
        return HasMisfit is not null;
    }
}
