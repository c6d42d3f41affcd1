using JmesEngine.Errors;

namespace JmesEngine.Syntax.Tree;

/// <summary>One step of a <see cref="PathSyntax"/>, applied to the result of the steps before it.</summary>
internal abstract record PathStep(TextSpan Span);

/// <summary>A dot before a field, a multi-select or a call that is no method.</summary>
internal sealed record DotStep(TextSpan Span, SyntaxNode Right) : PathStep(Span);

/// <summary>
/// <c>.f(b)</c> as a method. The call has all its arguments, one of them a <see cref="ReceiverSyntax"/>. The others
/// see the <c>@</c> that the path started from; in a projection, that is the element.
/// </summary>
internal sealed record MethodStep(TextSpan Span, CallSyntax Call) : PathStep(Span);

/// <summary><c>[3]</c>. An index beyond the range of <see cref="long"/> is clamped to it.</summary>
internal sealed record IndexStep(TextSpan Span, long Index) : PathStep(Span);

/// <summary>
/// <c>[$k]</c>. Like the arguments of a method, the key sees the <c>@</c> that the path started from.
/// </summary>
internal sealed record KeyStep(TextSpan Span, SyntaxNode Key) : PathStep(Span)
{
    public CallSyntax AsCall() => new(Span, "get", [new ReceiverSyntax(Span), Key]);
}

/// <summary>A step that yields many values. <c>Then</c> is applied to each; later steps see the whole list.</summary>
internal abstract record ProjectionStep(TextSpan Span, IReadOnlyList<PathStep> Then) : PathStep(Span)
{
    /// <summary>What a value must pass, if anything.</summary>
    public SyntaxNode? Test => (this as FilterStep)?.Condition ?? (this as DescentStep)?.Condition;
}

/// <summary><c>[*]</c>.</summary>
internal sealed record ItemsStep(TextSpan Span, IReadOnlyList<PathStep> Then) : ProjectionStep(Span, Then);

/// <summary><c>*</c>.</summary>
internal sealed record ValuesStep(TextSpan Span, IReadOnlyList<PathStep> Then) : ProjectionStep(Span, Then);

/// <summary><c>[]</c>.</summary>
internal sealed record FlattenStep(TextSpan Span, IReadOnlyList<PathStep> Then) : ProjectionStep(Span, Then);

/// <summary><c>[?condition]</c>.</summary>
internal sealed record FilterStep(TextSpan Span, SyntaxNode Condition, IReadOnlyList<PathStep> Then)
    : ProjectionStep(Span, Then);

/// <summary><c>[start:stop:step]</c>. On a string, <c>Then</c> is applied to the substring.</summary>
internal sealed record SliceStep(TextSpan Span, long? Start, long? Stop, long? Step, IReadOnlyList<PathStep> Then)
    : ProjectionStep(Span, Then)
{
    /// <summary>
    /// In Classic, a slice directly after an index is no projection: it has no <c>Then</c> and drops nothing.
    /// </summary>
    public bool KeepsNulls { get; init; }
}

/// <summary><c>..name</c>.</summary>
internal sealed record SearchStep(TextSpan Span, string Name, IReadOnlyList<PathStep> Then)
    : ProjectionStep(Span, Then);

/// <summary><c>..*</c>, or with a test, <c>..[?test]</c>.</summary>
internal sealed record DescentStep(TextSpan Span, SyntaxNode? Condition, IReadOnlyList<PathStep> Then)
    : ProjectionStep(Span, Then);
