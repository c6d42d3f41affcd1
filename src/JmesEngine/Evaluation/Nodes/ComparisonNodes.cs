using JmesEngine.Errors;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;

namespace JmesEngine.Evaluation.Nodes;

/// <summary><c>==</c> or <c>!=</c>.</summary>
internal sealed class EqualityNode(Node left, Node right, bool isNegated, TextSpan span) : Node
{
    public override Value Evaluate(in Value current, Scope scope)
    {
        try
        {
            var areEqual = scope.Equality.AreEqual(left.Evaluate(current, scope), right.Evaluate(current, scope));
            return Value.From(areEqual != isNegated);
        }
        catch (JmesException error) when (error.Locate(span))
        {
            throw;
        }
    }

    // Beside a scalar, the contents of an array or object make no difference.
    public override Demand Need(Demand result, Demand[] slots) =>
        NeedOfAll([left, right], IsScalar(left) || IsScalar(right) ? Demand.None : Demand.All, slots);

    private static bool IsScalar(Node node) => node is ConstantNode { Value.IsContainer: false };
}

/// <summary><c>&lt;</c> and its kin. Values that have no order between them give null.</summary>
internal sealed class OrderNode(BinaryOperator kind, Node left, Node right, bool ordersStrings, TextSpan span) : Node
{
    public override Value Evaluate(in Value current, Scope scope)
    {
        try
        {
            return Compare(left.Evaluate(current, scope), right.Evaluate(current, scope));
        }
        catch (JmesException error) when (error.Locate(span))
        {
            throw;
        }
    }

    public override Demand Need(Demand result, Demand[] slots) => NeedOfAll([left, right], Demand.None, slots);

    private Value Compare(in Value a, in Value b)
    {
        var isOrdered = a.Kind == b.Kind && (a.Kind == ValueKind.Number
            || (a.Kind == ValueKind.String && Ordering.AreOrdered(a, b, ordersStrings)));
        if (!isOrdered)
        {
            return Value.Null;
        }

        var order = Ordering.Compare(a, b);
        return Value.From(kind switch
        {
            BinaryOperator.Less => order < 0,
            BinaryOperator.LessOrEqual => order <= 0,
            BinaryOperator.Greater => order > 0,
            _ => order >= 0,
        });
    }
}
