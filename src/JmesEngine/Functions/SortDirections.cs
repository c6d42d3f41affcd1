namespace JmesEngine.Functions;

/// <summary>Which way a sort key runs: as a whole and, if it is a list, in each of its places.</summary>
internal sealed record SortDirections(bool IsDescending, bool[] OfParts)
{
    public static readonly SortDirections Rising = new(IsDescending: false, []);
}
