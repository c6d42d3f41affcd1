using System.Text;

namespace JmesEngine.Json.Decoding;

/// <summary>The lines of a file as plain text, read with the same care for its encoding as JSON is.</summary>
internal static class TextLines
{
    /// <summary>Closes the stream at the end, or when the enumerator is disposed.</summary>
    public static IEnumerable<string> Read(Stream stream, Encoding? encoding, ReadOptions options)
    {
        using var file = stream;
        using var text = new FileText(stream, encoding, options);
        var decoder = new BlockDecoder(text, DecoderFallback.ExceptionFallback);
        var line = new StringBuilder();
        var previous = '\0';
        while (ReadBlock(decoder, options) is > 0 and var count)
        {
            for (var i = 0; i < count; i++)
            {
                var character = decoder.Characters[i];
                if (character is not ('\r' or '\n'))
                {
                    line.Append(character);
                }
                else if (character == '\r' || previous != '\r')
                {
                    yield return line.ToString();
                    line.Clear();
                }

                previous = character;
            }
        }

        if (line.Length > 0)
        {
            yield return line.ToString();
        }
    }

    private static int ReadBlock(BlockDecoder decoder, ReadOptions options)
    {
        try
        {
            return decoder.Read();
        }
        catch (DecoderFallbackException)
        {
            throw options.Error(JsonFault.BadEncoding, ReadOptions.BadEncoding);
        }
    }
}
