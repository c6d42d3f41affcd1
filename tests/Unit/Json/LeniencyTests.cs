namespace PSJmes.Tests.Unit.Json;

/// <summary>What is accepted beyond the plainest JSON, and what it is read as.</summary>
public class LeniencyTests
{
    private const string Tokens = """{ "a" : [ 1 , "b" , true , [ ] , { } , null , ] , "c" : { "d" : -2.5 , } , }""";

    [Theory]
    [InlineData("/**/")]
    [InlineData("/* \"é\" ,\r\n * } // */")]
    [InlineData("//\n")]
    [InlineData("// \"é\" /* ]\r\n")]
    [InlineData("// a\r")]
    [InlineData("/* a */ // b\n /* c */")]
    public void A_comment_may_stand_between_any_tokens(string comment)
    {
        var tokens = Tokens.Split(' ');
        var places = Enumerable.Range(0, tokens.Length + 1);
        Assert.All(places, place =>
        {
            var text = string.Concat(tokens[..place]) + comment + string.Concat(tokens[place..]);
            Assert.Equal("""{"a":[1,"b",true,[],{},null],"c":{"d":-2.5}}""", Feeds.Read(text).Summary);
            Assert.Equal("-2.5", Feeds.Read(text, "c.d").Summary);
        });
    }

    [Theory]
    [InlineData("", "")]
    [InlineData(" \r\n\t", "")]
    [InlineData("// nothing", "")]
    [InlineData("1// one", "1")]
    [InlineData("/*\n[1]\n*/\n[2]", "[2]")]
    [InlineData("[\"// a\", \"/* b */\"]", "[\"// a\",\"/* b */\"]")]
    [InlineData("[,]", "!1:2")]
    [InlineData("[1,,]", "!1:4")]
    public void Comments_and_commas_at_the_edges(string text, string expected) =>
        Assert.Equal(expected, Feeds.Read(text).Summary);

    [Theory]
    [InlineData("""{"a":1,"b":2,"a":3}""", "@", """{"a":3,"b":2}""")]
    [InlineData("""{"a":1,"\u0061":2}""", "a", "2")]
    [InlineData("""{"a":{"b":1},"a":{"c":2}}""", "a.b", "null")]
    [InlineData("""{"a":[1,2,3,4,5,6],"a":[7]}""", "sum(a)", "7")]
    [InlineData("""{"a":["x",1,2,3,4,5],"a":[7]}""", "a[*].abs(@)", "[7]")]
    [InlineData("""{"a":1,"a":2}""", "[length(@), keys(@), values(@), *]", """[1,["a"],[2],[2]]""")]
    [InlineData("""{"a":1,"a":null}""", "a", "null")]
    [InlineData("""{"a":1,"A":2}""", "@", """{"a":1,"A":2}""")]
    public void Of_duplicate_keys_the_last_wins(string text, string expression, string expected) =>
        Assert.Equal(expected, Feeds.Read(text, expression).Summary);

    [Theory]
    [InlineData("""["\ud83d","\uDE00x","\ude00\ud83d"]""", "@", """["\ud83d","\ude00x","\ude00\ud83d"]""")]
    [InlineData("""["\ud83d\ude00","\\ud83d"]""", "@", """["😀","\\ud83d"]""")]
    [InlineData("""{"\ud800":1,"\ud801":2,"\ufffd":3}""", "values(@)", "[1,2,3]")]
    [InlineData("""{"\ud800":1,"\ufffd":3}""", "\"\uFFFD\"", "3")]
    [InlineData("""{"\ud800":1,"\ufffd":3}""", """["\ud800", "\ud801"]""", "[1,null]")]
    [InlineData("""[{"\ud800":1},{"\ufffd":1}]""", "[0] == [1]", "false")]
    [InlineData("""["\ud800","\ud801"]""", "[[0] == [1], length([0])]", "[false,1]")]
    public void Half_a_surrogate_pair_is_kept(string text, string expression, string expected) =>
        Assert.Equal(expected, Feeds.Read(text, expression).Summary);

    [Fact]
    public void Half_a_pair_in_piped_text_is_kept_at_any_block_boundary() => Assert.All(
        Enumerable.Range(1, 12),
        size => Assert.Equal(
            """["\ud83d","😀\ude00"]""",
            new Reading(Feeds.Tiny with { BlockSize = size }).Pipe("[\"\ud83d\",\"😀\ude00\"]").Complete().Summary));
}
