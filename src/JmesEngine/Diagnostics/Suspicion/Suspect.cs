namespace JmesEngine.Diagnostics.Suspicion;

/// <summary>
/// A field name that is valid, but was probably meant as something else, as in <c>state == "running"</c>.
/// </summary>
/// <param name="Name">The warning is due if this name is looked up and never found.</param>
/// <param name="Message">The whole warning, with the fix.</param>
/// <param name="IsEvident">Whether the text alone is reason enough to warn.</param>
/// <param name="OnlyIfFound">Another name that the input must have for the warning to be due.</param>
internal sealed record Suspect(string Name, string Message, bool IsEvident, string? OnlyIfFound = null)
{
    /// <summary>Whether the warning is due on any input. The name is then no key's.</summary>
    public bool IsCertain { get; init; }
}
