namespace PSJmes.Input;

/// <summary>The parameters that say what a document is, and whether the names of live objects ignore case.</summary>
internal sealed record InputForm(bool Slurp, bool PerItem, bool RawInput, bool StrictJson, bool IgnoresCase);
