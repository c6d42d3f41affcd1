using System.Text;
using JmesEngine;
using JmesEngine.Json;
using JmesEngine.Json.Decoding;

namespace PSJmes.Tests.Unit.Json;

public class EncodingTests
{
    [Theory]
    [InlineData("FC")]
    [InlineData("80")]
    [InlineData("C080")]
    [InlineData("E282")]
    [InlineData("EDA080")]
    [InlineData("F4908080")]
    public void Bytes_that_are_no_UTF8_are_an_error_even_where_the_query_does_not_look(string hex)
    {
        byte[] bytes = [.. "{\"a\":1}\n{\"a\":2,\"b\":\"é"u8, .. Convert.FromHexString(hex), .. "\"}\n{\"a\":3}"u8];
        Assert.All([new ReadOptions(), Feeds.Tiny], options =>
        {
            var reading = new Reading(options, "a").OfFile(bytes);
            Assert.Equal($"1 !2:14 3\n{ReadOptions.BadEncoding}", reading.Report);
        });
    }

    [Fact]
    public void A_cut_through_a_character_is_a_cut_in_every_encoding() => Assert.All(Feeds.Unicode, encoding =>
        Assert.Contains("cut off", Assert.Single(new Reading().OfFile(encoding.GetBytes("[\"𝄞")[..^1]).Errors).Reason));

    [Fact]
    public void Half_a_pair_in_a_UTF16_file_is_an_error()
    {
        byte[] bytes = [.. Encoding.Unicode.GetBytes("[\""), 0x3D, 0xD8, .. Encoding.Unicode.GetBytes("\"]")];
        Assert.Equal($"!1:3\n{ReadOptions.BadEncoding}", new Reading().OfFile(bytes).Report);
    }

    [Fact]
    public void A_named_encoding_is_used_and_never_replaces_a_byte()
    {
        var bytes = Encoding.Latin1.GetBytes("\"ü\"");
        Assert.Equal("\"ü\"", new Reading().OfFile(bytes, Encoding.Latin1).Summary);
        Assert.Equal("!1:2", new Reading().OfFile(bytes, Encoding.ASCII).Summary);
    }

    [Fact]
    public void A_byte_order_mark_overrules_the_named_encoding() => Assert.All(Feeds.Unicode, encoding => Assert.Equal(
        "\"ü\"", new Reading().OfFile([.. encoding.Preamble, .. encoding.GetBytes("\"ü\"")], Encoding.Latin1).Summary));

    [Fact]
    public void The_shortest_files_are_read_in_every_encoding() => Assert.All(Feeds.Unicode, encoding =>
    {
        Assert.Equal("7", new Reading().OfFile(encoding.GetBytes("7")).Summary);
        Assert.Equal("", new Reading().OfFile(encoding.GetPreamble()).Summary);
    });

    [Fact]
    public void Plain_lines_are_read_in_every_encoding_and_with_every_ending() => Assert.All(Feeds.Unicode, encoding =>
    {
        var stream = new Feeds.Trickle(encoding.GetBytes("a𝄞\r\n\rb\n\nc"));
        Assert.Equal(["a𝄞", "", "b", "", "c"], TextLines.Read(stream, null, new ReadOptions()));
    });

    [Fact]
    public void Plain_lines_never_hold_a_replacement()
    {
        var lines = TextLines.Read(new MemoryStream(Encoding.Latin1.GetBytes("a\nü")), null, new ReadOptions());
        Assert.Equal(ReadOptions.BadEncoding, Assert.Throws<JmesException>(lines.ToList).Reason);
    }
}
