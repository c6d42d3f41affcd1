using JmesEngine.Values;

namespace JmesEngine.Evaluation.Nodes;

/// <summary>The test of a search at any depth. Where it cannot take a value's type, it is false.</summary>
internal sealed class SearchTestNode(Node test) : Node
{
    public override Value Evaluate(in Value current, Scope scope)
    {
        var outer = scope.HasMisfit;
        scope.HasMisfit = false;
        try
        {
            return Value.From(test.Evaluate(current, scope).IsTruthy && scope.HasMisfit == false);
        }
        catch (JmesException error) when (error.Kind == JmesErrorKind.InvalidType)
        {
            return Value.From(false);
        }
        finally
        {
            scope.HasMisfit = outer;
        }
    }

    public override Demand Need(Demand result, Demand[] slots) => test.Need(Demand.Outline, slots);
}
