namespace JmesEngine.Json.Recovery;

/// <summary>Where and how a document begins.</summary>
internal readonly record struct DocumentStart(long Position, byte FirstByte, int Indent, bool StartsLine);
