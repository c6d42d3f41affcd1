using System.IO.Compression;

namespace JmesEngine.Json.Decoding;

/// <summary>Unpacks gzip, and throws <see cref="InvalidDataException"/> unless it is whole.</summary>
/// <remarks>
/// <see cref="GZipStream"/> takes a file that is cut off for complete. So a small member of our own is put after the
/// file, and comes out intact only if the file ended where a member does.
/// </remarks>
internal sealed class WholeGzipStream : ForwardStream
{
    private static readonly byte[] SealText = "end of the file"u8.ToArray();
    private static readonly byte[] Seal = Pack(SealText);

    // Where GZipStream stops after one member, all that can be checked is the size that a file ends with.
    private static readonly bool ReadsAllMembers = UnpackedLength([.. Seal, .. Seal]) > SealText.Length;

    private readonly SealedFile _file;
    private uint _size;
    private bool _hasEnded;

    public WholeGzipStream(Stream file)
        : this(new SealedFile(file))
    {
    }

    private WholeGzipStream(SealedFile file)
        : base(new GZipStream(file, CompressionMode.Decompress)) => _file = file;

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (_hasEnded)
        {
            return 0;
        }

        var read = Inner.Read(buffer, offset, count);
        if (read > 0 && !_file.IsInSeal)
        {
            _size = unchecked(_size + (uint)read);
            return read;
        }

        _hasEnded = true;
        var isWhole = ReadsAllMembers
            ? IsSealIntact(buffer.AsSpan(offset, read))
            : _size > 0 && _size == _file.LastFourBytes;
        return isWhole ? 0 : throw new InvalidDataException();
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

    private static long UnpackedLength(byte[] packed)
    {
        using var gzip = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
        using var text = new MemoryStream();
        gzip.CopyTo(text);
        return text.Length;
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

        /// <summary>As a little-endian number.</summary>
        public uint LastFourBytes { get; private set; }

        public override int Read(byte[] buffer, int offset, int count)
        {
            var read = IsInSeal ? 0 : Inner.Read(buffer, offset, count);
            for (var i = Math.Max(0, read - sizeof(uint)); i < read; i++)
            {
                LastFourBytes = (LastFourBytes >> 8) | ((uint)buffer[offset + i] << 24);
            }

            return read > 0 || !ReadsAllMembers ? read : (_seal ??= new MemoryStream(Seal)).Read(buffer, offset, count);
        }
    }
}
