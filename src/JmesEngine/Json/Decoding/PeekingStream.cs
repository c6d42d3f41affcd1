namespace JmesEngine.Json.Decoding;

/// <summary>Shows the first four bytes of a stream that may not be seekable.</summary>
internal sealed class PeekingStream(Stream inner) : ForwardStream(inner)
{
    private readonly byte[] _head = new byte[4];
    private int _start;
    private int _end;
    private bool _hasPeeked;

    /// <summary>Those of the first bytes that have been neither read nor skipped.</summary>
    public ReadOnlySpan<byte> Peek()
    {
        while (!_hasPeeked)
        {
            var count = Inner.Read(_head, _end, _head.Length - _end);
            _end += count;
            _hasPeeked = count == 0 || _end == _head.Length;
        }

        return _head.AsSpan(_start, _end - _start);
    }

    public void SkipPeeked(int count) => _start += count;

    public override int Read(byte[] buffer, int offset, int count)
    {
        var peeked = Peek();
        if (peeked.IsEmpty)
        {
            return Inner.Read(buffer, offset, count);
        }

        count = Math.Min(count, peeked.Length);
        peeked.Slice(0, count).CopyTo(buffer.AsSpan(offset));
        _start += count;
        return count;
    }
}
