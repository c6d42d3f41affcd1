namespace PSJmes.Tests.Unit.Syntax;

/// <summary>Each case of Jetro's page of operators, in JMESPath's spelling and on data of our own.</summary>
public class JetroExampleTests
{
    private const string Shelf = """
        {"n": 12, "word": "jazz", "title": null, "volume": 35, "genres": ["jazz", "live"],
         "label": {"id": null}, "cutoff": 2010,
         "albums": [{"year": 1959, "genres": ["jazz"]}, {"year": 1996, "genres": ["jazz", "live"]}]}
        """;

    [Theory]
    [InlineData("[4 + 5, 9 - 2, 3 * 4, 8 / 2, 9 % 4, -n]", "[9,7,12,4,1,-12]")]
    [InlineData("'be' + 'bop'", "\"bebop\"")]
    [InlineData("[4,5] + `[6]`", "[4,5,6]")]
    [InlineData("[n == 12, n != 12, n < 12, n <= 12, n > 12, n >= 12]", "[true,false,false,true,false,true]")]
    [InlineData("[n == '12', n != '12']", "[false,true]")]
    [InlineData("title and abs(word)", "null")]
    [InlineData("n or abs(word)", "12")]
    [InlineData("n or title and title", "12")]
    [InlineData("[not $null, not $false, not '', not `[]`, not `{}`, not word]", "[true,true,true,true,true,false]")]
    [InlineData("$.n | @ * 2", "24")]
    [InlineData("$.n | f\"side {@}\"", "\"side 12\"")]
    [InlineData("$.word.upper()", "\"JAZZ\"")]
    [InlineData("$.word | upper", "null")]
    [InlineData("$.title ?? 'untitled'", "\"untitled\"")]
    [InlineData("'loud' if volume > 30 else 'soft'", "\"loud\"")]
    [InlineData("'loud' if $.volume > 40 else 'soft'", "\"soft\"")]
    [InlineData("[$.n is number, word is string, genres is array]", "[true,true,true]")]
    [InlineData("[label is object, title is null, $true is bool, n is string]", "[true,true,true,false]")]
    [InlineData("['17' as int, '0.5' as float, 17 as string, n as bool]", "[17,0.5,\"17\",true]")]
    [InlineData("[n as array, label as object, word as int]", "[[12],{\"id\":null},null]")]
    [InlineData("[genres has 'live', label  has 'id', genres has 'rock']", "[true,true,false]")]
    [InlineData(
        "[$.genres.includes('live'), word.includes('zz'), label.has('id'), genres.has('x')]", "[true,true,true,false]")]
    [InlineData("'live' in $.genres", "Syntax")]
    [InlineData("word ~= 'z+$'", "true")]
    [InlineData("[word.captures('(.)z'), word.match_first('z+')]", "[[\"az\",\"a\"],\"zz\"]")]
    [InlineData("patch $ { n: 1 when $.title, volume: 1 when $.word } | [n, volume]", "[12,1]")]
    [InlineData("$.albums[0].year ?? 9999", "1959")]
    [InlineData("$.albums.map(a => 'early' if a.year < 1970 else 'late')", "[\"early\",\"late\"]")]
    public void An_operator_gives_its_result(string expression, string result) =>
        Assert.Equal(result, Jmes.Outcome(expression, Shelf));

    // Jetro's page shows an empty result for its like of this, although its later item matches.
    [Fact]
    public void A_filter_mixes_words_methods_and_the_root() => Assert.Equal(
        "[1996]",
        Jmes.Run(
            "$.albums.filter((@.year > 1970 and @.genres.includes('live')) or @.year >= $.cutoff)[*].year", Shelf));

    [Theory]
    [InlineData("not 0", "false")]
    [InlineData("$.title ?? \"word\"", "\"jazz\"")]
    [InlineData("[4,5] + [6]", "null")]
    public void JMESPath_keeps_its_own_meaning_where_the_two_differ(string expression, string result) =>
        Assert.Equal(result, Jmes.Outcome(expression, Shelf));
}
