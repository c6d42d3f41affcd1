using JmesEngine;
using JmesEngine.Syntax.Parsing;
using JmesEngine.Syntax.Tree;

namespace PSJmes.Tests.Unit.Syntax;

public class DashedNameTests
{
    [Theory]
    [InlineData("cost-centre", "cost-centre")]
    [InlineData("tags.cost-centre", "cost-centre")]
    [InlineData("x-amz-date.year", "x-amz-date", "x-amz-date")]
    [InlineData("us-east-1 - b", "us-east-1", "us-east-1", null)]
    [InlineData("a-b - c-d", "a-b", null, "c-d")]
    [InlineData("a - b-1", null, null)]
    [InlineData("a -b- c", null, null)]
    [InlineData("a-length(b)-c", null, null)]
    [InlineData("a as int-b-c", null, "b-c")]
    public void A_minus_between_bare_names_knows_the_key_that_it_may_be_part_of(string text, params string?[] names) =>
        Assert.Equal(names, ((ChainSyntax)Parser.Parse(text, JmesDialect.Extended))
            .Operations.Select(o => o.DashedName));
}
