using System.Runtime.CompilerServices;

namespace PSJmes.Input.Live;

/// <summary>For each property that has held a PSCustomObject, the name of one note that this object had.</summary>
internal sealed class KnownNotes
{
    // Past this the names are data, such as ids, and not the shape of the data.
    private const int MostHolders = 256;

    private readonly StrongBox<string?> _elsewhere = new();
    private readonly Dictionary<string, StrongBox<string?>> _byHolder = new(StringComparer.Ordinal);

    public StrongBox<string?> Under(string holder)
    {
        if (holder.Length > 0 && _byHolder.TryGetValue(holder, out var name))
        {
            return name;
        }

        return holder.Length > 0 && _byHolder.Count < MostHolders ? _byHolder[holder] = new() : _elsewhere;
    }
}
