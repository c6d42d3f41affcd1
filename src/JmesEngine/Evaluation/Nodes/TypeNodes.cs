using JmesEngine.Errors;
using JmesEngine.Functions;
using JmesEngine.Values;

namespace JmesEngine.Evaluation.Nodes;

/// <summary><c>@ is T</c>.</summary>
internal sealed class TypeTestNode(ValueKind kind) : Node
{
    public override Value Evaluate(in Value current, Scope scope) => Value.From(current.Kind == kind);

    public override Demand Need(Demand result, Demand[] slots) => Demand.None;
}

/// <summary><c>@ as T</c>.</summary>
internal sealed class CastNode(CastType type, TextSpan span) : Node
{
    /// <summary>The place of its tally, if it keeps one.</summary>
    public int? Step { get; init; }

    public override Value Evaluate(in Value current, Scope scope)
    {
        if (Step is { } step)
        {
            scope.Tallies[step].Meet(current.Kind);
        }

        try
        {
            return Casts.Apply(current, type, scope.Rules);
        }
        catch (JmesException error) when (error.Locate(span))
        {
            throw;
        }
    }

    public override Demand Need(Demand result, Demand[] slots) => type switch
    {
        CastType.String => Demand.All,
        CastType.Object => result,
        CastType.Array => result | (result.OfItems ?? Demand.None),
        _ => Demand.None,
    };
}
