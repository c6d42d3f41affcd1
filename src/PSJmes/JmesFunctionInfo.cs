using JmesEngine;
using PSJmes.Views;

namespace PSJmes;

/// <summary>A function of the language, as <c>Get-JmesFunction</c> lists it.</summary>
[TableView(nameof(Signature), nameof(Summary), Widths = [44])]
public sealed class JmesFunctionInfo
{
    internal JmesFunctionInfo(string name, string signature, string summary, string example, JmesDialect[] dialects) =>
        (Name, Signature, Summary, Example, Dialects) = (name, signature, summary, example, dialects);

    /// <summary>The name that an expression calls it by.</summary>
    public string Name { get; }

    /// <summary>Its parameters and their types.</summary>
    public string Signature { get; }

    /// <summary>What it gives.</summary>
    public string Summary { get; }

    /// <summary>An expression that uses it.</summary>
    public string Example { get; }

    /// <summary>The dialects that have it.</summary>
    public JmesDialect[] Dialects { get; }
}
