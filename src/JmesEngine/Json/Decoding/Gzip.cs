using System.IO.Compression;

namespace JmesEngine.Json.Decoding;

/// <summary>Unpacks a gzip file with all its members, whichever way the runtime's own unpacking behaves.</summary>
internal static class Gzip
{
    /// <summary>The stream throws <see cref="InvalidDataException"/> unless the file is whole.</summary>
    public static Stream Unpack(Stream file) =>
        SealedGzipStream.IsSupported ? new SealedGzipStream(file) : new MemberwiseGzipStream(file, UnpackPlainly);

    public static Stream UnpackPlainly(Stream packed) =>
        new GZipStream(packed, CompressionMode.Decompress);
}
