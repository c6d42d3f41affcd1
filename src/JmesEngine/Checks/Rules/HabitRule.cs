using System.Text.RegularExpressions;
using JmesEngine.Checks.Probes;
using JmesEngine.Checks.Steps;
using JmesEngine.Errors;
using JmesEngine.Functions;
using JmesEngine.Functions.Library;
using JmesEngine.Syntax.Advice;
using JmesEngine.Syntax.Parsing;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;
using JmesEngine.Values.Scalars;

namespace JmesEngine.Checks.Rules;

/// <summary><c>n -gt -1</c>, <c>vms.Count</c> and <c>{ports: [443]}</c>, which all mean something else.</summary>
internal sealed class HabitRule()
    : SuspectNameRule("Habit", "A form from PowerShell or another language is valid here, and means something else.")
{
    public override Finding? InRun(Step step, Analysis run) => step switch
    {
        ListStep list when OfFlattenedPairs(list, run) is { } finding => finding,
        ListStep list when IsBare(list) && IsMeantAsList(list, run) => OfMeantList(list, Rank.OfStep, run),
        OperationStep test => OfLooseAlternative(test, run),
        NameStep name when !step.Around.IsOptional && !run[step].HasHit =>
            base.InRun(step, run) ?? OfFunctionName(name, run),
        _ => null,
    };

    protected override Finding? InText(Step step, Analysis query) => step switch
    {
        ListStep list when IsBare(list) && IsValueOfChange(list) => OfMeantList(list, Rank.InText, query),
        OperationStep { Role: Role.Regex, Operands: [_, LiteralSyntax pattern] }
            when OfStar(step, pattern, query) is { } finding => finding,
        OperationStep { Function.Name: var name } call when DropsReceiver(call, name, query) =>
            new Finding(step, Rank.InText, $".{name}(...) is a whole call, not a method, so it ignores the value "
                + $"before the dot. To pass that value, write .{name}(@, ...)."),
        _ => null,
    };

    // x = delete, not [0], and n -gt -1
    protected override Finding? OfWord(NameStep step, FieldSyntax field, Analysis query)
    {
        var isDelete = field.Name.Equals("DELETE", StringComparison.OrdinalIgnoreCase)
            && ReferenceEquals(step.Around.ValueOf?.Value, field);
        var after = query.Text.AsSpan(step.Span.End);
        var isNegation = field.Name == "not" && query.IsExtended && step.Position.IsStart
            && after.TrimStart() is ['-' or '[', ..] && char.IsWhiteSpace(after[0]);
        var followsDash = (step.Around.Parent as ChainSyntax)?.OperationBefore(step.Span) is { } minus
            && IsPlainMinus(minus) && query.Text.AsSpan(0, step.Span.Start) is [.., var before, '-']
            && char.IsWhiteSpace(before);
        var problem = field.Name switch
        {
            _ when field.IsQuoted => null,
            _ when isDelete => $"{NamesAKey(field)} To remove a value, write DELETE in capitals.",
            _ when isNegation => $"{NamesAKey(field)} To negate what follows, write not (...).",
            var name when followsDash && PowerShellOperators.Replacement(name, query.Dialect) is { } meant =>
                $"-{name} subtracts a key named {name}. For PowerShell's operator, write {meant}.",
            _ => null,
        };
        return problem is null ? null : new Finding(step, Rank.InText, problem);
    }

    protected override Finding? OfAbsentWord(NameStep step, FieldSyntax field, Analysis run) =>
        field.IsQuoted ? null : OfNumberedName(step, run) ?? OfLambdaParameter(step, run);

    private static bool IsPlainMinus(Operation operation) =>
        operation is { Operator: BinaryOperator.Subtract, DashedName: null };

    // name ~= 'test-*' finds 'Latest' too.
    private static Finding? OfStar(Step step, LiteralSyntax pattern, Analysis query)
    {
        var text = pattern.Value.Kind == ValueKind.String ? pattern.Value.GetString() : "";
        if (text is not [_, _, .., '*'] || !text.TrimEnd('*').All(c => char.IsLetterOrDigit(c) || c is '-' or '_'))
        {
            return null;
        }

        var problem = $"{query.Show(pattern.Span)} is a regular expression, where * repeats the character before it.";
        var fix = new ExpressionEdit(pattern.Span, query.Literal("^" + text.TrimEnd('*')));
        return new Finding(step, Rank.InText, problem, fix).Advise("Use like() for a wildcard");
    }

    // a.merge(b, c) has all its arguments without a.
    private static bool DropsReceiver(OperationStep call, string name, Analysis query) =>
        query.IsExtended && call.Around.Parent is PathSyntax path && path.Head.Span != call.Span
        && !call.Operands.Any(operand => operand is ReceiverSyntax)
        && Methods.DropsReceiver(new CallSyntax(call.Span, name, call.Operands!), query.Functions);

    // web-01
    private static Finding? OfNumberedName(NameStep step, Analysis run)
    {
        var minus = (step.Around.Parent as ChainSyntax)?.OperationAfter(step.Span);
        var number = minus is { Operand: LiteralSyntax } && IsPlainMinus(minus) && minus.Span.Start == step.Span.End
            ? Regex.Match(run.TextOf(minus.Span.Through(minus.Operand.Span)), @"^-[\d.]+").Value
            : "";
        var whole = ErrorText.Excerpt(step.Name) + number;
        var problem = $"{whole} is a subtraction. Write \"{whole}\" for a key, or '{whole}' for text.";
        return number.Length > 0 ? new Finding(step, Rank.Suspected, problem) : null;
    }

    // vm => Vm.name, and row => r.id
    private static Finding? OfLambdaParameter(NameStep step, Analysis run)
    {
        var lambda = run.NodesAround(step.Span).OfType<ReferenceSyntax>().LastOrDefault(x => x.Parameter is not null);
        if (!step.Position.IsStart || lambda?.Parameter is not { } item)
        {
            return null;
        }

        var standsInForIt = run.Text.ElementAtOrDefault(step.Span.End) == '.'
            && !SyntaxChildren.AllIn(lambda).OfType<ParameterSyntax>().Any(use => use.Name == item);
        var problem = $"{ErrorText.Excerpt(step.Name)} was looked up as a key, and never found. "
            + $"The item is named {ErrorText.Excerpt(item)}.";
        var isMisspelt = SimilarNames.Are(item, Value.From(step.Name));
        return isMisspelt || standsInForIt ? new Finding(step, Rank.Suspected, problem) : null;
    }

    // a && port == 22 || port == 3389 and port == 3389 || port == 22 && a both need no a for 3389.
    private static Finding? OfLooseAlternative(OperationStep step, Analysis run)
    {
        if (step is not { IsTest: true, Operands: [{ } path, _], Around.Parent: ChainSyntax either }
            || either.Level() != Precedence.Or || !run[step].HasHit || !run.IsJudged(step))
        {
            return null;
        }

        foreach (var both in new[] { either.First, either.OperandAt(either.Operations.Count) }.OfType<ChainSyntax>())
        {
            var comesFirst = both.Span.Start < step.Span.Start;
            var hasParentheses = run.Text.AsSpan(both.Span.End).TrimStart() is [')', ..]
                && run.Text.AsSpan(0, both.Span.Start).TrimEnd() is [.., '('];
            var sibling = both.OperandAt(comesFirst ? both.Operations.Count : 0);
            if (both.Level() == Precedence.And && !hasParentheses
                && run.Steps.OfType<OperationStep>().Any(test => test.Span == sibling.Span && IsAlike(test)))
            {
                var choice = comesFirst ? sibling.Span.Through(either.Span) : either.Span.Through(sibling.Span);
                var problem = $"&& binds before ||, so {run.Show(step.Span)} is enough by itself.";
                return new Finding(step, Rank.OfTest, problem, ExpressionEdit.Around(choice, "(", ")"))
                    .Advise($"If that is meant, put {run.Show(both.Span)} in parentheses");
            }
        }

        return null;

        bool IsAlike(OperationStep test) => test.Role == step.Role && step.Role != Role.Order && !test.IsNotEqual
            && test.Operands[0] is { } other && run.TextOf(other.Span) == run.TextOf(path.Span);
    }

    // items(x)[].{k: [0]}
    private static Finding? OfFlattenedPairs(ListStep step, Analysis run)
    {
        const string Problem = "[] flattens the pairs, so that their keys and values become items of one list.";
        var hasMetScalar = run[step].HasMet(ValueKind.String) || run[step].HasMet(ValueKind.Number);
        var outer = hasMetScalar && step is { Syntax: IndexStep { Index: 0 or 1 }, Position.IsStart: true }
            ? run.Steps.Take(step.Id).OfType<ListStep>().LastOrDefault(each => each.Syntax is ProjectionStep)
            : null;
        return outer?.Syntax is FlattenStep { Then: [var then, ..] } && then.Span.Contains(step.Span)
            ? new Finding(step, Rank.WholeKey, Problem, new ExpressionEdit(outer.Span, "[*]")) { Span = then.Span }
            : null;
    }

    // [443] or [], with nothing before or after it.
    private static bool IsBare(ListStep step) =>
        step.Position is { IsStart: true, Path: PathSyntax { Steps: [IndexStep or FlattenStep { Then.Count: 0 }] } };

    // ports = [443] and ports = @ + [443]
    private static bool IsValueOfChange(ListStep step) => step.Around.ValueOf?.Value switch
    {
        ChainSyntax { First: CurrentSyntax } chain =>
            ReferenceEquals(chain, step.Around.Parent) && chain.Level() != Precedence.Pipe,
        var value => ReferenceEquals(value, step.Position.Path),
    };

    private static bool IsMeantAsList(ListStep step, Analysis run)
    {
        var (stats, parent) = (run[step], step.Around.Parent);
        var isEmptyDefault = step.Syntax is FlattenStep && parent.ChainLevel() is Precedence.Coalesce or Precedence.Or
            && !ReferenceEquals(((ChainSyntax)parent!).First, step.Position.Path);
        var isValue = parent is HashSyntax or ListSyntax or ConditionalSyntax or CallSyntax or LetSyntax
            || parent.ChainLevel() > Precedence.Pipe;
        var isOperandOfLists = (parent as ChainSyntax)?.Operations[0].Operator
            is BinaryOperator.Add or BinaryOperator.Subtract or BinaryOperator.Has;
        var hasMetNoList = stats.HasMetValue && !stats.HasMet(ValueKind.Array);
        var suggestsList = isOperandOfLists || hasMetNoList || step.Around.ValueOf is not null;
        return stats.WasReached && !step.Around.IsOptional
            && (isEmptyDefault || (!stats.HasHit && isValue && suggestsList));
    }

    private static Finding OfMeantList(ListStep step, Rank rank, Analysis query)
    {
        var (shown, item) = (query.Show(step.Span), query.TextOf(step.Span).Trim('[', ']').Trim());
        var problem = step.Syntax is IndexStep
            ? $"{shown} is an index, not a list. For the item at that index, write @{shown}."
            : "[] flattens the current value, and is no empty list.";
        var list = query.IsExtended ? $"@({item})" : $"`[{item}]`";
        return new Finding(step, rank, problem, new ExpressionEdit(step.Span, list));
    }

    // vms.Count, and tags | keys
    private static Finding? OfFunctionName(NameStep step, Analysis run)
    {
        var stats = run[step];
        var isBareWord = !step.IsSearch && !step.IsPatchKey && run.Text[step.Span.Start] != '"';
        var isCount = (step.Name is "Count" or "count" or "Length" && stats.HasMet(ValueKind.Array))
            || (step.Name == "Length" && stats.HasMet(ValueKind.String));
        var name = isCount ? "length" : step.Name;
        var takesData = FunctionTable.Find(name) is { MinArguments: 1 } function && function.IsIn(run.Dialect)
            && function.Parameters[0].Types.Kinds().Any(kind => kind != ValueKind.Null && stats.HasMet(kind));
        var isMeant = isBareWord && takesData && !stats.Has<NearKey>() && !MayBeAbsentKey(name, step);
        var problem = $"There is no key {step.Name}, and a function needs its brackets.";
        return isMeant && !run.IsTriedInAnotherForm(step.Around, step.Position)
            ? new Finding(step, Rank.OfStep, problem, new ExpressionEdit(step.Span, name + "(@)"))
            : null;
    }

    // Some names of functions are everyday keys too.
    private static bool MayBeAbsentKey(string name, NameStep step)
    {
        var (position, parent) = (step.Position, step.Around.Parent);
        var standsAlone = position is { IsLast: true, Projection: null } && !step.Around.IsInFilter
            && (parent is null || parent.ChainLevel() == Precedence.Pipe);
        var followsPipe = position.IsStart && parent is ChainSyntax pipe && !ReferenceEquals(pipe.First, position.Path);
        return name switch
        {
            "desc" => true,
            "type" or "items" or "nodes" => !(standsAlone && followsPipe),
            "values" => !standsAlone,
            _ => step.Around.IsInFilter && parent is null,
        };
    }
}
