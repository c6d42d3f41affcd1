using JmesEngine.Values;

namespace JmesEngine.Functions;

/// <summary>A place in an expression that calls a function.</summary>
internal interface ICallSite
{
    FunctionDefinition Function { get; }

    JmesDialect Dialect { get; }

    int ArgumentCount { get; }

    /// <summary>Where the arguments begin among <see cref="CallContext.Slots"/>.</summary>
    int FirstSlot { get; }

    bool HasExpression { get; }

    /// <summary>The second argument, compiled, if it is a pattern that the expression spells out.</summary>
    Pattern? ConstantPattern { get; }

    /// <summary>Evaluates the argument written <c>&amp;e</c> on an item.</summary>
    Value Apply(in Value item, CallContext context);
}
