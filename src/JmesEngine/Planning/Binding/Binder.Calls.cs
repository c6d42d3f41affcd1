using JmesEngine.Errors;
using JmesEngine.Evaluation;
using JmesEngine.Evaluation.Nodes;
using JmesEngine.Evaluation.Passes;
using JmesEngine.Functions;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;

namespace JmesEngine.Planning.Binding;

// Calls of functions and methods.
internal sealed partial class Binder
{
    /// <summary>
    /// For a method, the current value is the receiver, and the other arguments' <c>@</c> is in a slot.
    /// </summary>
    private Node BindCall(CallSyntax call, int? methodStartSlot = null)
    {
        var function = Resolve(call);
        var arguments = new Node?[call.Arguments.Count];
        var spans = new TextSpan[arguments.Length];
        Node? expression = null;
        var isSelfContained = true;
        for (var i = 0; i < arguments.Length; i++)
        {
            var argument = call.Arguments[i];
            spans[i] = argument.Span;
            if (argument is ReferenceSyntax reference)
            {
                var region = _slots.Open();
                expression = BindReference(reference);
                isSelfContained = _slots.Close(region);
            }
            else
            {
                arguments[i] = methodStartSlot is { } slot && argument is not ReceiverSyntax
                    ? BindFrom(slot, argument)
                    : Bind(argument);
            }
        }

        if (FindWrongForm(function, call) is { } fault)
        {
            return fault;
        }

        var site = SiteOf(function, call.Span, spans, arguments, expression);
        return function.Fold is null
            ? new CallNode(site, arguments)
            : Sequence.Of(arguments[0] ?? arguments[1]!, new ArrayPass([], site, isSelfContained));
    }

    private static FaultNode? FindWrongForm(FunctionDefinition function, CallSyntax call)
    {
        var index = 0;
        while (index < call.Arguments.Count
            && call.Arguments[index] is ReferenceSyntax == function.ParameterAt(index).IsExpression)
        {
            index++;
        }

        return index == call.Arguments.Count
            ? null
            : new FaultNode(Types.Any, () => CallErrors.WrongForm(function, index, call.Arguments[index].Span));
    }

    private FunctionDefinition Resolve(CallSyntax call)
    {
        var function = FunctionTable.Find(call.Name);
        if (function is null || !function.IsIn(dialect))
        {
            throw CallErrors.Unknown(call.Name, dialect, call.NameSpan);
        }

        return call.Arguments.Count < function.MinArguments || call.Arguments.Count > function.MaxArguments
            ? throw CallErrors.WrongArity(function, call.Arguments.Count, call.Span)
            : function;
    }

    private CallSite SiteOf(
        FunctionDefinition function, TextSpan span, TextSpan[] spans, Node?[] arguments, Node? expression)
    {
        try
        {
            return new CallSite(function, dialect, span, spans, _slots.Allocate(arguments.Length))
            {
                Expression = expression,
                ConstantPattern = function.CompilePattern is { } compile
                    && arguments[1] is ConstantNode { Value: { Kind: ValueKind.String } pattern }
                    ? compile(pattern.GetString(), ignoreCase)
                    : null,
            };
        }
        catch (JmesException error) when (error.Locate(spans[1]))
        {
            throw;
        }
    }
}
