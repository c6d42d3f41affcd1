namespace PSJmes.Output;

/// <summary>The parameters that say how results are written.</summary>
internal sealed record OutputForm(bool AsJson, bool Compress, bool AsHashtable, bool NoEnumerate)
{
    /// <summary>Whether an array is written element by element.</summary>
    public bool Enumerates => !AsJson && !NoEnumerate;
}
