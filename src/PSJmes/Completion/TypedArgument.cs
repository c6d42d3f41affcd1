using System.Management.Automation.Language;
using System.Text.RegularExpressions;

namespace PSJmes.Completion;

/// <summary>The argument being completed. PowerShell replaces all of it, so a completion must quote it again.</summary>
/// <param name="Value">The expression so far.</param>
/// <param name="Expandable">Its source between the quotes, if those are double: it may hold variables.</param>
internal sealed record TypedArgument(string Value, string? Expandable)
{
    public static TypedArgument Find(string word, CommandAst command)
    {
        foreach (var element in command.CommandElements.Skip(1).Reverse())
        {
            var argument = (element as CommandParameterAst)?.Argument ?? element;
            var value = (argument as StringConstantExpressionAst)?.Value ?? (argument as ExpandableStringExpressionAst)?.Value;
            var source = argument.Extent.Text;
            if (value is not null && (word == source || word == value || word == source[0] + value + source[0]))
            {
                return new TypedArgument(value, source[0] == '"' ? BetweenDoubleQuotes(source) : null);
            }
        }

        return new TypedArgument(word.Trim('\'', '"'), null);
    }

    /// <summary>The whole argument, with a name in place of the part of it that was typed.</summary>
    public string ReplaceEnd(string typed, string name)
    {
        if (Expandable is not null && Expandable.EndsWith(typed, StringComparison.Ordinal) && !typed.Contains("\""))
        {
            return $"\"{Expandable.Substring(0, Expandable.Length - typed.Length)}{Regex.Replace(name, "[\"`$]", "`$0")}\"";
        }

        return $"'{CodeGeneration.EscapeSingleQuotedStringContent(Value.Substring(0, Value.Length - typed.Length) + name)}'";
    }

    // The closing quote may be yet to come.
    private static string BetweenDoubleQuotes(string source) =>
        Regex.Match(source, "\\A\"((?:`.|\"\"|[^\"])*)", RegexOptions.Singleline).Groups[1].Value;
}
