using JmesEngine;

namespace PSJmes.Tests.Unit.Evaluation;

public class PatchTests
{
    private const string Settings =
        """{"z":1.10,"log":{"level":"Info"},"hosts":[{"port":1},null,{"port":2}],"off":null}""";

    [Theory]
    [InlineData("patch $ { log.level: 'Warn' }", """{"z":1.10,"log":{"level":"Warn"},"hosts":[{"port":1},null,{"port":2}],"off":null}""")]
    [InlineData("patch log { a.b: $.z, level: DELETE }", """{"a":{"b":1.10}}""")]
    [InlineData("patch $ { off.on: 1 } | off", """{"on":1}""")]
    [InlineData("patch log { a.b: 1 when $false, c.d: DELETE, e[*].f: 1, level.x: DELETE }", """{"level":"Info"}""")]
    [InlineData("patch hosts { [*].port: @ + 1 }", """[{"port":2},null,{"port":3}]""")]
    [InlineData("patch hosts { [*].port: 0 when @ > 1 }", """[{"port":1},null,{"port":0}]""")]
    [InlineData("patch hosts { [?port == `1`]: DELETE, [-1].port: 9, [7]: 0 }", """[null,{"port":9}]""")]
    [InlineData("patch hosts { [?@ == $null]: DELETE }", """[{"port":1},{"port":2}]""")]
    [InlineData("patch $ { z: 2, log: $.z } | [z, log]", "[2,1.10]")]
    public void Gives_a_changed_copy(string expression, string expected) =>
        Assert.Equal(expected, Jmes.Run(expression, Settings));

    [Theory]
    [InlineData("patch $ { z.a: 1 }")]
    [InlineData("patch $ { hosts.port: 1 }")]
    [InlineData("patch $ { log[0]: 1 }")]
    public void Never_overwrites_a_value_of_another_type_on_its_way(string expression) =>
        Assert.Equal(JmesErrorKind.InvalidType, Jmes.Error(expression, Settings).Kind);

    [Theory]
    [InlineData("patch $ { z: $.off ? 1 : DELETE }")]
    [InlineData("patch $ { z: DELETE if @ > 1 else @ }")]
    [InlineData("patch $ { z: @ || (DELETE) }")]
    public void Refuses_a_DELETE_that_would_write_null(string expression) =>
        Assert.Contains("DELETE when", Jmes.Error(expression, Settings).Hint);

    [Fact]
    public void Keeps_the_spelling_of_a_key_that_it_finds_by_ignoring_case() =>
        Assert.Equal("""{"Level":2}""", Jmes.Run("patch @ { level: @ + 1 }", """{"Level":1}""", ignoreCase: true));
}
