using JmesEngine.Tallying;
using JmesEngine.Values;

namespace JmesEngine.Evaluation.Evidence;

/// <summary>
/// A key that is worth a look in the object at hand, as long as another step has never found its name.
/// </summary>
/// <param name="Key">The key.</param>
/// <param name="Waits">That other step.</param>
/// <param name="Clue">What it means if the key is there.</param>
/// <param name="NotedOn">The step whose tally takes the clue.</param>
internal sealed record Lookout(Key Key, int Waits, Clue Clue, int NotedOn)
{
    /// <summary>Returns whether none of them is of any further use.</summary>
    public static bool LookAll(Lookout[] lookouts, in Value holder, Scope scope)
    {
        var areDone = true;
        foreach (var (key, waits, clue, notedOn) in lookouts)
        {
            if (!scope.Tallies[waits].HasHit && !scope.Tallies[notedOn].Has(clue))
            {
                areDone = false;
                if (Peek.HasKey(holder, key, scope))
                {
                    scope.Tallies[notedOn].Note(clue, key.Text);
                }
            }
        }

        return areDone;
    }
}
