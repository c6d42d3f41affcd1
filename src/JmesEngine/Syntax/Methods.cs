using JmesEngine.Functions;

namespace JmesEngine.Syntax;

/// <summary>Decides whether a call after a dot is a method, and if so, completes its arguments.</summary>
internal static class Methods
{
    public static PathStep StepFor(CallSyntax call, JmesDialect dialect)
    {
        if (dialect != JmesDialect.Extended
            || FunctionTable.Find(call.Name) is not { } function
            || call.Arguments.Count < function.MinArguments - 1
            || call.Arguments.Count >= function.MaxArguments)
        {
            return new DotStep(call.Span, call);
        }

        var arguments = WithReceiver(call, function);
        return call.Arguments.Count < function.MinArguments || IsMeantAsMethod(call.Arguments, arguments, function)
            ? new MethodStep(call.Span, call with { Arguments = arguments })
            : new DotStep(call.Span, call);
    }

    /// <summary>Whether an expression plainly ignores the value before the dot.</summary>
    public static bool IgnoresCurrent(SyntaxNode node) =>
        (node is PathSyntax path ? path.Head : node) is LiteralSyntax or VariableSyntax or RootSyntax or ParameterSyntax;

    // An optional parameter lets the same text be a whole call. What has a value in Community must keep it.
    private static bool IsMeantAsMethod(
        IReadOnlyList<SyntaxNode> written, List<SyntaxNode> withReceiver, FunctionDefinition function) =>
        (!LiteralsFit(written, function) && LiteralsFit(withReceiver, function))
        || (!function.IsIn(JmesDialect.Community) && written.Count > 0 && IgnoresCurrent(written[0]));

    private static bool LiteralsFit(IReadOnlyList<SyntaxNode> arguments, FunctionDefinition function)
    {
        for (var i = 0; i < arguments.Count; i++)
        {
            if (arguments[i] is LiteralSyntax literal && !function.ParameterAt(i).Accepts(literal.Value.Kind))
            {
                return false;
            }
        }

        return true;
    }

    private static List<SyntaxNode> WithReceiver(CallSyntax call, FunctionDefinition function)
    {
        var arguments = new List<SyntaxNode>(call.Arguments);
        var place = 0;
        while (place < arguments.Count && TakesExpression(function, place))
        {
            place++;
        }

        arguments.Insert(place, new ReceiverSyntax(call.NameSpan));
        for (var i = 0; i < arguments.Count; i++)
        {
            if (TakesExpression(function, i) && arguments[i] is not ReferenceSyntax)
            {
                arguments[i] = new ReferenceSyntax(arguments[i].Span, arguments[i]);
            }
        }

        return arguments;
    }

    private static bool TakesExpression(FunctionDefinition function, int index) =>
        function.ParameterAt(index).Types == Types.Expression;
}
