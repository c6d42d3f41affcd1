using JmesEngine.Json.Building;
using JmesEngine.Values;

namespace JmesEngine.Json.Sharing;

/// <summary>
/// The stretches of one batch after another. They are short, since whoever takes a batch may hold on to one value in
/// it, and with that to its stretch.
/// </summary>
internal sealed class ReusedStretches(int usualSize) : Stretches(usualSize / 16, usualSize + (usualSize / 4))
{
    private readonly List<JsonRows> _all = [];
    private int _used;

    public override JsonRows First() => Reuse() ?? Note(base.First());

    public override JsonRows After(JsonRows full) => Reuse() ?? Note(base.After(full));

    /// <summary>Ends a batch. Its stretches serve the next, unless something holds on to them.</summary>
    public void Release(bool areHeld)
    {
        if (areHeld)
        {
            _all.RemoveRange(0, _used);
        }

        _used = 0;
    }

    private JsonRows? Reuse()
    {
        if (_used == _all.Count)
        {
            return null;
        }

        var rows = _all[_used++];
        rows.Truncate(default);
        return rows;
    }

    private JsonRows Note(JsonRows rows)
    {
        _all.Add(rows);
        _used++;
        return rows;
    }
}
