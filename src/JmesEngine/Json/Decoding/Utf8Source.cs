using System.Text;

namespace JmesEngine.Json.Decoding;

/// <summary>A file's text as UTF-8, whatever its encoding. What cannot be decoded becomes a bad byte.</summary>
internal sealed class Utf8Source(Stream stream, Encoding? encoding, ReadOptions options) : ITextSource, IDisposable
{
    private const int Utf8CodePage = 65001;

    private FileText? _text;
    private BlockDecoder? _decoder;
    private Encoder? _encoder;
    private byte[] _block = [];
    private int _start;
    private int _end;

    public int Read(byte[] buffer, int offset, int count)
    {
        _text ??= new FileText(stream, encoding, options);
        if (_text.Encoding.CodePage == Utf8CodePage)
        {
            return _text.Read(buffer, offset, count);
        }

        while (_start == _end && Transcode(_text))
        {
        }

        count = Math.Min(count, _end - _start);
        Buffer.BlockCopy(_block, _start, buffer, offset, count);
        _start += count;
        return count;
    }

    public void Dispose() => _text?.Dispose();

    private bool Transcode(FileText text)
    {
        if (_decoder is null || _encoder is null)
        {
            _decoder = new BlockDecoder(text, new DecoderReplacementFallback(((char)InputBuffer.BadByte).ToString()));
            _encoder = Encoding.UTF8.GetEncoder();
            _block = new byte[Encoding.UTF8.GetMaxByteCount(_decoder.Characters.Length)];
        }

        var count = _decoder.Read();
        (_start, _end) = (0, _encoder.GetBytes(_decoder.Characters, 0, count, _block, 0, flush: false));
        return count > 0;
    }
}
