using JmesEngine.Errors;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;

namespace JmesEngine.Evaluation.Nodes;

/// <summary>
/// A binary arithmetic operator. In the Extended dialect, null passes through and <c>+</c> also joins.
/// </summary>
internal sealed class ArithmeticNode(Operation operation, Node left, Node right, bool isExtended) : Node
{
    private bool Joins => isExtended && operation.Operator == BinaryOperator.Add;

    public override Value Evaluate(in Value current, Scope scope)
    {
        var (a, b) = (left.Evaluate(current, scope), right.Evaluate(current, scope));
        scope.CheckForStop();
        try
        {
            return a.Kind == ValueKind.Number && b.Kind == ValueKind.Number ? Compute(a, b) : CombineOthers(a, b);
        }
        catch (JmesException error) when (error.Locate(operation.Span))
        {
            throw;
        }
    }

    public override Demand Need(Demand result, Demand[] slots) =>
        NeedOfAll([left, right], Joins ? Demand.ForItems(result.OfItems ?? Demand.None) : Demand.None, slots);

    private Value Compute(in Value a, in Value b) => operation.Operator switch
    {
        BinaryOperator.Add => Arithmetic.Add(a, b),
        BinaryOperator.Subtract => Arithmetic.Subtract(a, b),
        BinaryOperator.Multiply => Arithmetic.Multiply(a, b),
        BinaryOperator.Divide => Arithmetic.Divide(a, b),
        BinaryOperator.Remainder => Arithmetic.Remainder(a, b),
        _ => Arithmetic.FloorDivide(a, b),
    };

    private Value CombineOthers(in Value a, in Value b)
    {
        if (isExtended && operation.DashedName is null && (a.IsNull || b.IsNull) && IsUsable(a) && IsUsable(b))
        {
            return Value.Null;
        }

        return (a.Kind, b.Kind) switch
        {
            (ValueKind.String, ValueKind.String) when Joins => Value.From(a.GetString() + b.GetString()),
            (ValueKind.Array, ValueKind.Array) when Joins => Value.From([.. a.ToList(), .. b.ToList()]),
            _ => throw WrongTypes(a.Kind, b.Kind),
        };
    }

    private bool IsUsable(in Value operand) =>
        operand.Kind is ValueKind.Null or ValueKind.Number
        || (Joins && operand.Kind is ValueKind.String or ValueKind.Array);

    private JmesException WrongTypes(ValueKind a, ValueKind b)
    {
        var name = operation.Operator switch
        {
            BinaryOperator.Add => "Addition",
            BinaryOperator.Subtract => "Subtraction",
            BinaryOperator.Multiply => "Multiplication",
            _ => "Division",
        };
        var wanted = Joins ? "two numbers, two strings or two arrays" : "two numbers";
        var hint = (a, b) switch
        {
            _ when operation.DashedName is { } dashed =>
                $"A key with a dash needs double quotes: \"{ErrorText.Excerpt(dashed)}\".",
            (ValueKind.String, ValueKind.String) or (ValueKind.Array, ValueKind.Array)
                when !isExtended && operation.Operator == BinaryOperator.Add =>
                "Joining with + is in the Extended dialect.",
            (ValueKind.String, ValueKind.Number) or (ValueKind.Number, ValueKind.String) when isExtended =>
                "Convert one of them with 'as number' or 'as string'.",
            _ => null,
        };
        return new JmesException(
            JmesErrorKind.InvalidType, $"{name} needs {wanted}, but got {a.Phrase()} and {b.Phrase()}.", hint: hint);
    }
}

/// <summary>Unary <c>-</c> or <c>+</c>.</summary>
internal sealed class SignNode(Node operand, bool negates, bool passesNull, TextSpan span) : Node
{
    public override Value Evaluate(in Value current, Scope scope)
    {
        var value = operand.Evaluate(current, scope);
        try
        {
            return value.Kind switch
            {
                ValueKind.Number => negates ? Arithmetic.Negate(value) : value,
                ValueKind.Null when passesNull => value,
                _ => throw new JmesException(
                    JmesErrorKind.InvalidType, $"A sign needs a number, but got {value.Kind.Phrase()}."),
            };
        }
        catch (JmesException error) when (error.Locate(span))
        {
            throw;
        }
    }

    public override Demand Need(Demand result, Demand[] slots) => operand.Need(Demand.None, slots);
}
