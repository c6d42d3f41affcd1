namespace PSJmes.Tests.Unit.Suites;

/// <summary>A test that is reported as skipped where the public suites are absent.</summary>
internal sealed class SuiteFactAttribute : FactAttribute
{
    public SuiteFactAttribute() => Skip = Reason;

    public static string Reason =>
        Directory.Exists(Folders.Suites) ? null : $"The public suites are not in {Folders.Suites}.";
}

/// <inheritdoc cref="SuiteFactAttribute"/>
internal sealed class SuiteTheoryAttribute : TheoryAttribute
{
    public SuiteTheoryAttribute() => Skip = SuiteFactAttribute.Reason;
}
