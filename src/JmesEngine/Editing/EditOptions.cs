using System.Text;
using JmesEngine.Json;

namespace JmesEngine.Editing;

internal sealed record EditOptions
{
    public ReadOptions Reading { get; init; } = new();

    /// <summary>The encoding of a text that does not show its own.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>How many changes are described. All are made.</summary>
    public int ChangesKept { get; init; } = int.MaxValue;

    /// <summary>Whether the text is known to be JSON Lines, though it may have only one line yet.</summary>
    public bool IsLines { get; init; }
}
