using System.Collections;
using JmesEngine;
using JmesEngine.Errors;
using JmesEngine.Json.Text;
using JmesEngine.Syntax.Parsing;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;

namespace PSJmes.Tests.Unit.Syntax;

/// <summary>
/// Spells out a tree without its places in the text, so that trees compare. It owes nothing to the printer.
/// </summary>
internal static class TreeText
{
    public static string Of(string expression, JmesDialect dialect = JmesDialect.Extended) =>
        Describe(Parser.Parse(expression, dialect));

    public static string Describe(object part) => part switch
    {
        null => "-",
        string text => $"<{text}>",
        Value value => value.Kind == ValueKind.String ? Describe(value.GetString()) : JsonText.Format(value),
        ValueType => part.ToString(),
        IEnumerable items => $"[{string.Join(" ", items.Cast<object>().Select(Describe))}]",
        _ => part.GetType().Name + Describe(part.GetType().GetProperties()
            .Where(property => property.PropertyType != typeof(TextSpan))
            .Where(property => property.Name is not (nameof(FieldSyntax.CharacterBefore) or nameof(FilterStep.Test)))
            .Select(property => property.GetValue(part))),
    };
}
