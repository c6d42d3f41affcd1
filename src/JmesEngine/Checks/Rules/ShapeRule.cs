using JmesEngine.Checks.Steps;
using JmesEngine.Checks.Tolerance;
using JmesEngine.Errors;
using JmesEngine.Functions;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;

namespace JmesEngine.Checks.Rules;

/// <summary><c>State != 'running'</c> on <c>{Name: 'running'}</c>, and <c>name != ['a', 'b']</c>.</summary>
internal sealed class ShapeRule() : Rule(
    RuleIds.Shape, "A value is compared with a list, an object or a comma-joined text that has it.")
{
    public override Finding? InRun(Step step, Analysis run) => step switch
    {
        TruthStep truth when run.Options.IsChecked => OfOtherTags(truth, run),
        OperationStep test when run.Doubts<NearMiss>(step, Id) is [var first, ..] misses && !IsOneText(test, first, run)
            => OfTest(test, misses, run),
        _ => null,
    };

    // name != 'Lee, Bob', where that has matched as a whole.
    private static bool IsOneText(OperationStep test, NearMiss miss, Analysis run) =>
        test.Role == Role.Equality && run[test].HasHit && miss.Side(!test.HasDataOnLeft()).IsJoined
        && Constants.Is(test.Side(!test.HasDataOnLeft()));

    // Tags[?Key != 'keep'] and tags[?@ != 'latest'] ask whether there is some other tag.
    private static Finding? OfOtherTags(TruthStep step, Analysis run)
    {
        if (step.Syntax is not PathSyntax { Steps: [.., FilterStep { Condition: ChainSyntax condition }] })
        {
            return null;
        }

        // Tags[?Key != 'env' || Value != 'prod'] does too.
        var isEither = condition.Level() == Precedence.Or;
        var tests = (isEither ? StepFinder.OperandsOf(condition) : [condition])
            .ConvertAll(operand => run.Steps.OfType<OperationStep>().FirstOrDefault(test => test.Span == operand.Span));
        if (!tests.TrueForAll(test => test is { IsNotEqual: true })
            || tests.Find(test => test!.Operands[0] is FieldSyntax { Name: "Key" } or CurrentSyntax) is not { } ofKey
            || !run[ofKey].HasHit)
        {
            return null;
        }

        var problem = $"{run.Show(step.Span)} holds where there is any other item, "
            + $"also beside {run.Show(ofKey.Operands[1]!.Span)}.";
        ExpressionEdit[] fix =
        [
            .. ExpressionEdit.Around(step.Span, "!(", ")"),
            .. tests.Select(test => new ExpressionEdit(test!.Operation!.Span, "==")),
            .. condition.Operations.Where(_ => isEither).Select(either => new ExpressionEdit(either.Span, "&&")),
        ];
        return new Finding(step, Rank.OfTest, problem, fix);
    }

    private static Finding OfTest(OperationStep test, List<NearMiss> misses, Analysis run)
    {
        var isLeft = misses[0].Left.IsWrapped;
        var (part, side) = (misses[0].Side(isLeft), test.Side(isLeft));
        var shown = side is null or ReceiverSyntax ? "A side of " + run.Show(test.Span) : run.Show(side.Span);
        var value = part.Kind == ValueKind.String ? Analysis.Quote(part.Text) : ErrorText.Excerpt(part.Text);
        var (problem, advice) = part switch
        {
            { IsJoined: true } =>
                ($"has {value} in one text with commas, which is no list", "Make a list of it with split(text, ',')"),
            { Member: { } key } =>
                ($"has {value} only as the member {run.ShowName(key)} of an object", "Compare that member"),
            _ when part.Lists < part.ExpectedLists =>
                ($"needs to be a list, but is the one value {value}", "Make a list of it with 'as array'"),
            _ when part.ExpectedLists > 0 && isLeft => ($"has {value} in an inner list", "Flatten it with []"),
            _ => ("is a list, and is compared with one value",
                "Take one item, as with | [0] or max(), or test the items with any()"),
        };
        var haveOneShape = misses.TrueForAll(miss => (miss.Side(isLeft) with { Text = part.Text }) == part);

        // In disks > 1 and disks[?big] == $false, it is by chance that a member of an item fits.
        var isByChance = part is { Member: not null, Lists: > 0, Kind: not ValueKind.String }
            && test.Role is Role.Equality or Role.Order;
        var fix = haveOneShape && test.IsTest && !isByChance ? Rewrite(test, isLeft, misses, run) : null;
        var finding = new Finding(test, Rank.OfTest, $"{shown} {problem}.", fix is null ? [] : [new(test.Span, fix)]);

        // For disks[*].gb > 1, any() is only one of the things that may be meant.
        return test.Role == Role.Order && part.Member is null ? finding.Advise(advice) : finding.AdviseIfNoFix(advice);
    }

    // The whole test, written so that it looks where the value lies.
    private static string? Rewrite(OperationStep test, bool isLeft, List<NearMiss> misses, Analysis run)
    {
        var (part, wrapped, other) = (misses[0].Side(isLeft), test.Side(isLeft), test.Side(!isLeft));
        var areExact = misses.TrueForAll(miss => miss.Likeness == Likeness.Exact);
        var respelled = areExact ? [] : Respelling.Of(test, misses, run);
        var scalarOrObject = part.Member is null ? part.Kind : ValueKind.Object;
        var isMixed = isLeft == test.HasDataOnLeft()
            && (run[test].HasHit || !run[test].HasOnlyMet(part.Lists > 0 ? ValueKind.Array : scalarOrObject));
        if (wrapped is null or ReceiverSyntax || other is null or ReceiverSyntax || (!areExact && respelled.Length == 0)
            || Unwrap(wrapped, part, isMixed, run) is not { } unwrap)
        {
            return null;
        }

        string Write(TextSpan span, params ExpressionEdit[] edits) =>
            ExpressionEdit.Apply(run.Text, span, [.. edits, .. respelled]);

        var givesList = part.IsJoined || part.Lists > 0 || part.Member is null;
        var takesList = part.ExpectedLists > 0 || (isLeft && test.Role == Role.Containment);
        var list = Write(wrapped.Span, unwrap);
        return (givesList, takesList) switch
        {
            (true, true) or (false, false) when unwrap.Length > 0 => Write(test.Span, unwrap),
            (true, false) when test.Role == Role.Equality =>
                $"{(test.IsNotEqual ? "!" : "")}contains({list}, {Write(other.Span)})",
            (true, false) when run.IsExtended && Constants.IsGiven(other) =>
                $"any({list}, &{Write(test.Span, new ExpressionEdit(wrapped.Span, "@"))})",
            _ => null,
        };
    }

    // Makes an operand give the value, or a flat list that has it. Null if nothing does that for all of the data.
    private static ExpressionEdit[]? Unwrap(SyntaxNode operand, Part part, bool isMixed, Analysis run)
    {
        var isValueOrFlatList = part is { Member: null, IsJoined: false, Lists: < 2 };
        var isProjection = operand is PathSyntax { Steps: [.., ProjectionStep] };
        var member = part.Member is null ? "" : "." + run.Name(part.Member);
        return part switch
        {
            // The data has one value here and a list there, and only 'as array' fits both.
            _ when isMixed => isValueOrFlatList && run.IsExtended ? run.Cast(operand, "array") : null,
            { IsJoined: true } when part.Lists > 0 || run.Dialect == JmesDialect.Classic => null,
            { IsJoined: true } => ExpressionEdit.Around(operand.Span, "split(", ", ',')"),
            _ when isValueOrFlatList => part.Lists < part.ExpectedLists ? run.Cast(operand, "array") : [],
            { Lists: 2 } => Analysis.Append(operand, "[]" + member),
            { Lists: 1 } when !isProjection => Analysis.Append(operand, "[*]" + member),
            _ => Analysis.Append(operand, member),
        };
    }
}
