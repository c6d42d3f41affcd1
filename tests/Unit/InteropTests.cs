using System.Text.Json;
using System.Text.Json.Nodes;
using CsCheck;
using JmesEngine;
using PSJmes.Tests.Unit.Generators;

namespace PSJmes.Tests.Unit;

public class InteropTests
{
    [Fact]
    public void Elements_and_nodes_give_what_their_text_gives() =>
        Gen.Select(Expressions.Extended, Documents.Json).ForAll(1500, sample =>
        {
            var (text, json) = sample;
            var expected = Jmes.Outcome(text, json);
            var node = JsonNode.Parse(Jmes.Run("@", json));

            Assert.Equal(expected, Outcome(() => JmesExpression.Parse(text).EvaluateElement(JsonElement.Parse(json))));
            Assert.Equal(expected, Outcome(() => ToElement(JmesExpression.Parse(text).EvaluateNode(node))));
        });

    [Fact]
    public void An_element_outlasts_its_document_with_its_numbers_and_half_pairs()
    {
        const string Json = """{"\ud800":["\udc00",-0,1.10,123456789012345678901234567890]}""";
        JsonElement result;
        using (var document = JsonDocument.Parse(Json))
        {
            result = JmesExpression.Parse("@").EvaluateElement(document.RootElement);
        }

        Assert.Equal(Json, result.GetRawText());
    }

    [Fact]
    public void A_node_that_was_built_is_read_and_left_alone()
    {
        var node = new JsonObject
        {
            ["values"] = new JsonArray(1, 2.5, 1.10m, "a", true, null, double.NaN, Guid.Empty, 'c'),
        };

        var result = JmesExpression.Parse("values").EvaluateNode(node)!;

        Assert.Equal($"""[1,2.5,1.10,"a",true,null,null,"{Guid.Empty}","c"]""", result.ToJsonString());
        Assert.Null(result.Parent);
        Assert.Null(JmesExpression.Parse("missing").EvaluateNode(node));
    }

    [Fact]
    public void An_element_that_holds_nothing_is_refused() =>
        Assert.Throws<ArgumentException>(() => JmesExpression.Parse("@").EvaluateElement(default));

    [Fact]
    public void The_example_of_the_manual_runs()
    {
        var servers = JsonNode.Parse("""[{"cpu": 95, "url": "https://a.example/x"}, {"cpu": 5}]""");
        var options = new JmesOptions { Variables = { ["limit"] = 90 } };
        options.AddFunction("host", 1, arguments => new Uri((string)arguments[0]!).Host);

        var hosts = JmesExpression.Parse("[?cpu > $limit].host(url)", options).EvaluateNode(servers);

        Assert.Equal("""["a.example"]""", hosts!.ToJsonString());
    }

    [Fact]
    public void Options_that_change_later_do_not_reach_an_expression()
    {
        var list = new JsonArray(1);
        var options = new JmesOptions { Variables = { ["list"] = list }, JsonVariables = { ["list"] = "0" } };
        options.AddFunction("length", null, arguments => arguments.Count);
        var expression = JmesExpression.Parse("[$list, length(@, @)]", options);

        list.Add(2);
        options.AddFunction("length", null, _ => "other");

        Assert.Equal("[[1],2]", expression.Evaluate("null"));
    }

    [Fact]
    public void What_a_function_throws_is_an_error_that_names_it()
    {
        var (fault, options) = (new FormatException("no good"), new JmesOptions());
        options.AddFunction("picky", 1, _ => throw fault);

        var error = Assert.Throws<JmesException>(() => JmesExpression.Parse("picky(@)", options).Evaluate("1"));

        Assert.Equal((JmesErrorKind.InvalidValue, fault), (error.Kind, error.InnerException));
        Assert.Contains("picky()", error.Reason, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a-b", 1)]
    [InlineData("", 1)]
    [InlineData("f", -1)]
    public void A_function_that_could_not_be_called_is_refused(string name, int arity) =>
        Assert.ThrowsAny<ArgumentException>(() => new JmesOptions().AddFunction(name, arity, _ => null));

    private static JsonElement ToElement(JsonNode? node) => JsonSerializer.SerializeToElement(node);

    private static string Outcome(Func<JsonElement> evaluate)
    {
        try
        {
            return Jmes.Run("@", evaluate().GetRawText());
        }
        catch (JmesException error)
        {
            return error.Kind.ToString();
        }
    }
}
