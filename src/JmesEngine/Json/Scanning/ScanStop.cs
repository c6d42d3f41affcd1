namespace JmesEngine.Json.Scanning;

/// <summary>Why a scanner has stopped.</summary>
internal enum ScanStop
{
    /// <summary>The next token is not all there.</summary>
    OutOfText = -1,

    /// <summary>The next token is not plain JSON: it is a comment, a trailing comma, too deep, or wrong.</summary>
    Unusual = -2,

    /// <summary>The value is complete.</summary>
    Done = 0,
}
