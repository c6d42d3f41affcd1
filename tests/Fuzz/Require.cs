namespace PSJmes.Fuzz;

/// <summary>The fuzzer takes any exception for a finding.</summary>
internal static class Require
{
    public static void Same(object expected, object actual, string subject)
    {
        if (!expected.Equals(actual))
        {
            throw new InvalidOperationException($"{subject}\nExpected: {expected}\nActual:   {actual}");
        }
    }
}
