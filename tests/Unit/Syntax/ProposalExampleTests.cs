namespace PSJmes.Tests.Unit.Syntax;

/// <summary>The cases that JEP-9, JEP-19, JEP-21 and XQuery's ternary proposal make, on data of our own.</summary>
public class ProposalExampleTests
{
    private const string Fleet = """
        {"yes": true, "no": false, "count": 5, "empty": [], "x": "X", "y": "Y", "z": "Z", "w": "W",
         "ports": [{"id": 1, "land": "NO"}, {"id": 2, "land": "SE"}, {"id": 3, "land": "PT"}, {"id": 4, "land": "DK"}],
         "crew": [{"id": 1, "role": "pilot", "ships": ["a"], "senior": true, "away": true},
                  {"id": 2, "role": "pilot", "ships": ["b", "c"], "senior": true, "away": false},
                  {"id": 3, "role": "cook", "ships": ["c"], "senior": false, "away": false}],
         "pairs": [{"p": 1, "q": 2, "r": 3}, {"p": 1, "q": 3}]}
        """;

    [Theory]
    [InlineData("ports[?land == `NO` || land == `SE` || land == `DK`].id", "[1,2,4]")]
    [InlineData("crew[?role == `pilot` && contains(ships, `c`)].id", "[2]")]
    [InlineData("crew[?senior == `true`].id", "[1,2]")]
    [InlineData("crew[?senior].id", "[1,2]")]
    [InlineData("crew[?senior == `true` && away == `false`].id", "[2]")]
    [InlineData("crew[?senior && !away].id", "[2]")]
    [InlineData("yes || no && no", "true")]
    [InlineData("(yes || no) && no", "false")]
    [InlineData("[yes && yes, yes && no, no && yes, no && no]", "[true,false,false,false]")]
    [InlineData("count && empty", "[]")]
    [InlineData("pairs[?p == `1` && q == `2`].r", "[3]")]
    [InlineData("[!yes, !no, !count, !empty]", "[false,true,false,true]")]
    [InlineData("pairs[?(p == `1` || q == `2`) && r == `5`]", "[]")]
    [InlineData("ports[*].id | [?@ > `3`]", "[4]")]
    public void Filters_take_any_expression(string expression, string result) =>
        Assert.Equal(result, Jmes.Run(expression, Fleet));

    [Theory]
    [InlineData("`null` . [@]", "null")]
    [InlineData("`null` | [@]", "[null]")]
    public void A_dot_stops_at_null_and_a_pipe_does_not(string expression, string result) =>
        Assert.Equal(result, Jmes.Run(expression, Fleet));

    [Theory]
    [InlineData("yes ? x : y", "X")]
    [InlineData("no ? x : y", "Y")]
    [InlineData("`null` ? x : y", "Y")]
    [InlineData("`[]` ? x : y", "Y")]
    [InlineData("`{}` ? x : y", "Y")]
    [InlineData("'' ? x : y", "Y")]
    [InlineData("no ? x | y | @ : z", "Z")]
    [InlineData("x ? y ? z : w : x", "Z")]
    [InlineData("no ? x :\nyes ? y :\nz", "Y")]
    [InlineData("yes || no ? x : y", "X")]
    [InlineData("yes && no ? x : y", "Y")]
    [InlineData("(no && [x] || [y])[0]", "Y")]
    [InlineData("(x || y) && z", "Z")]
    public void The_ternary_chooses_one_branch(string expression, string result) =>
        Assert.Equal($"\"{result}\"", Jmes.Run(expression, Fleet));

    [Theory]
    [InlineData("yes ?? x !! y", "\"X\"")]
    [InlineData("let $loud = $true, $v = x in if($loud) then lower($v) else $v", "\"x\"")]
    [InlineData("let $loud = $true, $v = x in $loud ?? lower($v) !! $v", "\"x\"")]
    [InlineData("no or yes ?? x !! y", "\"X\"")]
    [InlineData("(no or yes) ?? x !! y", "\"X\"")]
    [InlineData("no ?? x !! (if(no) then y else z)", "\"Z\"")]
    [InlineData("no ?? x !! if(no) then y else z", "Syntax")]
    public void XQuery_spellings_choose_one_branch(string expression, string result) =>
        Assert.Equal(result, Jmes.Outcome(expression, Fleet));
}
