namespace JmesEngine.Exploring.Finding;

/// <summary>
/// The members of one open object that have hits in them. If a key comes again the last value wins, and the path of
/// an earlier hit would lead elsewhere.
/// </summary>
internal sealed class MembersWithHits
{
    private const int MostKept = 50_000;

    private readonly Dictionary<string, (long Start, long End)> _marks = new(StringComparer.Ordinal);

    public void Add(string key, long start, long end, long firstWaiting)
    {
        if (_marks.Count == MostKept)
        {
            var delivered = _marks.Where(entry => entry.Value.End <= firstWaiting).Select(entry => entry.Key).ToList();
            delivered.ForEach(name => _marks.Remove(name));
        }

        _marks[key] = (start, end);
    }

    /// <summary>The marks between which the hits of that member lie, if it has any.</summary>
    public (long Start, long End)? Take(string key) =>
        _marks.TryGetValue(key, out var marks) && _marks.Remove(key) ? marks : null;
}
