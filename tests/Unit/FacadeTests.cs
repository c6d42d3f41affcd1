using System.Text;
using JmesEngine;

namespace PSJmes.Tests.Unit;

public class FacadeTests
{
    [Fact]
    public void Variables_are_values_and_never_expressions()
    {
        var options = new JmesOptions { JsonVariables = { ["min"] = "2", ["text"] = "\"a || b\"" } };

        Assert.Equal("""[[3],"a || b"]""", JmesExpression.Parse("[[?@ > $min], $text]", options).Evaluate("[1, 3]"));
    }

    [Fact]
    public void A_stream_is_queried_and_closed()
    {
        var stream = new MemoryStream(Encoding.Unicode.GetBytes("""{"a": "é"}"""));

        Assert.Equal("\"é\"", JmesExpression.Parse("a").EvaluateStream(stream));
        Assert.False(stream.CanRead);
    }

    [Fact]
    public void A_stream_can_be_cancelled() => Assert.Throws<OperationCanceledException>(
        () => JmesExpression.Parse("a")
            .EvaluateStream(new MemoryStream([(byte)'1']), new CancellationToken(canceled: true)));

    [Theory]
    [InlineData("", 1, 1)]
    [InlineData("{\"a\": 1,\n \"b\": x}", 2, 7)]
    [InlineData("1 2", 1, 3)]
    public void Bad_json_is_an_error_with_its_place(string json, long line, long column)
    {
        var error = Jmes.Error("a", json);

        Assert.Equal((JmesErrorKind.InvalidJson, line, column), (error.Kind, error.Line, error.Column));
    }

    [Theory]
    [InlineData("""["\u00e9\ud834\udd1e<\u2028\u007f","\"\\\/\b\u0001"]""", "[\"é𝄞<\u2028\u007f\",\"\\\"\\\\/\\b\\u0001\"]")]
    [InlineData("""{"\ud834":"a\udd1e"}""", """{"\ud834":"a\udd1e"}""")]
    [InlineData("""{"a":1,"b":2.0,"\u0061":-0}""", """{"a":-0,"b":2.0}""")]
    public void Output_escapes_only_what_json_requires(string json, string expected) =>
        Assert.Equal(expected, Jmes.Run("@", json));

    [Fact]
    public void One_expression_serves_many_threads()
    {
        var expression = JmesExpression.Parse("let $n = n in sum(xs[?@ < $n])");

        var results = Enumerable.Range(0, 400).AsParallel().AsOrdered()
            .Select(n => expression.Evaluate(
                $$"""{"n": {{n}}, "xs": [{{string.Join(",", Enumerable.Range(0, 400))}}]}"""));

        Assert.Equal(Enumerable.Range(0, 400).Select(n => $"{n * (n - 1) / 2}"), results);
    }
}
