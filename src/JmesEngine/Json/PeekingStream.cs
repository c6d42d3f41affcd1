namespace JmesEngine.Json;

/// <summary>Reads a stream that may not be seekable, and shows its first and last four bytes.</summary>
internal sealed class PeekingStream(Stream inner) : Stream
{
    private readonly byte[] _head = new byte[4];
    private int _headLength = -1;
    private long _position;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => _position; set => throw new NotSupportedException(); }

    /// <summary>The last bytes read, as a little-endian number.</summary>
    public uint LastFourBytes { get; private set; }

    /// <summary>The first bytes of the stream.</summary>
    public ReadOnlySpan<byte> Peek()
    {
        if (_headLength < 0)
        {
            _headLength = 0;
            while (_headLength < _head.Length && inner.Read(_head, _headLength, _head.Length - _headLength) is > 0 and var count)
            {
                _headLength += count;
            }
        }

        return _head.AsSpan(0, _headLength);
    }

    public void SkipPeeked(int count) => _position += count;

    public override int Read(byte[] buffer, int offset, int count)
    {
        var peeked = Peek().Slice((int)Math.Min(_position, _headLength));
        peeked = peeked.Slice(0, Math.Min(count, peeked.Length));
        peeked.CopyTo(buffer.AsSpan(offset));
        var read = peeked.Length + (count > peeked.Length ? inner.Read(buffer, offset + peeked.Length, count - peeked.Length) : 0);
        for (var i = Math.Max(0, read - sizeof(uint)); i < read; i++)
        {
            LastFourBytes = (LastFourBytes >> 8) | ((uint)buffer[offset + i] << 24);
        }

        _position += read;
        return read;
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            inner.Dispose();
        }

        base.Dispose(disposing);
    }
}
