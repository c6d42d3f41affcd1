using System.IO.Compression;
using System.Text;

namespace PSJmes.Tests.Unit.Json;

public class GzipTests
{
    private const string Damaged = "The gzip file is cut off or damaged.";

    [Fact]
    public void All_members_are_read_wherever_they_divide_the_text()
    {
        byte[] file = [.. Pack("["), .. Pack("1]\n[2"), .. Pack("]\n")];
        Assert.Equal("[1] [2]", new Reading().OfFile(file).Report);
        Assert.Equal("[1] [2]", new Reading(Feeds.Tiny).OfFile(new Feeds.Trickle(file)).Report);
    }

    [Fact]
    public void An_empty_member_adds_nothing()
    {
        var empty = Convert.FromHexString("1F8B080000000000000303000000000000000000");
        Assert.Equal("", new Reading().OfFile(empty).Report);
        Assert.Equal("1", new Reading().OfFile([.. empty, .. Pack("1"), .. empty]).Report);
    }

    [Theory]
    [InlineData(CompressionLevel.Optimal)]
    [InlineData(CompressionLevel.NoCompression)]
    public void A_cut_anywhere_is_an_error_and_gives_only_whole_lines(CompressionLevel level)
    {
        var numbers = Enumerable.Range(1000, 40).Select(number => $"{number}").ToList();
        var first = Pack(string.Join('\n', numbers[..20]) + "\n", level);
        byte[] file = [.. first, .. Pack(string.Join('\n', numbers[20..]), level)];
        foreach (var length in Enumerable.Range(2, file.Length - 2).Where(length => length != first.Length))
        {
            Assert.All([new Reading(), new Reading(Feeds.Tiny)], reading =>
            {
                Assert.Equal(Damaged, Assert.Single(reading.OfFile(file[..length]).Errors).Reason);
                Assert.Equal(numbers[..reading.Results.Count], reading.Results);
            });
        }
    }

    [Theory]
    [InlineData("{\"a\": 1}")]
    [InlineData("{\"a\": 1}\n")]
    [InlineData("{\n  \"a\": 1\n}\n")]
    public void A_document_with_a_wrong_checksum_gives_no_result(string text)
    {
        var file = Pack(text);
        file[^6] ^= 1;
        Assert.Equal($"!:\n{Damaged}", new Reading().OfFile(file).Report);
        Assert.Equal($"!:\n{Damaged}", new Reading().OfFile(new Feeds.Trickle(file)).Report);
    }

    [Fact]
    public void Text_after_the_last_member_is_not_passed_over_in_silence() =>
        Assert.Equal(Damaged, Assert.Single(new Reading().OfFile([.. Pack("[1]\n"), .. "[2]\n"u8]).Errors).Reason);

    private static byte[] Pack(string text, CompressionLevel level = CompressionLevel.Optimal) =>
        Feeds.Gzip(Encoding.UTF8.GetBytes(text), level);
}
