using JmesEngine;

namespace PSJmes.Tests.Unit.Functions;

public class MergingTests
{
    private const string Json = """{"a": {"id": 1, "Port": 1}, "b": {"id": 1, "port": 2}, "x": {"k": 1, "K": 2}}""";

    [Theory]
    [InlineData("deep_merge(a, b)", false, """{"id":1,"Port":1,"port":2}""")]
    [InlineData("deep_merge(a, b)", true, """{"id":1,"Port":2}""")]
    [InlineData("deep_merge(x, {K: 3})", true, """{"k":1,"K":3}""")]
    [InlineData("inner_join([a], [b], &id)", false, """[{"id":1,"Port":1,"port":2}]""")]
    [InlineData("inner_join([a], [b], &id)", true, """[{"id":1,"Port":1}]""")]
    [InlineData("left_join([a, b], [b, a], &id)[*].keys(@)[1]", false, """["Port","Port","port","port"]""")]
    public void Keys_meet_as_look_ups_would_find_them(string expression, bool ignoreCase, string result) =>
        Assert.Equal(result, JmesExpression.Parse(expression, new() { IgnoreCase = ignoreCase }).Evaluate(Json));

    [Theory]
    [InlineData("merge([a, b])")]
    [InlineData("join(',', [a.id])")]
    [InlineData("sort_by([a, b], &[id, id])")]
    [InlineData("[a][*].[$parent]")]
    public void The_other_dialects_name_the_one_that_has_a_wider_form(string expression)
    {
        foreach (var dialect in new[] { JmesDialect.Classic, JmesDialect.Community })
        {
            var error = Assert.Throws<JmesException>(
                () => JmesExpression.Parse(expression, new() { Dialect = dialect }).Evaluate(Json));
            Assert.Contains("Extended", error.Message);
        }
    }

    [Fact]
    public void A_version_has_no_order_against_other_text() =>
        Assert.Equal("null", JmesExpression.Parse("'1.10' as version < 'latest'").Evaluate("0"));
}
