using System.Management.Automation.Language;
using System.Text.RegularExpressions;

namespace PSJmes.Completion;

/// <summary>The argument being completed. PowerShell replaces all of it, so a completion must quote it again.</summary>
/// <param name="Value">The expression so far.</param>
/// <param name="Expandable">Its source between the quotes, if those are double: it may hold variables.</param>
internal sealed record TypedArgument(string Value, string? Expandable)
{
    /// <summary>
    /// The brackets that close the expression. PowerShell does not tell that the cursor is before them.
    /// </summary>
    private string Closers { get; init; } = string.Empty;

    /// <summary>Goes by the source, since the word that PowerShell passes has its variables expanded.</summary>
    public static TypedArgument Find(string word, CommandAst command)
    {
        StaticParameterBinder.BindCommand(command).BoundParameters.TryGetValue("Expression", out var binding);
        var argument = binding?.Value;
        var value = (argument as StringConstantExpressionAst)?.Value
            ?? (argument as ExpandableStringExpressionAst)?.Value;
        return value is null
            ? new TypedArgument(word.Trim('\'', '"'), null)
            : new TypedArgument(value, argument!.Extent.Text is ['"', ..] source ? BetweenDoubleQuotes(source) : null);
    }

    /// <summary>The argument up to a name or a dot that only closing brackets follow.</summary>
    public TypedArgument BeforeClosers() => Regex.Match(Value, @"(?<=[\w.])[\])}]+\z") is { Success: true } end
        ? new TypedArgument(Value.Remove(end.Index), Expandable?.Remove(Expandable.Length - end.Length))
        {
            Closers = end.Value,
        }
        : this;

    /// <summary>The whole argument, with a name in place of the part of it that was typed.</summary>
    public string ReplaceEnd(string typed, string name)
    {
        name += Closers;
        if (Expandable is null)
        {
            var kept = Value.Substring(0, Value.Length - typed.Length);
            return $"'{CodeGeneration.EscapeSingleQuotedStringContent(kept + name)}'";
        }

        // In the source, the quote that opens a name is two characters.
        var end = typed.StartsWith("\"", StringComparison.Ordinal)
            ? Expandable.LastIndexOf('"') - 1
            : Expandable.Length - typed.Length;
        return $"\"{Expandable.Substring(0, Math.Max(0, end))}{Regex.Replace(name, "[\"`$]", "`$0")}\"";
    }

    // The closing quote may be yet to come.
    private static string BetweenDoubleQuotes(string source) =>
        Regex.Match(source, "\\A\"((?:`.|\"\"|[^\"])*)", RegexOptions.Singleline).Groups[1].Value;
}
