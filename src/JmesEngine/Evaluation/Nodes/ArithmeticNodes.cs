using JmesEngine.Errors;
using JmesEngine.Functions.Algorithms;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;
using JmesEngine.Values.Comparing;
using JmesEngine.Values.Scalars;

namespace JmesEngine.Evaluation.Nodes;

internal delegate Value NumberOperation(in Value left, in Value right);

/// <summary>
/// A binary arithmetic operator. In the Extended dialect, null passes through, <c>+</c> also joins, and <c>-</c> also
/// takes the items of one list out of another.
/// </summary>
internal sealed class ArithmeticNode(
    Operation operation, string name, NumberOperation compute, Node left, Node right, bool isExtended) : Node
{
    public Probe? Probe { get; init; }

    /// <summary>The text around a slash that has no spaces, which may have been meant as one key.</summary>
    public string? SlashedName { get; init; }

    private bool Joins => isExtended && operation.Operator == BinaryOperator.Add;

    private bool Removes => isExtended && operation.Operator == BinaryOperator.Subtract;

    public override Value Evaluate(in Value current, Scope scope)
    {
        var (a, b) = (left.Evaluate(current, scope), right.Evaluate(current, scope));
        scope.CheckForStop();
        try
        {
            var areNumbers = a.Kind == ValueKind.Number && b.Kind == ValueKind.Number;
            return areNumbers ? compute(a, b) : CombineOthers(a, b, scope);
        }
        catch (JmesException error) when (error.Locate(operation.Span))
        {
            throw;
        }
    }

    public override FieldSet Requires(FieldSet result, FieldSet[] slots)
    {
        var item = Removes ? FieldSet.All : result.OfItems ?? FieldSet.None;
        return RequiredByAll([left, right], Joins || Removes ? FieldSet.ForItems(item) : FieldSet.None, slots);
    }

    private Value Without(in Value items, in Value unwanted, Scope scope)
    {
        var lookup = (unwanted.View as IndexedArray)?.ByValue(scope.Equality);
        var index = lookup?.Index ?? ValueIndex.Of(unwanted, scope.Equality);
        var kept = new List<Value>();
        foreach (var item in items.Items)
        {
            scope.CheckForStop();
            var isUnwanted = index.Contains(item);
            Probe?.OnLookUp(item, index, isUnwanted, scope);
            if (!isUnwanted)
            {
                kept.Add(item);
            }
        }

        return Value.From(kept);
    }

    private Value CombineOthers(in Value a, in Value b, Scope scope)
    {
        if (EnumView.BesideNumber(a, b) is var (first, second))
        {
            return compute(first, second);
        }

        if (isExtended && operation.DashedName is null && (a.IsNull || b.IsNull) && IsUsable(a) && IsUsable(b))
        {
            return Probe?.Operands(a, b, Value.Null, scope) ?? Value.Null;
        }

        if (Joins && a.Kind == ValueKind.String && b.Kind == ValueKind.String)
        {
            var joined = Value.From(a.GetString() + b.GetString());
            return Probe?.Operands(a, b, joined, scope) ?? joined;
        }

        return (a.Kind, b.Kind) switch
        {
            (ValueKind.Array, ValueKind.Array) when Joins => Value.From([.. a.ToList(), .. b.ToList()]),
            (ValueKind.Array, ValueKind.Array) when Removes => Without(a, b, scope),
            _ => scope.TryAllowTypeMismatch() ? Value.Null : throw WrongTypes(a.Kind, b.Kind),
        };
    }

    private bool IsUsable(in Value operand) =>
        operand.Kind is ValueKind.Null or ValueKind.Number
        || (Joins && operand.Kind is ValueKind.String or ValueKind.Array)
        || (Removes && operand.Kind == ValueKind.Array);

    private JmesException WrongTypes(ValueKind a, ValueKind b)
    {
        var wanted = Joins ? "two numbers, two strings or two arrays"
            : Removes ? "two numbers or two arrays"
            : "two numbers";
        var hint = (a, b) switch
        {
            _ when operation.DashedName is { } dashed =>
                $"A key with a dash needs double quotes: \"{ErrorText.Excerpt(dashed)}\".",
            _ when SlashedName is { } slashed =>
                $"A key with a slash needs double quotes around all of it, as in \"{ErrorText.Excerpt(slashed)}\".",
            (ValueKind.Array, ValueKind.Array) when operation.Operator == BinaryOperator.Subtract =>
                "Taking one list from another is in the Extended dialect.",
            (ValueKind.Array, _) when Joins || Removes => "A list of one item is written @(item).",
            (ValueKind.String, ValueKind.String) or (ValueKind.Array, ValueKind.Array)
                when !isExtended && operation.Operator == BinaryOperator.Add =>
                "Joining with + is in the Extended dialect.",
            (ValueKind.Object, ValueKind.Object) when Joins => "Write merge(a, b) to join two objects.",
            (_, not ValueKind.Number) when operation.Operator == BinaryOperator.FloorDivide && isExtended =>
                "For a fallback, as with jq's //, write a ?? b.",
            (ValueKind.String, ValueKind.String) when Removes =>
                "For the seconds between two dates, write to_epoch(a) - to_epoch(b). For numbers, add 'as number'.",
            (ValueKind.String, ValueKind.Number) when Removes =>
                "Convert the text with 'as number'. For a date in the past, write ago('30d').",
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

    public override FieldSet Requires(FieldSet result, FieldSet[] slots) => operand.Requires(FieldSet.None, slots);
}
