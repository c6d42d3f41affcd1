using JmesEngine.Values;

namespace JmesEngine.Editing;

internal enum ChangeKind
{
    Added,
    Removed,
    Changed,
}

/// <summary>One difference. What is removed has its place in the old text, and all else in the new.</summary>
internal sealed record Change(ChangeKind Kind, string Path, Value Old, Value New)
{
    /// <summary>The place, in bytes of UTF-8.</summary>
    public long Position { get; set; }

    /// <summary>The place's line, from 1.</summary>
    public int Line { get; set; }
}
