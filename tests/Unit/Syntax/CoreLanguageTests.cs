using JmesEngine;

namespace PSJmes.Tests.Unit.Syntax;

/// <summary>JMESPath itself, with no need of the public suites.</summary>
public class CoreLanguageTests
{
    private const string Depot = """
        {"city": "Bergen", "a b": 1, "open": false, "none": null, "ns": [0, 1, null, 3, 4],
         "grid": [[1, null, 2], [3, [4]], 5],
         "docks": {"north": {"crane": {"tons": 40}}, "south": {"crane": {"tons": 25}}, "dry": null},
         "ships": [{"name": "Ada", "big": true, "crew": [{"age": 31}, {"age": 58}]},
                   {"name": "Bo", "big": false, "crew": [{"age": 44}]}, null]}
        """;

    [Theory]
    [InlineData("docks.north.crane.tons", "40")]
    [InlineData("docks . west\n. crane", "null")]
    [InlineData("city.length", "null")]
    [InlineData("\"a b\"", "1")]
    [InlineData("\"\\u0063ity\"", "\"Bergen\"")]
    [InlineData("ns[1]", "1")]
    [InlineData("ns[-1]", "4")]
    [InlineData("ns[99999999999999999999]", "null")]
    [InlineData("docks[0]", "null")]
    [InlineData("ns[1:4]", "[1,3]")]
    [InlineData("ns[::-2]", "[4,0]")]
    [InlineData("ns[-99999999999999999999:99999999999999999999:99999999999999999999]", "[0]")]
    [InlineData("ns[::0]", "InvalidValue")]
    [InlineData("ships[*].name", "[\"Ada\",\"Bo\"]")]
    [InlineData("ships[*].crew[*].age", "[[31,58],[44]]")]
    [InlineData("ships[*].crew[].age", "[31,58,44]")]
    [InlineData("ships[*].crew[0].age", "[31,44]")]
    [InlineData("ships[*].name | [0]", "\"Ada\"")]
    [InlineData("(ships[*].name)[0]", "\"Ada\"")]
    [InlineData("docks[*]", "null")]
    [InlineData("docks | *.crane.tons", "[40,25]")]
    [InlineData("grid[]", "[1,2,3,[4],5]")]
    [InlineData("grid[][]", "[1,2,3,4,5]")]
    [InlineData("ships[?big].name", "[\"Ada\"]")]
    [InlineData("ships[?crew[?age > `50`]].name", "[\"Ada\"]")]
    [InlineData("ships[].crew[?age < `50`].age", "[[31],[44]]")]
    [InlineData("ships[*].[name, big]", "[[\"Ada\",true],[\"Bo\",false]]")]
    [InlineData("{z: city, \"y y\": missing}", "{\"z\":\"Bergen\",\"y y\":null}")]
    [InlineData("none.{a: a}", "null")]
    [InlineData("docks.north.[*]", "[[{\"tons\":40}]]")]
    [InlineData("open || none || city", "\"Bergen\"")]
    [InlineData("city && open && missing", "false")]
    [InlineData("[!ns, !open, !`0`, !'']", "[false,true,false,true]")]
    [InlineData("`{\"a\": [1], \"b\": 2}` == `{\"b\": 2.0, \"a\": [1]}`", "true")]
    [InlineData("open < `1`", "null")]
    [InlineData("`\"tick \\` mark\"`", "\"tick ` mark\"")]
    [InlineData(@"'it\'s \n'", "\"it's \\\\n\"")]
    [InlineData("sort_by(ships[].crew[], &age)[-1].age", "58")]
    [InlineData("ships[:2].length(crew)", "[2,1]")]
    public void Every_dialect_agrees(string expression, string result) => Assert.All(
        Enum.GetValues<JmesDialect>(), dialect => Assert.Equal(result, Jmes.Outcome(expression, Depot, dialect)));

    [Theory]
    [InlineData("docks.*.crane.tons", "[40,25]", "null")]
    [InlineData("ships[*].{n: name}.n", "[\"Ada\",\"Bo\"]", "null")]
    [InlineData("ships[*].[name][0]", "[\"Ada\",\"Bo\"]", "[\"Ada\"]")]
    [InlineData("ships[?big].crew[?age > `50`]", "[[{\"age\":58}]]", "[]")]
    [InlineData("ships[*][name, big][0]", "Syntax", "[\"Ada\",\"Bo\"]")]
    [InlineData("grid[0][:2]", "[1]", "[1,null]")]
    [InlineData("(grid[0])[:2]", "[1]", "[1,null]")]
    [InlineData("grid[0][:2][0]", "[]", "1")]
    [InlineData("!docks.dry", "true", "null")]
    [InlineData("!ns[2]", "true", "true")]
    [InlineData("!ns[]", "false", "null")]
    [InlineData(@"'\\'", "\"\\\\\"", "\"\\\\\\\\\"")]
    public void Classic_reads_as_jmespath_py_does(string expression, string elsewhere, string inClassic)
    {
        Assert.Equal(elsewhere, Jmes.Outcome(expression, Depot));
        Assert.Equal(elsewhere, Jmes.Outcome(expression, Depot, JmesDialect.Community));
        Assert.Equal(inClassic, Jmes.Outcome(expression, Depot, JmesDialect.Classic));
    }

    [Theory]
    [InlineData("ships[?name != $.city].name", "[\"Ada\",\"Bo\"]")]
    [InlineData("let $c = city in ships[:1].[name, $c]", "[[\"Ada\",\"Bergen\"]]")]
    [InlineData("let $a = `1` in let $a = `2`, $b = $a in [$a, $b]", "[2,1]")]
    [InlineData("[let $a = city in $a, $a]", "UndefinedVariable")]
    [InlineData("`10` - `4` - `3` * `2` // `4`", "5")]
    [InlineData("-docks.north.crane.tons % `7`", "-5")]
    [InlineData("city[::-1]", "\"negreB\"")]
    [InlineData("city[:3].length(@)", "3")]
    public void Community_and_Extended_agree(string expression, string result)
    {
        Assert.Equal(result, Jmes.Outcome(expression, Depot));
        Assert.Equal(result, Jmes.Outcome(expression, Depot, JmesDialect.Community));
    }

    [Theory]
    [InlineData("[1.5KB, 1tb, 1e2, 2E-1, -3]", "[1536,1099511627776,100,0.2,-3]")]
    [InlineData("123456789012345678901PB", "138999987248089486098880848644276224")]
    [InlineData("{नाम: 1, 𠮷: 2}.[नाम, 𠮷]", "[1,2]")]
    [InlineData("f'{open ? 'a}' : f\"<{city}>\"}'", "\"<Bergen>\"")]
    [InlineData(@"f'C:\{city}\\\''", "\"C:\\\\Bergen\\\\'\"")]
    [InlineData("f'{ {a: 1}}'", "\"{\\\"a\\\":1}\"")]
    [InlineData("map(s => map(c => [s.name, c.age], s.crew), ships[1:2])", "[[[\"Bo\",44]]]")]
    [InlineData("map(name => [name.name, @.name, \"name\"], ships[:1])", "[[\"Ada\",\"Ada\",\"Ada\"]]")]
    public void Extended_reads_its_own_literals_and_names(string expression, string result) =>
        Assert.True(Jmes.IsSameJson(result, Jmes.Run(expression, Depot)), Jmes.Run(expression, Depot));
}
