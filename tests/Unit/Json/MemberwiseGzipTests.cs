using System.IO.Compression;
using System.Text;
using JmesEngine.Json.Decoding;

namespace PSJmes.Tests.Unit.Json;

/// <summary>The way that .NET Framework takes, on an imitation of its unpacking. tests/Mono has Mono's own.</summary>
public class MemberwiseGzipTests
{
    private static readonly byte[] Empty = Convert.FromHexString("1F8B080000000000000303000000000000000000");

    [Theory]
    [InlineData("one")]
    [InlineData("one", "other", "two")]
    [InlineData("same", "same")]
    [InlineData("")]
    [InlineData("", "a", "", "")]
    [InlineData("a signature \u001F\u008B\u0008 within", "\u001F\u008B\u0008")]
    public void All_members_are_read(params string[] texts)
    {
        byte[] file = [.. texts.SelectMany(Pack)];
        Assert.Equal(string.Concat(texts), Unpack(new MemoryStream(file)));
        Assert.Equal(string.Concat(texts), Unpack(new Feeds.Trickle(file)));
    }

    [Fact]
    public void A_member_may_end_anywhere_around_the_end_of_the_buffer()
    {
        foreach (var length in Enumerable.Range(65_495, 30))
        {
            var text = new string('x', length);
            Assert.Equal(text + "end", Unpack(new MemoryStream([.. Pack(text), .. Pack("end")])));
        }
    }

    [Fact]
    public void A_cut_anywhere_but_between_members_is_an_error()
    {
        byte[] file = [.. Pack("same"), .. Pack("same")];
        foreach (var length in Enumerable.Range(2, file.Length - 2).Where(length => length != file.Length / 2))
        {
            Assert.Throws<InvalidDataException>(() => Unpack(new MemoryStream(file[..length])));
        }
    }

    [Fact]
    public void Text_after_a_member_is_an_error()
    {
        byte[] file = [.. Pack("one"), .. "text"u8];
        Assert.Throws<InvalidDataException>(() => Unpack(new MemoryStream(file)));
        Assert.Throws<InvalidDataException>(() => Unpack(new MemoryStream([.. file, .. Pack("two")])));
        Assert.Throws<InvalidDataException>(() => Unpack(new Feeds.Trickle(file)));
    }

    private static byte[] Pack(string text) =>
        text.Length == 0 ? Empty : Feeds.Gzip(Encoding.Latin1.GetBytes(text), CompressionLevel.NoCompression);

    private static string Unpack(Stream file)
    {
        using var text = new StreamReader(new MemberwiseGzipStream(file, UnpackOne), Encoding.Latin1);
        return text.ReadToEnd();
    }

    // Reads ahead, stops at the end of the member, and takes a file that is cut off for complete.
    private static MemoryStream UnpackOne(Stream packed)
    {
        using var bytes = new BufferedStream(packed, 8192);
        var header = new byte[10];
        bytes.ReadAtLeast(header, header.Length, throwOnEndOfStream: false);
        if (header is not [0x1F, 0x8B, ..])
        {
            throw new InvalidDataException();
        }

        var text = new MemoryStream();
        using var deflate = new DeflateStream(new ByteByByte(bytes), CompressionMode.Decompress);
        while (deflate.ReadByte() is >= 0 and var next)
        {
            text.WriteByte((byte)next);
        }

        bytes.ReadAtLeast(new byte[8], 8, throwOnEndOfStream: false);
        text.Position = 0;
        return text;
    }

    private sealed class ByteByByte(Stream inner) : ForwardStream(inner)
    {
        public override int Read(byte[] buffer, int offset, int count) => Inner.Read(buffer, offset, 1);
    }
}
