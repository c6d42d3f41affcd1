using JmesEngine;
using JmesEngine.Syntax.Parsing;
using JmesEngine.Syntax.Printing;

namespace PSJmes.Tests.Unit.Syntax;

public class PrinterTests
{
    [Theory]
    [InlineData("a . b [ 0 ] [? c>`1` ]", "a.b[0][?c > 1]")]
    [InlineData("((a)) or (b and c)", "a || b && c")]
    [InlineData("(a || b) && c", "(a || b) && c")]
    [InlineData("(a[*].b)[0]", "(a[*].b)[0]")]
    [InlineData("not a == b", "!(a == b)")]
    [InlineData("not a is null", "a is not null")]
    [InlineData("a if c else b", "c ? a : b")]
    [InlineData("@[0]", "[0]")]
    [InlineData("[@.*]", "[@.*]")]
    [InlineData("[(3)]", "[`3`]")]
    [InlineData("a.[`1`, `2`]", "a.[`1`, `2`]")]
    [InlineData("-(1)", "-`1`")]
    [InlineData("`1.10`", "`1.10`")]
    [InlineData("1KB", "1024")]
    [InlineData("`WA`", "'WA'")]
    [InlineData("`\"it's C:\\\\\"`", @"'it\'s C:\\'")]
    [InlineData(@"a ~= '\d+'", @"a ~= '\d+'")]
    [InlineData("`[ \"\\`\" ]`", "`[\"\\`\"]`")]
    [InlineData("{\"a\":\"b\",\"c d\":e}", "{a: \"b\", \"c d\": e}")]
    [InlineData("x-amz-1 - y", "x-amz-1 - y")]
    [InlineData("xs.map(a)", "xs.map(&a)")]
    [InlineData("f\"it's {{{a}}}{ {b:c}}\"", @"f'it\'s {{{a}}}{ {b: c} }'")]
    [InlineData("a-not has b", "a-not has b")]
    [InlineData("(not) has [a]", "(not) has [a]")]
    [InlineData("patch ${a.b:\"DELETE\",[0]:DELETE when c}", "patch $ { a.b: \"DELETE\", [0]: DELETE when c }")]
    public void Extended_has_one_spelling(string text, string printed) =>
        AssertPrints(text, printed, JmesDialect.Extended);

    [Theory]
    [InlineData("a>`1`", "a > `1`")]
    [InlineData("!a.b", "!a.b")]
    [InlineData("!(a.b)", "!(a.b)")]
    [InlineData("(!a)[0]", "(!a)[0]")]
    [InlineData("@.*.a.b", "@.*.a.b")]
    [InlineData("a[*][b][0]", "a[*][b][0]")]
    [InlineData("a[*].[b][0]", "a[*].[b][0]")]
    [InlineData("`\"C:\\\\\"`", "`\"C:\\\\\"`")]
    [InlineData("{\"é\": a}", "{\"é\": a}")]
    public void Classic_keeps_what_matters_to_it(string text, string printed) =>
        AssertPrints(text, printed, JmesDialect.Classic);

    private static void AssertPrints(string text, string printed, JmesDialect dialect)
    {
        Assert.Equal(printed, Printer.Print(Parser.Parse(text, dialect), dialect));
        Assert.Equal(TreeText.Of(text, dialect), TreeText.Of(printed, dialect));
    }
}
