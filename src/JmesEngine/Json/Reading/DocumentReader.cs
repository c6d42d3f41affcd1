using System.Text;
using JmesEngine.Json.Decoding;
using JmesEngine.Json.Splitting;
using JmesEngine.Values;

namespace JmesEngine.Json.Reading;

/// <summary>Reads one file, or one stream of lines, and gives its documents and errors to a sink.</summary>
internal sealed class DocumentReader
{
    private const int MostBytesPerChar = 3;

    private static readonly UTF8Encoding StrictUtf8 =
        new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    private readonly InputBuffer _input = new();
    private readonly DocumentSplitter _splitter;
    private readonly ReadOptions _options;
    private readonly WalkRules _rules;

    public DocumentReader(ITokenSink builder, IDocumentSink sink, ReadOptions options, WalkRules rules)
    {
        (_options, _rules) = (options, rules);
        _splitter = new DocumentSplitter(_input, builder, sink, options);
    }

    // A token is scanned from its start each time that more arrives, so for a long one each step must double it.
    private long Unread => _input.End - _splitter.Position;

    /// <summary>
    /// Adds text and a line ending. If it is misdecoded, each U+FFFD in it stands for bytes that were lost.
    /// </summary>
    public void WriteLine(string text, bool isMisdecoded = false)
    {
        text = isMisdecoded ? text.Replace('\uFFFD', (char)InputBuffer.BadByte) : text;
        var start = 0;
        do
        {
            _rules.CheckForStop();
            var end = (int)Math.Min(text.Length, start + Math.Max(_options.BlockSize, Unread));
            end += end < text.Length && char.IsLowSurrogate(text[end]) ? 1 : 0;
            if (_splitter.HasEnded || !Append(text, start, end))
            {
                return;
            }

            start = end;
            _splitter.Run(start < text.Length ? Supply.MoreFollows : Supply.Paused);
        }
        while (start < text.Length);
    }

    /// <summary>Ends the stream of lines.</summary>
    public void Complete()
    {
        _input.Commit(0, isLast: true);
        _splitter.Run(Supply.Ended);
    }

    /// <summary>Reads a file, and closes it before its last document is delivered.</summary>
    public void ReadAll(Stream stream, Encoding? encoding)
    {
        using (stream)
        using (var source = new Utf8Source(stream, encoding, _options))
        {
            // A small file gets a small buffer.
            var blockSize = stream.CanSeek ? Math.Min(_options.BlockSize, stream.Length + 1) : _options.BlockSize;
            while (!_splitter.HasEnded && Fill(source, blockSize))
            {
                _splitter.Run(Supply.MoreFollows);
                blockSize = Math.Min(_options.BlockSize, 2 * blockSize);
            }
        }

        Complete();
    }

    private bool Append(string text, int start, int end)
    {
        try
        {
            var endsLine = end == text.Length;
            var room = _input.Reserve(((long)(end - start) * MostBytesPerChar) + 1, _splitter.KeepFrom);
            var count = StrictUtf8.GetBytes(text, start, end - start, room.Array!, room.Offset);
            if (endsLine)
            {
                room.Array![room.Offset + count++] = (byte)'\n';
            }

            _input.Commit(count, isLast: false, isValid: true);
            return true;
        }
        catch (EncoderFallbackException)
        {
            var escaped = Escapes.EncodeHalfPairs(text.Substring(start, end - start));
            return end == text.Length ? Append(escaped, 0, escaped.Length) : Append(escaped + " ", 0, escaped.Length);
        }
        catch (Exception fault) when (JmesException.From(fault) is { } error)
        {
            _splitter.Abort(error);
            return false;
        }
    }

    // False at the end of the file.
    private bool Fill(Utf8Source source, long blockSize)
    {
        try
        {
            var wanted = Unread;
            for (long total = 0; total == 0 || total < wanted;)
            {
                _rules.CheckForStop();
                var room = _input.Reserve(Math.Max(blockSize, wanted - total), _splitter.KeepFrom);
                var count = source.Read(
                    room.Array!, room.Offset, (int)Math.Min(room.Count, Math.Max(blockSize, wanted)));
                if (count == 0)
                {
                    return total > 0;
                }

                _input.Commit(count, isLast: false);
                total += count;
            }

            return true;
        }
        catch (Exception fault) when (JmesException.From(fault) is { } error)
        {
            _splitter.Abort(error);
            return false;
        }
    }
}
