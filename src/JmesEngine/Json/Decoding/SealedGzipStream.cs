using System.IO.Compression;

namespace JmesEngine.Json.Decoding;

/// <summary>Unpacks gzip, and throws <see cref="InvalidDataException"/> unless it is whole.</summary>
/// <remarks>
/// <see cref="GZipStream"/> takes a file that is cut off for complete. So a small member of our own is put after the
/// file, and comes out intact only if the file ended where a member does.
/// </remarks>
internal sealed class SealedGzipStream : ForwardStream
{
    private static readonly byte[] SealText = "end of the file"u8.ToArray();
    private static readonly byte[] Seal = Pack(SealText);

    private readonly SealedFile _file;
    private bool _hasEnded;

    public SealedGzipStream(Stream file)
        : this(new SealedFile(file))
    {
    }

    private SealedGzipStream(SealedFile file)
        : base(new GZipStream(file, CompressionMode.Decompress)) => _file = file;

    /// <summary>Whether <see cref="GZipStream"/> goes on to a member that comes in a later read.</summary>
    public static bool IsSupported { get; } = ReadsOnToSeal();

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (_hasEnded)
        {
            return 0;
        }

        var read = Inner.Read(buffer, offset, count);
        if (read > 0 && !_file.IsInSeal)
        {
            return read;
        }

        _hasEnded = true;
        return IsSealIntact(buffer.AsSpan(offset, read)) ? 0 : throw new InvalidDataException();
    }

    private static byte[] Pack(byte[] text)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionMode.Compress))
        {
            gzip.Write(text, 0, text.Length);
        }

        return packed.ToArray();
    }

    private static bool ReadsOnToSeal()
    {
        using var gzip = new GZipStream(new SealedFile(new MemoryStream(Seal)), CompressionMode.Decompress);
        using var text = new StreamReader(gzip);
        return text.ReadToEnd().Length > SealText.Length;
    }

    // Not by CopyTo, which would pass over any text after the file's last member.
    private bool IsSealIntact(ReadOnlySpan<byte> start)
    {
        List<byte> text = [.. start];
        while (text.Count <= SealText.Length && Inner.ReadByte() is >= 0 and var next)
        {
            text.Add((byte)next);
        }

        return text.SequenceEqual(SealText);
    }

    private sealed class SealedFile(Stream file) : ForwardStream(file)
    {
        private MemoryStream? _seal;

        public bool IsInSeal => _seal is not null;

        public override int Read(byte[] buffer, int offset, int count)
        {
            var read = IsInSeal ? 0 : Inner.Read(buffer, offset, count);
            return read > 0 ? read : (_seal ??= new MemoryStream(Seal)).Read(buffer, offset, count);
        }
    }
}
