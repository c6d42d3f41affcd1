namespace JmesEngine;

/// <summary>How an expression is read and run.</summary>
public sealed class JmesOptions
{
    /// <summary>
    /// The dialect that the expression is written in. The default is <see cref="JmesDialect.Extended"/>.
    /// </summary>
    public JmesDialect Dialect { get; set; }

    /// <summary>Whether key look-up, string equality, membership and the string tests ignore case.</summary>
    public bool IgnoreCase { get; set; }

    /// <summary>
    /// The variables that the expression may use: each name, without its <c>$</c>, and its value as JSON.
    /// </summary>
    public IDictionary<string, string> JsonVariables { get; } = new Dictionary<string, string>(StringComparer.Ordinal);
}
