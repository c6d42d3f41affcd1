using JmesEngine;

namespace PSJmes.Tests.Unit.Suites;

/// <summary>The project's own cases for the default dialect. Their results are model-labelled.</summary>
public class ExtendedCaseTests
{
    public static TheoryData<int> Indexes => new(Enumerable.Range(0, Cases.Count));

    private static List<ComplianceCase> Cases =>
    [
        .. ComplianceCase.InFile(Folders.Cases("extended.json")),
        .. ComplianceCase.InFile(Folders.Cases("whole-trees.json")),
    ];

    [Theory]
    [MemberData(nameof(Indexes))]
    public void The_case_holds(int index) => Cases[index].AssertHoldsIn(JmesDialect.Extended);
}
