using JmesEngine;
using JmesEngine.Syntax.Parsing;

namespace PSJmes.Tests.Unit.Syntax;

public class DialectRefusalTests
{
    [Theory]
    [InlineData("a > 1")]
    [InlineData("a > -1.5")]
    [InlineData("a > 2GB")]
    [InlineData("[1, 2]")]
    [InlineData("größe")]
    [InlineData("{größe: a}")]
    [InlineData("a if c else b")]
    [InlineData("if (c) then a else b")]
    [InlineData("c ?? a !! b")]
    [InlineData("a ?? b")]
    [InlineData("a and b")]
    [InlineData("a or b")]
    [InlineData("not a")]
    [InlineData("not (a)")]
    [InlineData("a is null")]
    [InlineData("a as int")]
    [InlineData("a has b")]
    [InlineData("a ~= 'b'")]
    [InlineData("f'{a}'")]
    [InlineData("f\"{a}\"")]
    [InlineData("map(x => x, a)")]
    [InlineData("patch @ { a: b }")]
    [InlineData("..a")]
    [InlineData("a[*]..b")]
    public void An_addition_of_Extended_is_refused_by_name(string text)
    {
        Parser.Parse(text, JmesDialect.Extended);
        foreach (var dialect in new[] { JmesDialect.Community, JmesDialect.Classic })
        {
            var error = SyntaxErrorTests.Fail(text, dialect);
            Assert.EndsWith($"is not part of the {dialect} dialect; the Extended dialect has it.", error.Reason);
        }
    }

    [Theory]
    [InlineData("c ? a : b")]
    [InlineData("let $x = a in $x")]
    [InlineData("$x")]
    [InlineData("$.a")]
    [InlineData("a + b")]
    [InlineData("a × b")]
    [InlineData("a * b")]
    [InlineData("a // b")]
    [InlineData("-a")]
    public void An_addition_of_Community_is_refused_by_name(string text)
    {
        Parser.Parse(text, JmesDialect.Community);
        Assert.EndsWith(
            "is not part of the Classic dialect; the Community and Extended dialects have it.",
            SyntaxErrorTests.Fail(text, JmesDialect.Classic).Reason);
    }

    [Fact]
    public void Bare_text_in_backticks_is_refused_by_Community_alone() =>
        Assert.Contains("Extended and Classic", SyntaxErrorTests.Fail("`WA`", JmesDialect.Community).Reason);

    [Theory]
    [InlineData("a > 10", "`10`")]
    [InlineData("a and b", "&&")]
    [InlineData("größe", "\"größe\"")]
    [InlineData("tags.cost-centre", "\"cost-centre\"")]
    [InlineData("a == $True", "`true`")]
    [InlineData("[?$_.a]", "@")]
    [InlineData("'x' in tags", "contains(list, value)")]
    public void A_refusal_shows_what_Classic_takes_instead(string text, string hint) =>
        Assert.Contains(hint, SyntaxErrorTests.Fail(text, JmesDialect.Classic).Hint);
}
