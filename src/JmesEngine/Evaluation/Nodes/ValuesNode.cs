using JmesEngine.Evaluation.Evidence;
using JmesEngine.Functions;
using JmesEngine.Values;

namespace JmesEngine.Evaluation.Nodes;

/// <summary><c>*</c>: the array of an object's values, for a projection to go over.</summary>
internal sealed class ValuesNode(ListWatch? watch) : Node
{
    public override Value Evaluate(in Value current, Scope scope)
    {
        var values = current.Kind == ValueKind.Object ? ObjectFunctions.ValuesOf(current) : Value.Null;
        watch?.Note(current, values, scope);
        return values;
    }

    public override Demand Need(Demand result, Demand[] slots) => Demand.ForValues(result);
}
