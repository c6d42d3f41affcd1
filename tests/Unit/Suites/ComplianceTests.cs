using JmesEngine;

namespace PSJmes.Tests.Unit.Suites;

[Trait("Category", "PublicSuite")]
public class ComplianceTests
{
    private const string Search = "..name searches at any depth";
    private const string BareNumbers = "A number needs no backticks";
    private const string BareText = "Text in backticks that is no JSON is a string";
    private const string NullPasses = "A null given to a function that cannot take it gives null";
    private const string Constructors = "@(...) is a list, {} is empty, and a member needs no key";
    private const string JoinsScalars = "join takes numbers and booleans";
    private const string MoreKeys = "A key to sort by may be a boolean, and one to group by a number too";
    private const string NullKeys = "sort_by puts null keys first; min_by and max_by ignore them";

    // Each error case of the Community suite that has another outcome in Extended, with the rule that allows it.
    private static readonly Dictionary<string, string> MeaningfulInExtended = new()
    {
        ["foo..bar"] = Search,
        ["foo.[abc, 1]"] = BareNumbers,
        ["@(foo)"] = Constructors,
        ["a.{}"] = Constructors,
        ["a.{foo}"] = Constructors,
        ["a.{foo: bar, baz}"] = Constructors,
        ["""join(',', `["a", 0]`)"""] = JoinsScalars,
        ["join('|', decimals)"] = JoinsScalars,
        ["sort_by(people, &bool)"] = MoreKeys,
        ["max_by(people, &bool)"] = MoreKeys,
        ["min_by(people, &bool)"] = MoreKeys,
        ["group_by(keys(items[*].spec|[0]), &`false`)"] = MoreKeys,
        ["group_by(items, &spec.nodeNumber)"] = MoreKeys,
        ["max(abc)"] = NullPasses,
        ["min(abc)"] = NullPasses,
        ["sort(abc)"] = NullPasses,
        ["map(&a, badkey)"] = NullPasses,
        ["sort_by(people, &extra)"] = NullKeys,
        ["max_by(people, &extra)"] = NullKeys,
        ["min_by(people, &extra)"] = NullKeys,
        ["`foo`"] = BareText,
        ["`0\u0085`"] = BareText,
        ["`0\u00a0`"] = BareText,
        ["`0\u1680`"] = BareText,
        ["`0\u2028`"] = BareText,
        ["`0\u3000`"] = BareText,
    };

    public static TheoryData<string, int> Community => ComplianceCase.InSuites("community", "community/jep-12");

    public static TheoryData<string, int> Classic => ComplianceCase.InSuites("classic");

    public static TheoryData<string, int> Legacy => ComplianceCase.InSuites("community/legacy");

    [SuiteFact]
    public void Every_case_is_found() => Assert.Equal((1055, 892, 13), (Community.Count, Classic.Count, Legacy.Count));

    [SuiteTheory]
    [MemberData(nameof(Community), DisableDiscoveryEnumeration = true)]
    public void Community_passes_its_suite(string file, int index) =>
        ComplianceCase.InSuites(file, index).AssertHoldsIn(JmesDialect.Community);

    [SuiteTheory]
    [MemberData(nameof(Classic), DisableDiscoveryEnumeration = true)]
    [MemberData(nameof(Legacy), DisableDiscoveryEnumeration = true)]
    public void Classic_passes_its_suite_and_the_legacy_literals(string file, int index) =>
        ComplianceCase.InSuites(file, index).AssertHoldsIn(JmesDialect.Classic);

    [SuiteTheory]
    [MemberData(nameof(Community), DisableDiscoveryEnumeration = true)]
    [MemberData(nameof(Legacy), DisableDiscoveryEnumeration = true)]
    public void Extended_passes_the_Community_suite_but_for_listed_errors(string file, int index)
    {
        var item = ComplianceCase.InSuites(file, index);
        var isListed = item.Error is not null && MeaningfulInExtended.ContainsKey(item.Expression);

        Assert.True(
            item.HoldsIn(JmesDialect.Extended, out var outcome) != isListed,
            $"{item.Expression} gave {outcome}, not {item.Error ?? item.Result}");
    }
}
