namespace PSJmes.Input.Files;

/// <summary>Marks a fault of the file being read, so that none from a command downstream is taken for one.</summary>
internal sealed class UnreadableFileException(Exception cause) : Exception(cause.Message, cause);
