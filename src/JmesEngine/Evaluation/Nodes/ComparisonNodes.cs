using JmesEngine.Errors;
using JmesEngine.Values;
using JmesEngine.Values.Comparing;
using JmesEngine.Values.Scalars;

namespace JmesEngine.Evaluation.Nodes;

/// <summary><c>==</c> or <c>!=</c>.</summary>
internal sealed class EqualityNode(Node left, Node right, bool isNegated, TextSpan span, Probe? probe) : Node
{
    public override Value Evaluate(in Value current, Scope scope)
    {
        try
        {
            var a = left.Evaluate(current, scope);
            var b = right.Evaluate(current, scope);
            var areEqual = Value.From(scope.Equality.AreEqual(a, b));
            return Value.From(
                (probe is null ? areEqual : probe.Operands(a, b, areEqual, scope)).GetBoolean() != isNegated);
        }
        catch (JmesException error) when (error.Locate(span))
        {
            throw;
        }
    }

    // In a == 1 the contents of a need not be read: no array or object equals a scalar.
    public override FieldSet Requires(FieldSet result, FieldSet[] slots) =>
        RequiredByAll([left, right],
            IsScalar(left) || IsScalar(right) ? probe?.Requires() ?? FieldSet.None : FieldSet.All, slots);

    private static bool IsScalar(Node node) => node is ConstantNode { Value.IsContainer: false };
}

/// <summary>
/// <c>&lt;</c>, <c>&lt;=</c>, <c>></c> or <c>>=</c>. Values that have no order between them give null.
/// </summary>
internal sealed class OrderNode(
    bool isLess, bool orEqual, Node left, Node right, JmesDialect dialect, TextSpan span, Probe? probe) : Node
{
    public override Value Evaluate(in Value current, Scope scope)
    {
        try
        {
            return Compare(left.Evaluate(current, scope), right.Evaluate(current, scope), scope);
        }
        catch (JmesException error) when (error.Locate(span))
        {
            throw;
        }
    }

    public override FieldSet Requires(FieldSet result, FieldSet[] slots) =>
        RequiredByAll([left, right], probe?.Requires() ?? FieldSet.None, slots);

    private int? OrderOthers(in Value a, in Value b, out bool isByValue)
    {
        isByValue = false;
        if (EnumView.BesideNumber(a, b) is var (first, second))
        {
            isByValue = true;
            return Numbers.Compare(first, second);
        }

        return a.Kind == ValueKind.String && b.Kind == ValueKind.String
            ? Ordering.OfStrings(a, b, dialect, out isByValue)
            : null;
    }

    private Value Compare(in Value a, in Value b, Scope scope)
    {
        var (areNumbers, isByValue) = (a.Kind == ValueKind.Number && b.Kind == ValueKind.Number, false);
        var result = (areNumbers ? Numbers.Compare(a, b) : OrderOthers(a, b, out isByValue)) is { } order
            ? Value.From(order == 0 ? orEqual : (order < 0) == isLess)
            : Value.Null;
        if (isByValue)
        {
            probe?.OnOrderedByValue(a, b, result, scope);
            return result;
        }

        return probe is null ? result : probe.Operands(a, b, result, scope);
    }
}
