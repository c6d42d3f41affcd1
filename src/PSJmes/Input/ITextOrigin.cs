namespace PSJmes.Input;

/// <summary>Where a stream of text comes from. For piped text, asking takes time.</summary>
internal interface ITextOrigin
{
    /// <summary>The full path, or null if the text is from no file.</summary>
    string? File { get; }

    /// <summary>The number in that file of a line of the stream.</summary>
    long LineInFile(long line);
}
