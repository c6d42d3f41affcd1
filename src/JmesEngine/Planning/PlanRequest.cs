using System.Text;
using JmesEngine.Checks;
using JmesEngine.Functions;

namespace JmesEngine.Planning;

/// <summary>All that a plan is made from.</summary>
internal sealed record PlanRequest(string Text)
{
    /// <summary>
    /// The variable that holds the value for an <see cref="ExpressionForm.Place"/>. No text can name it.
    /// </summary>
    public const string ValueName = "-Value";

    private const int UsualOptionsLength = 16;

    public JmesDialect Dialect { get; init; }

    public bool IgnoreCase { get; init; }

    public IReadOnlyList<string> VariableNames { get; init; } = [];

    public IReadOnlyList<HostFunction> Functions { get; init; } = [];

    /// <summary>Any form but a query is in the Extended dialect.</summary>
    public ExpressionForm Form { get; init; }

    public CheckLevel Checks { get; init; }

    /// <summary>The ids of the rules that are turned off.</summary>
    public IReadOnlyList<string> Allowed { get; init; } = [];

    /// <summary>Turns the optimizer off. Tests compare such a plan with the optimized one.</summary>
    public bool IsPlain { get; init; }

    /// <summary>
    /// The key of the plan cache. Each name is preceded by its length, so no two requests share a key.
    /// </summary>
    public string ToKey()
    {
        var key = new StringBuilder(UsualOptionsLength + Text.Length);
        key.Append((int)Dialect).Append((int)Form).Append((int)Checks).Append(IgnoreCase).Append(IsPlain);
        key.Append(Allowed.Count == 0 ? "" : string.Join(",", Allowed));
        foreach (var name in VariableNames)
        {
            key.Append('$').Append(name.Length).Append(':').Append(name);
        }

        foreach (var function in Functions)
        {
            key.Append('(').Append(function.Arity ?? -1).Append(',').Append(function.Optional).Append(',');
            key.Append(function.Name.Length).Append(':').Append(function.Name);
        }

        return key.Append(';').Append(Text).ToString();
    }
}
