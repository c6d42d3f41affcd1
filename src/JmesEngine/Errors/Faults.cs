namespace JmesEngine.Errors;

/// <summary>The boundary at which a fault inside the engine becomes an error for its caller.</summary>
internal static class Faults
{
    /// <summary>Does the work. Its errors get the expression, and running out of stack or memory becomes one.</summary>
    public static T Guard<T>(string expression, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception fault) when (NeedsTranslation(fault, expression))
        {
            throw JmesException.FromExhaustion(fault)!;
        }
    }

    /// <summary>For an exception filter: whether the fault must become an error. Our own get the expression.</summary>
    public static bool NeedsTranslation(Exception fault, string expression)
    {
        (fault as JmesException)?.Attach(expression);
        return JmesException.IsExhaustion(fault);
    }
}
