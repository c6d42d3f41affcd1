using JmesEngine;
using PSJmes.Views;

namespace PSJmes;

/// <summary>What <c>Test-JmesExpression -Detailed</c> finds out about an expression.</summary>
[ListView(
    nameof(Expression), nameof(IsValid), nameof(ErrorKind), nameof(Position), nameof(Message), nameof(Normalized),
    nameof(Warnings), nameof(Dialects),
    Optional =
    [
        nameof(ErrorKind), nameof(Position), nameof(Message), nameof(Normalized), nameof(Warnings), nameof(Dialects),
    ])]
public sealed class JmesExpressionInfo
{
    internal JmesExpressionInfo(string expression) => Expression = expression;

    /// <summary>The text that was tested.</summary>
    public string Expression { get; }

    /// <summary>Whether the expression is valid in the dialect asked for.</summary>
    public bool IsValid => ErrorKind is null;

    /// <summary>The kind of fault, if there is one.</summary>
    public JmesErrorKind? ErrorKind { get; internal init; }

    /// <summary>The message that <c>Select-Jmes</c> would give.</summary>
    public string? Message { get; internal init; }

    /// <summary>Where the fault starts, counted from 0.</summary>
    public int? Position { get; internal init; }

    /// <summary>The expression printed from its tree.</summary>
    public string? Normalized { get; internal init; }

    /// <summary>What is valid, but probably not what was meant.</summary>
    public string[] Warnings { get; internal init; } = [];

    /// <summary>The dialects that accept the expression.</summary>
    public JmesDialect[] Dialects { get; internal init; } = [];
}
