using JmesEngine;

namespace PSJmes.Tests.Unit.Syntax;

public class MethodTests
{
    private const string Item =
        """{"price": 1.256, "digits": 1, "s": "a-b-a", "names": ["x", "y"], "o": {"price": 2.5}}""";

    [Theory]
    [InlineData("s.upper()", "upper(s)")]
    [InlineData("names.map(upper(@))", "map(&upper(@), names)")]
    [InlineData("names.sort_by(n => n)", "sort_by(names, &@)")]
    [InlineData("price.round()", "round(price)")]
    [InlineData("price.round(2)", "round(price, 2)")]
    [InlineData("price.round(-1)", "round(price, -1)")]
    [InlineData("price.round($.digits)", "round(price, 1)")]
    [InlineData("let $n = 2 in price.round($n)", "round(price, 2)")]
    [InlineData("s.split('-', 1)", "split(s, '-', 1)")]
    [InlineData("s.pad_left(7, '0')", "pad_left(s, 7, '0')")]
    [InlineData("s.replace('a', 'b', 1)", "replace(s, 'a', 'b', 1)")]
    [InlineData("s.find_first('a', 2)", "find_first(s, 'a', 2)")]
    [InlineData("s.find_last('a', 0, 2)", "find_last(s, 'a', 0, 2)")]
    [InlineData("names.join('+')", "join('+', names)")]
    [InlineData("'+'.join(names)", "join('+', names)")]
    public void A_method_is_the_call_with_its_receiver(string method, string call) =>
        Assert.Equal(Jmes.Run(call, Item), Jmes.Run(method, Item));

    [Theory]
    [InlineData("s.trim('x')", "\"x\"")]
    [InlineData("s.split(@, '-')", "[\"a\",\"b\",\"a\"]")]
    [InlineData("o.round(price)", "3")]
    [InlineData("o.not_null(s, price)", "2.5")]
    public void A_whole_call_after_a_dot_is_no_method(string expression, string result) =>
        Assert.Equal(result, Jmes.Run(expression, Item));

    [Theory]
    [InlineData(JmesDialect.Community)]
    [InlineData(JmesDialect.Classic)]
    public void Other_dialects_name_the_one_that_has_methods(JmesDialect dialect)
    {
        var error = Jmes.Error("s.length()", Item, dialect);
        Assert.Equal(JmesErrorKind.InvalidArity, error.Kind);
        Assert.Contains("the Extended dialect has it", error.Reason);
    }
}
