namespace PSJmes.Input.Files;

/// <summary>Opens files so that whoever is writing, rotating or deleting them can go on.</summary>
internal static class SharedFile
{
    // The reader has a buffer of its own.
    private const int NoBuffer = 1;
    private const FileShare Everything = FileShare.ReadWrite | FileShare.Delete;

    public static FileStream Open(string path) =>
        new(path, FileMode.Open, FileAccess.Read, Everything, NoBuffer, FileOptions.SequentialScan);

    /// <summary>Whether an exception is one of those that opening or reading a file can end with.</summary>
    public static bool IsFault(Exception exception) =>
        exception is IOException or UnauthorizedAccessException or NotSupportedException or ArgumentException;
}
