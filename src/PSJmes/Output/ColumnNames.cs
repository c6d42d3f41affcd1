namespace PSJmes.Output;

/// <summary>
/// Names columns so that a PSCustomObject can hold them all: its names ignore case, and some are reserved. A path has
/// no space outside its quotes, so a name made here is never the path of another column.
/// </summary>
internal sealed class ColumnNames
{
    private readonly Dictionary<string, int> _uses = new(StringComparer.OrdinalIgnoreCase);

    public string NameOf(string path)
    {
        var name = ObjectConverter.IsReserved(path) ? $"\"{path}\"" : path;
        _uses.TryGetValue(name, out var earlierUses);
        _uses[name] = earlierUses + 1;
        return earlierUses == 0 ? name : FormattableString.Invariant($"{name} ({earlierUses + 1})");
    }
}
