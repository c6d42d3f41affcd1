using System.Text.RegularExpressions;
using JmesEngine.Checks.Probes;
using JmesEngine.Checks.Steps;
using JmesEngine.Errors;
using JmesEngine.Functions;
using JmesEngine.Syntax.Advice;
using JmesEngine.Syntax.Printing;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;
using JmesEngine.Values.Scalars;

namespace JmesEngine.Checks.Rules;

/// <summary><c>state == "running"</c> and <c>on == true</c>, which both compare with a key.</summary>
internal sealed class QuotesRule()
    : SuspectNameRule("Quotes", "A word is read as a key, where text or a constant was meant; or a backslash is lost.")
{
    // A later backslash that stands alone shows that the author does not double them.
    private const string NetworkPath = @"^'\\\\(?:[?.]|[\w.$@-]{2,})\\[^\\']";

    /// <summary>What a place in an expression usually holds.</summary>
    private enum Usual
    {
        Key, // {a: b}
        Either, // a || b
        Value, // a > b
        Text, // a == b, where even a bare word is suspect
    }

    public override IEnumerable<Finding?> InText(Analysis query) =>
        query.Dialect != JmesDialect.Classic && query.Text.Contains(@"'\\")
            ? query.Nodes.OfType<LiteralSyntax>().Select(literal => OfNetworkPath(literal.Span, query))
            : [];

    public override Finding? InRun(Step step, Analysis run) =>
        step is OperationStep test ? OfQuotedKey(test, run) : base.InRun(step, run);

    protected override Finding? OfWord(NameStep step, FieldSyntax field, Analysis query)
    {
        if (step.Position.IsStart && ConstantIn(field) is { } word)
        {
            var eaten = $"PowerShell ate the backticks of `{word}`, which left a key named {field.Name}.";
            var cause = word.Length > field.Name.Length ? eaten : NamesAKey(field);
            var advice = $"For the constant, write {(query.IsExtended ? "$" + word : $"`{word}`")}, "
                + "in an expression that PowerShell gets in single quotes.";
            return new Finding(step, Rank.InText, $"{cause} {advice}");
        }

        // Double quotes are needless for a key such as running, and odd around mere punctuation.
        var looksLikeText = field.IsQuoted
            && (Names.IsBare(field.Name, query.Dialect) || !field.Name.Any(char.IsLetterOrDigit));
        var standsAlone = ReferenceEquals(step.Position.Path, field);
        Rank? rank = (standsAlone ? UsualAt(field, step.Around, looksLikeText, query) : null) switch
        {
            Usual.Text or Usual.Value when field.IsQuoted => Rank.InText,
            Usual.Either when field.IsQuoted => looksLikeText ? Rank.InText : Rank.Suspected,
            Usual.Text => Rank.Suspected,
            Usual.Key when looksLikeText => Rank.Suspected,
            _ => null,
        };
        return rank is null ? null : MeantAsText(step, field, rank.Value, query);
    }

    // In running == state, the first word is suspect only if the second is a key of the input.
    protected override Finding? OfAbsentWord(NameStep step, FieldSyntax field, Analysis run)
    {
        if (step.Around.Parent is not ChainSyntax { Operations: [var test] } chain || IsConstant(test.Operand)
            || chain.Level() != Precedence.Comparison || !ReferenceEquals(chain.First, field))
        {
            return null;
        }

        var mayBeText = field.IsQuoted || test.Operator is BinaryOperator.Equal or BinaryOperator.NotEqual;
        var other = mayBeText ? run.Names.FindLast(name => test.Operand.Span.Contains(name.Span)) : null;
        return other is not null && IsFound(other.Name, run) ? MeantAsText(step, field, Rank.Suspected, run) : null;
    }

    // running != 'desired'. But kind == 'status' may rightly find nothing in items that have a status.
    private static Finding? OfQuotedKey(OperationStep test, Analysis run)
    {
        var meetsNoText = run[test].HasMetValue && !run[test].HasMet(ValueKind.String);
        if (run[test].First<SeenKey>() is not { } key || run[test].HasHit || !meetsNoText || !run.IsJudged(test))
        {
            return null;
        }

        var text = test.Operands.FirstLiteral(ValueKind.String)!.Span;
        var problem = $"{run.Show(text)} is text, and the items have a key of that name.";
        return new Finding(test, Rank.OfTest, problem, new ExpressionEdit(text, run.Name(key.Key)));
    }

    private static Finding? OfNetworkPath(TextSpan literal, Analysis query)
    {
        var problem = $@"In text, \\ is one backslash, so {query.Show(literal)} is no network path.";
        var fix = ExpressionEdit.Insert(literal.Start + 1, @"\\");
        var isPath = Regex.IsMatch(query.TextOf(literal), NetworkPath);
        return isPath ? new Finding(null, Rank.InText, problem, fix) { Span = literal } : null;
    }

    private static Finding MeantAsText(NameStep step, FieldSyntax field, Rank rank, Analysis query)
    {
        if (field.Name.TrimStart('$') is var variable && query.Options.IndexOfVariable(variable) >= 0)
        {
            var fix = new ExpressionEdit(field.Span, "$" + variable);
            return new Finding(step, rank, $"{NamesAKey(field)} A variable has a $, and no quotes.", fix);
        }

        // A text that was cut short for the message must not be offered for pasting.
        var name = ErrorText.Excerpt(field.Name);
        var text = name == field.Name ? Spelling.Text(name, query.Dialect) : "it";
        var eaten = !field.IsQuoted && Hints.EscapeLetter(field.CharacterBefore) is { } letter
            ? $" If you wrote `{letter}{name}`, PowerShell ate the backticks: write '{letter}{name}'."
            : "";
        return new Finding(step, rank, $"{NamesAKey(field)} For text, write {text} in single quotes.{eaten}");
    }

    // In double quotes, PowerShell makes a tab and rue of `true`.
    private static string? ConstantIn(FieldSyntax word) => (word.CharacterBefore, word.Name.ToLowerInvariant()) switch
    {
        _ when word.IsQuoted => null,
        ('\t', "rue") => "true",
        ('\n', "ull") => "null",
        (_, var name and ("true" or "false" or "null")) => name,
        _ => null,
    };

    private static bool IsConstant(SyntaxNode node) => node is FieldSyntax field
        ? ConstantIn(field) is not null
        : node is LiteralSyntax or VariableSyntax or ListSyntax;

    private static Usual? UsualAt(FieldSyntax field, Surroundings around, bool looksLikeText, Analysis query) =>
        around.Parent switch
        {
            ChainSyntax chain when chain.Level() == Precedence.Comparison => InComparison(field, chain, looksLikeText),
            ChainSyntax chain => chain.OperationBefore(field.Span)?.Operator switch
            {
                BinaryOperator.Add or BinaryOperator.Or or BinaryOperator.Coalesce => Usual.Either,
                BinaryOperator.And => Usual.Key,
                null when chain.Operations[0].Operator == BinaryOperator.Add => Usual.Either,
                _ => null,
            },
            CallSyntax call => InCall(field, call, query),
            ConditionalSyntax choice when !choice.Cases.Any(each => ReferenceEquals(each.Condition, field)) =>
                Usual.Either,
            PatchSyntax when ReferenceEquals(around.ValueOf?.Value, field) => Usual.Text,
            LetSyntax let when !ReferenceEquals(let.Body, field) => Usual.Key,
            ListSyntax or HashSyntax or CastSyntax => Usual.Key,
            _ => null,
        };

    // A key that is compared with a constant is as it should be, even if the input lacks it.
    private static Usual? InComparison(FieldSyntax field, ChainSyntax chain, bool looksLikeText)
    {
        var (left, test) = (chain.First, chain.Operations[0]);
        var isOrder = test.Operator is >= BinaryOperator.Less and <= BinaryOperator.GreaterOrEqual;
        var isRightData = !IsConstant(test.Operand) && test.Operand is not FieldSyntax { IsQuoted: true };
        return left switch
        {
            _ when ReferenceEquals(left, field) => looksLikeText && isRightData ? Usual.Value : null,
            VariableSyntax when looksLikeText => Usual.Value,
            _ when IsConstant(left) => null,
            _ => isOrder ? Usual.Value : Usual.Text,
        };
    }

    // Text is usual as the separator in join(sep, list), and as the second argument in contains(name, web).
    private static Usual? InCall(FieldSyntax field, CallSyntax call, Analysis query)
    {
        var index = call.Arguments.TakeWhile(argument => !ReferenceEquals(argument, field)).Count();
        var takesText = query.Functions.Find(call.Name) is { IsHostFunction: false } function
            && index < call.Arguments.Count && function.ParameterAt(index).Accepts(ValueKind.String);
        return (query.RoleOfCall(call), index) switch
        {
            _ when !takesText => null,
            (Role.Text, 0) when call.Arguments.Count > 1 => Usual.Text,
            (_, 0) => Usual.Key,
            (Role.Alternatives, _) => Usual.Either,
            _ => IsConstant(call.Arguments[0]) ? Usual.Key : Usual.Text,
        };
    }
}
