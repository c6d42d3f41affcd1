using JmesEngine.Errors;
using JmesEngine.Evaluation;
using JmesEngine.Planning;
using JmesEngine.Values;

namespace JmesEngine.Queries;

/// <summary>One run of a plan, over any number of documents, on one thread.</summary>
internal sealed class Query(Plan plan, IReadOnlyList<Value> variables, WalkRules rules)
{
    private readonly Scope _scope = new(plan.SlotCount, plan.WatchedNames.Count, plan.IgnoreCase, variables, rules);

    public Plan Plan => plan;

    public Scope Scope => _scope;

    public Value Evaluate(in Value document) => Evaluate(plan.Root, document);

    public Value Evaluate(Node partOfPlan, in Value current)
    {
        try
        {
            return partOfPlan.Evaluate(current, _scope);
        }
        catch (Exception fault) when (Faults.Translate(fault, plan.Text) is { } error)
        {
            throw error;
        }
    }

    /// <summary>The warnings for suspect names that were looked up and never found, in all documents so far.</summary>
    public List<string> Warnings()
    {
        var warnings = new List<string>();
        foreach (var suspect in plan.Suspects)
        {
            if ((suspect.IsCertain || LookupsOf(suspect.Name) == Scope.Lookups.Missed)
                && (suspect.OnlyIfFound is null || (LookupsOf(suspect.OnlyIfFound) & Scope.Lookups.Found) != 0))
            {
                warnings.Add(suspect.Message);
            }
        }

        return warnings;
    }

    private Scope.Lookups LookupsOf(string name) => _scope.Watched[plan.WatchedNames.IndexOf(name, ignoreCase: false)];
}
