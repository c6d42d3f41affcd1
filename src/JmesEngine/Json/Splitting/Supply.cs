namespace JmesEngine.Json.Splitting;

/// <summary>Whether more text will come.</summary>
internal enum Supply
{
    MoreFollows,

    /// <summary>More may come, but not soon: a complete document must not wait for it.</summary>
    Paused,
    Ended,
}
