using JmesEngine.Tallying;
using JmesEngine.Values;

namespace JmesEngine.Functions;

/// <summary>Finds <see cref="Mismatches"/> against a list that is looked up by hash, without going through it.</summary>
internal sealed class NearMatches(ValueIndex list)
{
    // The first scalar of each spelling, case and type aside, and the first value of each type.
    private Dictionary<string, Value>? _bySpelling;
    private Value[] _ofEachKind = [];

    /// <summary>The list is the left side.</summary>
    public void Note(in Value sought, bool hasMatch, ref StepTally tally, bool isListData = true)
    {
        tally.HasHit |= hasMatch;
        if (tally.HasHit || SpellingOf(sought) is not { } spelling)
        {
            return;
        }

        _bySpelling ??= Index();
        if (_bySpelling.TryGetValue(spelling, out var near))
        {
            Mismatches.Note(near, sought, ref tally, isListData);
        }

        foreach (var sample in _ofEachKind)
        {
            Mismatches.Note(sample, sought, ref tally, isListData);
        }
    }

    private static string? SpellingOf(in Value value) =>
        value.IsNull || value.IsContainer ? null : Casts.ToText(value, WalkRules.Plain).Trim();

    private Dictionary<string, Value> Index()
    {
        var bySpelling = new Dictionary<string, Value>(StringComparer.OrdinalIgnoreCase);
        for (var i = list.Values.Count - 1; i >= 0; i--)
        {
            if (SpellingOf(list.Values[i]) is { } spelling)
            {
                bySpelling[spelling] = list.Values[i];
            }
        }

        _ofEachKind = [.. list.Values.GroupBy(value => value.Kind).Select(kind => kind.First())];
        return bySpelling;
    }
}
