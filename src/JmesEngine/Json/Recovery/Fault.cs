namespace JmesEngine.Json.Recovery;

internal enum FaultKind
{
    /// <summary>No array or object has been opened yet.</summary>
    AtTop,
    Inside,
    TooDeep,

    /// <summary>Whatever follows the one value of strict JSON, or stands indented below a bad line.</summary>
    Misplaced,
}

/// <summary>Where reading failed, and in which document.</summary>
internal readonly record struct Fault(long Position, FaultKind Kind, DocumentStart Start);
