using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;

namespace PSJmes.Completion;

/// <summary>Completes -Encoding.</summary>
internal sealed class EncodingCompleter : IArgumentCompleter
{
    private static readonly string[] Names =
    [
        "ansi", "ascii", "bigendianunicode", "bigendianutf32", "latin1", "oem", "unicode", "utf8", "utf8BOM",
        "utf8NoBOM", "utf32", "windows-1252",
    ];

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters) =>
        Names.Where(name => name.StartsWith(wordToComplete.Trim('\'', '"'), StringComparison.OrdinalIgnoreCase))
            .Select(name => new CompletionResult(name, name, CompletionResultType.ParameterValue, name));
}
