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
        catch (Exception fault) when (Translate(fault, expression) is { } error)
        {
            throw error;
        }
    }

    /// <summary>For an exception filter: the error to throw in place of the fault, or null to let it pass.</summary>
    public static JmesException? Translate(Exception fault, string expression)
    {
        (fault as JmesException)?.Attach(expression);
        return JmesException.FromExhaustion(fault);
    }
}
