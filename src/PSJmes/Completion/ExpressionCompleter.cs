using System.Collections;
using System.Globalization;
using System.Management.Automation;
using System.Management.Automation.Language;
using System.Text.RegularExpressions;

namespace PSJmes.Completion;

/// <summary>
/// Completes the name at the end of an expression with the keys of the input file, then with functions.
/// </summary>
internal sealed class ExpressionCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters)
    {
        var argument = TypedArgument.Find(wordToComplete, commandAst).BeforeClosers();
        var isPatch = commandName.EndsWith("Update-Jmes", StringComparison.OrdinalIgnoreCase);
        var root = SampleFile.ReadShape(commandAst, fakeBoundParameters, takesPipedFiles: isPatch);
        if (CompletionPoint.AtEndOf(argument.Value, root, isPatch) is not { } point)
        {
            return [];
        }

        var keys = (point.Shape?.Keys ?? [])
            .Where(key => key.StartsWith(point.Prefix, StringComparison.OrdinalIgnoreCase))
            .Select(Spell)
            .Select(name => new CompletionResult(
                argument.ReplaceEnd(point.Typed, name), name, CompletionResultType.Property, name));

        // Among the keys of a file, sixty functions that nobody has begun to type would be noise.
        var offersFunctions = point.Typed == point.Prefix && (point.Prefix.Length > 0 || point.Shape is null);
        var dialect = FunctionNameCompleter.DialectOf(fakeBoundParameters);
        var functions =
            FunctionNameCompleter.Complete(point.Prefix, dialect, name => argument.ReplaceEnd(point.Typed, name + "("));
        return offersFunctions ? keys.Concat(functions) : keys;
    }

    // In quotes unless every dialect takes it bare. What a terminal or PowerShell might act on is escaped.
    private static string Spell(string key) => Regex.IsMatch(key, @"\A[A-Za-z_][A-Za-z0-9_]*\z")
        ? key
        : '"' + Regex.Replace(key, "[\"\\\\\\p{Cc}\\p{Cf}\u2018-\u201E]", match => Escape(match.Value[0])) + '"';

    private static string Escape(char character) => character is '"' or '\\'
        ? "\\" + character
        : "\\u" + ((int)character).ToString("x4", CultureInfo.InvariantCulture);
}
