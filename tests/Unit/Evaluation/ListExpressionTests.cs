using JmesEngine;
using JmesEngine.Planning;

namespace PSJmes.Tests.Unit.Evaluation;

public class ListExpressionTests
{
    [Theory]
    [InlineData("[0]")]
    [InlineData("[1:].a")]
    [InlineData("@[]")]
    [InlineData("length(@ ?? `[]`)")]
    [InlineData("$[*].a")]
    [InlineData("@ | [?a]")]
    [InlineData("{n: length(@)}")]
    [InlineData("@.sort_by(a)")]
    [InlineData("map(&a, @)")]
    [InlineData("a[?b == $[0]]")]
    [InlineData("let $all = @ in $all[0]")]
    [InlineData("a ? f'{[0]}' : b")]
    [InlineData("patch @ { [*].a: 1 }")]
    public void Treats_the_input_as_a_list(string expression) => Assert.True(IsList(expression));

    [Theory]
    [InlineData("@")]
    [InlineData("*")]
    [InlineData("[a, b]")]
    [InlineData("a[0]")]
    [InlineData("(a || @)[0]")]
    [InlineData("a | [?b]")]
    [InlineData("a.length(@)")]
    [InlineData("a[*].length(@)")]
    [InlineData("map(&length(@), a)")]
    [InlineData("keys(@)[0]")]
    [InlineData("to_array(@)[0]")]
    [InlineData("@ has 'a'")]
    [InlineData("..a")]
    [InlineData("let $x = @ in let $x = a in $x[0]")]
    [InlineData("patch @ { a[*].b: length(@) }")]
    public void Treats_the_input_as_one_value(string expression) => Assert.False(IsList(expression));

    private static bool IsList(string expression) =>
        Plan.Get(expression, JmesDialect.Extended, false, []).IsListExpression;
}
