using System.Text.RegularExpressions;
using JmesEngine.Checks.Steps;
using JmesEngine.Errors;
using JmesEngine.Functions;
using JmesEngine.Syntax.Printing;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;

namespace JmesEngine.Checks.Rules;

/// <summary><c>a != 'x' || a != 'y'</c>, which holds for every item, and <c>sort_by(@, &amp;'Name')</c>.</summary>
internal sealed partial class ConstantRule()
    : Rule("Constant", "The text alone decides a test or a sort key, whatever the data is.")
{
    // The type of a variable is known only in a run.
    public override Finding? InRun(Step step, Analysis run) =>
        step is OperationStep { IsTest: true, Operands: [_, VariableSyntax] } test ? OfNegatedOperand(test, run) : null;

    protected override Finding? InText(Step step, Analysis query) => step switch
    {
        TruthStep { Syntax: LiteralSyntax lone } when IsTextOrNumber(lone) => OfLoneLiteral(step, lone, query),
        TruthStep { Syntax: HashSyntax { Members.Count: > 0 } or ListSyntax { Items.Count: > 0 } } =>
            Always(step, $"{query.Show(step.Span)} makes a list or an object, which is true whatever is in it.")
                .Advise("Group with ( and )"),
        { TestedForNull: { } list } when OfNullList(step, list, query) is { } finding => finding,
        OperationStep { Role: Role.Difference } minus => OfQuotedVariable(minus, query),
        KeyPartStep part => OfKey(step, part.Key, query),
        OperationStep call when call.Role.HasKey() =>
            call.Keys.Select(key => OfKey(step, key, query)).FirstOrDefault(found => found is not null),
        OperationStep { Role: Role.Count, Operands: [PathSyntax path] } when FiltersEachItem(path) =>
            Always(step, $"{query.Show(path.Span)} gives one list for each outer item, whatever the filter finds, "
                + "so it is those that are counted.", Analysis.Append(path, "[]")),
        OperationStep { Role: Role.Order, Operands: [null, _] } =>
            Always(step, "Comparisons do not chain, so a < b < c is always null.").Advise("Write a < b && b < c"),
        OperationStep { IsTest: true, Role: not Role.Quantifier, Operands: [{ } left, { } right] } test =>
            OfQuotedVariable(test, query) ?? OfConstants(test, left, right, query)
            ?? OfSameValue(test, left, right, query) ?? OfNegatedOperand(test, query)
            ?? OfOperand(test, left, right, query) ?? OfOperand(test, right, left, query) ?? OfNeighbour(test, query),
        _ => null,
    };

    private static Finding Always(Step step, string problem, params ExpressionEdit[] fix) =>
        new(step, Rank.InText, problem, fix);

    private static bool IsTextOrNumber(LiteralSyntax literal) =>
        literal.Value is { IsTruthy: true, Kind: ValueKind.String or ValueKind.Number };

    // Outside a filter, contains('abc', 'b') is someone trying the function out.
    private static bool IsMeantForData(OperationStep test) =>
        test.Role is Role.Equality or Role.Order || test.Around.IsInFilter;

    // sort_by(@, &'name') and sort_by(@, &$column)
    private static Finding? OfKey(Step step, SyntaxNode key, Analysis query)
    {
        key = StepFinder.WithoutDirection(key)!;
        var problem = $"The key {query.Show(key.Span)} is the same for every item.";
        return key switch
        {
            LiteralSyntax { Value: { Kind: ValueKind.String } text } =>
                Always(step, problem, new ExpressionEdit(key.Span, query.Name(text.GetString()))),
            VariableSyntax when query.VariablesIn(key).Any() =>
                Always(step, problem, query.IsExtended ? ExpressionEdit.Around(key.Span, "get(@, ", ")") : []),
            _ => null,
        };
    }

    // vms[*].disks[?gb > 1]
    private static bool FiltersEachItem(PathSyntax path) =>
        path.Steps is [.., ProjectionStep { Then: [.., FilterStep] } and not ValuesStep];

    // name == '$wanted', '${wanted}' and '$($wanted.name)'
    private static Finding? OfQuotedVariable(OperationStep test, Analysis query)
    {
        const string Variable = @"\$(?:\(\$(?<name>\w+)(?<path>[\w.]*)\)|\{+(?<name>\w+)\}+|(?<name>\w+)(?<dot>\.\w)?)";
        static string PathOf(Match use) => use.Result("$$${name}${path}");
        bool IsBound(Match use) => use.Groups["name"].Value is var name
            && (query.Options.IndexOfVariable(name) >= 0 || query.BindingOf(name, test.Span) is not null);
        foreach (var literal in test.Operands.SelectMany(side => side.Literals()))
        {
            var text = literal.Value.Kind == ValueKind.String ? literal.Value.GetString() : "";
            if (!text.Contains("$")
                || Regex.Matches(text, Variable).Cast<Match>().Where(IsBound).ToList() is not [var first, ..] uses)
            {
                continue;
            }

            // In '$site.name', the name may be a key of the variable or more text.
            var isClear = !uses.Exists(use => use.Groups["dot"].Success);
            var format = Regex.Replace(
                Spelling.FormatText(literal), Variable, use => IsBound(use) ? "{" + PathOf(use) + "}" : use.Value);
            var meant = text == first.Value ? PathOf(first) : $"f'{format}'";
            var problem = $"{query.Show(literal.Span)} is text: a variable is not expanded inside quotes.";
            return Always(test, problem, isClear ? [new(literal.Span, meant)] : [])
                .AdviseIfNoFix("Leave the quotes out, or use an f-string such as f'{$name}-1'");
        }

        return null;
    }

    // tags.env ?? 'prod' != 'prod', and 'name' == 'db1'
    private static Finding? OfConstants(OperationStep test, SyntaxNode left, SyntaxNode right, Analysis query)
    {
        var problem = $"{query.Show(test.Span)} has a constant on both sides, so the data makes no difference to it.";
        var areLiterals = right is LiteralSyntax && (left is LiteralSyntax
            || (test.Around.IsInFilter && left is ListSyntax list && list.Items.All(item => item is LiteralSyntax)));
        var before = query.Text.AsSpan(0, test.Span.Start).TrimEnd();
        var isDefault = before is [.., '?', '?'] ? Constants.Is(left) && Constants.Is(right)
            : before is [.., '|', '|'] && areLiterals;
        if (isDefault && test.Operation is not null)
        {
            var fix = StartOfDefaulted(test.Span.Start, query) is { } start
                ? ExpressionEdit.Around(new TextSpan(start, 0).Through(left.Span), "(", ")")
                : [];
            return Always(test, problem + " A default needs parentheses.", fix);
        }

        return (left is ListSyntax ? [right] : test.Operands).FirstLiteral(ValueKind.String) switch
        {
            _ when !areLiterals || !IsMeantForData(test) => null,
            null => Always(test, problem).Advise("Put a key on one side"),
            var text => Always(test, problem + " Single quotes make text, and double quotes a key.",
                new ExpressionEdit(text.Span, Spelling.Quoted(text.Value.GetString()))),
        };
    }

    // Where a ?? b ?? 'x' starts, from the place of 'x'. Null if the value before it is part of a comparison.
    private static int? StartOfDefaulted(int at, Analysis query)
    {
        var end = query.Text.AsSpan(0, at).TrimEnd().TrimEnd("?|".AsSpan()).TrimEnd().Length;
        var value = query.NodesAround(new TextSpan(end - 1, 1))
            .FirstOrDefault(node => node is not (ChainSyntax or UnarySyntax) && node.Span.End == end);
        var isOperand = query.Steps.Exists(step => step is OperationStep { Operation: { } } && step.Span.End == end);
        if (value is null || isOperand)
        {
            return null;
        }

        var start = value.Span.Start;
        return query.Text.AsSpan(0, start).TrimEnd() is [.., '?', '?'] ? StartOfDefaulted(start, query) : start;
    }

    // disks[?gb > 1] != $null
    private static Finding? OfNullList(Step test, SyntaxNode list, Analysis query)
    {
        if (list is not PathSyntax { Steps: [.., FilterStep] } && query.RoleOfCall(list) != Role.Filter)
        {
            return null;
        }

        var text = query.TextOf(list.Span);
        var problem = $"{query.Show(list.Span)} is an empty list where nothing matches, and not null.";
        ExpressionEdit[] fix = test is OperationStep { Around.IsInFilter: true } equality
            ? [new(test.Span, equality.IsNotEqual ? text : $"!({text})")]
            : [];
        return Always(test, problem, fix).AdviseIfNoFix("Compare its length() with 0");
    }

    // vms[?name == @.name]
    private static Finding? OfSameValue(OperationStep test, SyntaxNode left, SyntaxNode right, Analysis query)
    {
        string PathOf(SyntaxNode side) => Regex.Replace(query.TextOf(side.Span), @"^@\.", "");

        var areSame = test.Operands.All(side => side is FieldSyntax or PathSyntax or CurrentSyntax)
            && PathOf(left) == PathOf(right);
        var advice = query.Dialect switch
        {
            JmesDialect.Extended => "Give the outer item a name, as in a.map(r => $.b[?id == r.id]), or use $parent",
            JmesDialect.Community => "Give the outer value a name, as in let $id = id in $.b[?id == $id]",
            _ => "An outer value needs let, of the Community dialect",
        };
        var problem = $"{query.Show(test.Span)} compares a value with itself: here @ is the item too.";
        return areSame && IsMeantForData(test) ? Always(test, problem).Advise(advice) : null;
    }

    // !env == 'test'. Both (!env) == 'test' and !on == $true may be meant.
    private static Finding? OfNegatedOperand(OperationStep test, Analysis query)
    {
        if (test is not { Operation: not null, Operands: [UnarySyntax negation, var right] }
            || query.Text[test.Span.Start] != '!'
            || (test.Role == Role.Equality && query.ValueOf(right) is null or { Kind: ValueKind.Boolean }))
        {
            return null;
        }

        var problem = $"In {query.Show(test.Span)}, ! takes only {query.Show(negation.Operand.Span)}, "
            + "so it is true or false that is compared.";
        var afterSign = new TextSpan(test.Span.Start + 1, test.Span.Length - 1);
        return Always(test, problem, ExpressionEdit.Around(afterSign, "(", ")"));
    }

    private static Finding? OfOperand(OperationStep test, SyntaxNode side, SyntaxNode other, Analysis query)
    {
        var (shown, isEquality) = (query.Show(side.Span), test.Role == Role.Equality);

        // name != ('a' || 'b')
        if (side is ChainSyntax { First: LiteralSyntax { Value.IsTruthy: true } } choice
            && choice.Level() is Precedence.Or or Precedence.And)
        {
            var items = string.Join(", ", StepFinder.OperandsOf(choice).Select(item => query.TextOf(item.Span)));
            var contains = $"{(test.IsNotEqual ? "!" : "")}contains([{items}], {query.TextOf(other.Span)})";
            var problem = $"{shown} is just one of those values.";
            return Always(test, problem, isEquality ? [new(test.Span, contains)] : [])
                .AdviseIfNoFix("Repeat the test for each");
        }

        // length(disks) >= 0
        var asksIfNegative = test.Operation?.Operator is BinaryOperator.GreaterOrEqual or BinaryOperator.Less
            && ReferenceEquals(side, test.Operands[0]) && query.TextOf(other.Span).Trim('`') == "0";
        return asksIfNegative && query.RoleOfCall(side) == Role.Count
            ? Always(test, $"{shown} is never less than 0.").Advise("Use > 0 for some, and == 0 for none")
            : null;
    }
}
