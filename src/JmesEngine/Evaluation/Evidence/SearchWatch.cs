using JmesEngine.Tallying;
using JmesEngine.Values;

namespace JmesEngine.Evaluation.Evidence;

/// <summary>Watches a search for a name until it is found, for keys that resemble it.</summary>
internal sealed class SearchWatch(int step, string name)
{
    public void Note(in Value key, bool isMatch, Scope scope)
    {
        ref var tally = ref scope.Tallies[step];
        tally.Meet(ValueKind.Object);
        tally.HasHit |= isMatch;
        if (!tally.HasHit && !tally.Has(Clue.SimilarKey) && Lookalikes.Are(name, key))
        {
            tally.Note(Clue.SimilarKey, key.GetString());
        }
    }
}
