using System.Text.RegularExpressions;
using JmesEngine.Checks.Probes;
using JmesEngine.Checks.Steps;
using JmesEngine.Checks.Tolerance;
using JmesEngine.Errors;
using JmesEngine.Functions;
using JmesEngine.Functions.Conversion;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;
using JmesEngine.Values.Scalars;

namespace JmesEngine.Checks.Rules;

/// <summary><c>[?size > 50]</c> on <c>'100'</c>, and <c>max(versions)</c> on <c>'9.5'</c> and <c>'10.0'</c>.</summary>
internal sealed class TypeRule() : Rule(
    RuleIds.Type,
    "Text is compared or sorted as text, though it spells a number, a boolean, a version, a size or a date.")
{
    public override Finding? InRun(Step step, Analysis run) => step switch
    {
        KeyPartStep part => OfSort(step, part.Key, isList: false, run),
        OperationStep { Role: Role.Sort, Keys: [var key] } => OfSort(step, key, isList: false, run),
        OperationStep { Role: Role.Sort } sort => OfSort(step, sort.Operands[0]!, isList: true, run),
        OperationStep { Role: Role.None } sum => OfSum(sum, run),
        OperationStep test => OfTest(test, run) ?? OfNoDate(test, run) ?? OfLastDay(test, run),
        _ => null,
    };

    protected override Finding? InText(Step step, Analysis query) =>
        step is OperationStep { Role: Role.Equality or Role.Order } test
            ? OfVersion(test, query) ?? OfUnit(test, query)
            : null;

    // diskSizeGB > 500GB
    private static Finding? OfUnit(OperationStep test, Analysis query)
    {
        var size = test.Operands.FirstLiteral(ValueKind.Number);
        if (size is null || query.TextOf(size.Span) is not [.., var prefix, 'B' or 'b'] written)
        {
            return null;
        }

        var hasUnit = test.Operands.Any(side =>
            side is FieldSyntax or PathSyntax && Regex.IsMatch(query.TextOf(side.Span), $"(?i){prefix}i?B$"));
        var problem = $"{written} is a number of bytes, and the key has that unit already.";
        var withoutUnit = new ExpressionEdit(size.Span, written.Remove(written.Length - 2));
        return hasUnit ? new Finding(test, Rank.InText, problem, withoutUnit) : null;
    }

    // v as version > 1.10 compares with the number 1.1.
    private static Finding? OfVersion(OperationStep test, Analysis query)
    {
        if (!test.Operands.Any(side => side is CastSyntax { Type: CastType.Version })
            || test.Operands.OfType<LiteralSyntax>().FirstOrDefault() is not { } other)
        {
            return null;
        }

        var shown = query.Show(other.Span);
        return other.Value.Kind switch
        {
            ValueKind.Number =>
                new Finding(test, Rank.InText, $"{shown} is a number, and a version is text.", AsText(other, query)),
            ValueKind.String when VersionRank.Parse(other.Value.GetString()) is null =>
                new Finding(test, Rank.InText, $"{shown} is no version.").Advise("Write one such as '1.9.0'"),
            _ => null,
        };
    }

    private static Finding? OfSort(Step step, SyntaxNode key, bool isList, Analysis run)
    {
        key = StepFinder.WithoutDirection(key)!;
        var isTextOnPurpose = key is CastSyntax { Type: CastType.String } || run.RoleOfCall(key) == Role.Text;
        if (isTextOnPurpose || run[step].First<OrderedTexts>() is not { Types.Count: > 0 } texts
            || texts.Misordered().ToList() is not [_, ..] misses || TypeOfAll(step, misses, run) is not { } type)
        {
            return null;
        }

        var canCast = type is Likeness.Number or Likeness.Version;
        var fix = canCast ? run.Cast(key, type == Likeness.Number ? "float" : "version", isList) : [];
        var example = misses.Find(miss => miss.Likeness == type) ?? misses[0];
        return new Finding(step, Rank.OfTest, OrderedAsText(type, example), fix).AdviseIfNoFix(Advice(type, run));
    }

    // Text beside what it spells is always reported. Two texts are, if no other text shows that they are mere words.
    private static Finding? OfTest(OperationStep test, Analysis run)
    {
        var all = run[test].All<NearMiss>().Where(miss => miss.RuleId == RuleIds.Type);
        if (all.OrderByDescending(miss => miss.IsDecisive).ToList() is not [var first, ..] misses)
        {
            return null;
        }

        var ordersTexts = test.Role == Role.Order && AreTexts(first);
        var isTextOnPurpose = ordersTexts && test.Operands.Any(side => side is CastSyntax);
        var commonType = ordersTexts ? TypeOfAll(test, misses, run) : misses.Max(miss => miss.Likeness);
        var countsAfterHit = test.Role is Role.Equality or Role.Order
            && misses.Exists(miss => miss.Likeness != Likeness.Bit);
        var isEvident = commonType is not null && !test.Around.IsInSearchTest && (countsAfterHit || !run[test].HasHit);
        if (isTextOnPurpose || !(isEvident || first.IsDecisive))
        {
            return null;
        }

        var type = commonType ?? first.Likeness;
        var example = misses.Find(miss => miss.Likeness == type) ?? first;
        var problem = ordersTexts
            ? OrderedAsText(type, example)
            : $"In {run.Show(test.Span)}, {Describe(example.Left, example)} is compared with "
                + $"{Describe(example.Right, example)}, and nothing is converted.";
        var haveSameKinds = misses.TrueForAll(miss =>
            miss.Left.Kind == example.Left.Kind && miss.Right.Kind == example.Right.Kind);
        var hasOneFix = commonType is not null && (ordersTexts || haveSameKinds);
        return new Finding(test, Rank.OfTest, problem, hasOneFix ? Convert(test, example, type, misses, run) : [])
            .AdviseIfNoFix(Advice(type, run));
    }

    // waiting + running, on '125' and '12'
    private static Finding? OfSum(OperationStep sum, Analysis run)
    {
        var areData = sum.Operands.All(side => side is FieldSyntax or PathSyntax);
        if (run[sum].HasHit || run[sum].First<JoinedNumbers>() is not var (left, right) || !areData
            || !run.IsJudged(sum))
        {
            return null;
        }

        var problem = $"{run.Show(sum.Span)} joins the texts {Analysis.Quote(left)} and {Analysis.Quote(right)}.";
        return new Finding(sum, Rank.OfTest, problem, [.. sum.Operands.SelectMany(side => run.Cast(side, "float"))])
            .Advise("For text, use an f-string");
    }

    // now() > '11/22/2026'
    private static Finding? OfNoDate(OperationStep test, Analysis run)
    {
        var ordersOtherTexts = run[test].All<NoDate>().Any(each => each.Text is null);
        if (run[test].First<NoDate>()?.Text is not { } text || ordersOtherTexts || test.Around.IsInSearchTest
            || (text.Length == 0 && test.Operands.Any(side => side is LiteralSyntax)))
        {
            return null;
        }

        var isGiven = test.Operands.Select(run.ValueOf)
            .Any(side => side is { Kind: ValueKind.String } value && value.GetString() == text);
        var useAgo = run.IsExtended ? "use ago('30d'), " : "";
        var writeIso = $"Write a date as '2026-11-22T00:00:00Z', {useAgo}or pass a DateTime with -Variable";
        var problem = $"In {run.Show(test.Span)}, a date is ordered against {Analysis.Quote(text)}, "
            + "which is not ISO 8601.";
        return new Finding(test, Rank.OfTest, problem).Advise(isGiven ? writeIso : Advice(Likeness.Date, run));
    }

    // created <= '2026-03-31'
    private static Finding? OfLastDay(OperationStep test, Analysis run) =>
        run[test].First<OnLastDay>() is var (day, time) && run.IsJudged(test)
            ? new Finding(test, Rank.OfTest, $"'{day}' is the start of that day, so {Analysis.Quote(time)} is later.")
                .Advise("For all of the day, use < with the day after it")
            : null;

    // What all the texts spell, if the wrong order of some of them is no accident.
    private static Likeness? TypeOfAll(Step step, List<NearMiss> misordered, Analysis run) =>
        run[step].First<OrderedTexts>()?.Types is [var first, ..] types
            ? misordered.Select(miss => miss.Likeness).Where(types.Contains).DefaultIfEmpty(first).Max()
            : null;

    private static string OrderedAsText(Likeness type, NearMiss miss)
    {
        var (left, right) = (miss.Left.Text, miss.Right.Text);
        var (first, second) = string.CompareOrdinal(left, right) < 0 ? (left, right) : (right, left);
        var isNamed = type is Likeness.Number or Likeness.Version or Likeness.Date;
        var things = isNamed ? type.ToString().ToLowerInvariant() + "s" : "amounts";
        return $"These {things} are text, and as text {Analysis.Quote(first)} comes before {Analysis.Quote(second)}.";
    }

    private static string Describe(Part part, NearMiss miss) => part.Kind == ValueKind.String
        ? $"the {(miss.Likeness == Likeness.Timestamp ? "date" : "text")} {Analysis.Quote(part.Text)}"
        : $"the {part.Kind.Name()} {ErrorText.Excerpt(part.Text)}";

    private static string Advice(Likeness type, Analysis run) => type switch
    {
        Likeness.Quantity =>
            "Take the unit or the separators off, as with replace() or match_first(), and cast what is left",
        Likeness.Date => "Turn such text into a DateTime first, as with Get-Date or -Function",
        Likeness.Timestamp =>
            "If the number is a time, give to_epoch() its unit: 's', 'ms' or 'filetime'",
        _ when run.IsExtended => "Convert one side with 'as'",
        _ => "Compare values of one type, or use 'as', of the Extended dialect",
    };

    // The fix that gives both sides of a test one type.
    private static ExpressionEdit[] Convert(
        OperationStep test, NearMiss miss, Likeness type, List<NearMiss> misses, Analysis run)
    {
        var isLeftText = miss.Left.Kind == ValueKind.String;
        var (text, other) = (test.Side(isLeftText), test.Side(!isLeftText));
        var texts = misses.ConvertAll(each => each.Side(isLeftText).Text);
        var hasFraction = run[test].Has<Fraction>() || texts.Exists(each => each.IndexOfAny(['.', 'e', 'E']) >= 0);

        // A literal text that has matched too shows that the data has both types.
        var convertsBoth = AreTexts(miss) || (run[test].HasHit && text is LiteralSyntax or ListSyntax);
        bool[] sides = convertsBoth ? [true, false] : [isLeftText];
        ExpressionEdit[] ConvertTo(string to) => [.. sides.SelectMany(side => ConvertSide(test, side, to, miss, run))];

        // A cast would make null of the texts that have matched a list, and change the items that a minus gives.
        var hasMatchedOthers = run[test].HasHit && test.Role is not (Role.Equality or Role.Order) && !convertsBoth;
        var isResult = test.Role == Role.Difference && !isLeftText;
        return type switch
        {
            _ when (hasMatchedOthers || isResult) && other.Literals().Any() => Respelling.Of(test, misses, run),
            _ when isResult && misses.TrueForAll(each => each.Left.Text == each.Right.Text) =>
                run.Cast(other, "string", isList: true),
            _ when hasMatchedOthers || isResult => [],
            Likeness.Timestamp when run[test].HasMet(ValueKind.String) && run[test].HasMet(ValueKind.Number) => [],
            _ when test.Role.IsOfText() && miss.Left.ExpectedLists == 0 => run.Cast(other, "string"),
            Likeness.Bit or Likeness.Spelling => Respelling.Of(test, misses, run),
            Likeness.Boolean when texts.Exists(each => each is "0" or "1") => Respelling.Of(test, misses, run),
            Likeness.Boolean => ConvertTo("bool"),
            Likeness.Number when test.Role == Role.Equality && run[test].Has<NoNumber>() && text is not LiteralSyntax =>
                Respelling.Of(test, misses, run),
            Likeness.Number => ConvertTo(hasFraction || convertsBoth ? "float" : "int"),
            Likeness.Timestamp when misses.Find(AreTimes) is { } times => ToUnitOfData(test, times, run),
            Likeness.Version when test.Role != Role.Order => [],
            Likeness.Version when AreTexts(miss) => run.Cast(text is LiteralSyntax ? other : text, "version"),
            Likeness.Version when other is LiteralSyntax number && run.Cast(text, "version") is [_, ..] cast =>
                [.. cast, AsText(number, run)],
            _ => [],
        };
    }

    // seen < ago('30d') and seen < to_epoch(ago('30d')), where seen is in milliseconds.
    private static ExpressionEdit[] ToUnitOfData(OperationStep test, NearMiss miss, Analysis run)
    {
        string UnitOf(bool isLeft) => Spelled.UnitOf(Numbers.Parse(miss.Side(isLeft).Text).GetDouble());

        if (miss.Left.Kind != miss.Right.Kind)
        {
            var isLeftDate = miss.Left.Kind == ValueKind.String;
            var unit = UnitOf(!isLeftDate) is var name and not "s" ? $", '{name}'" : "";
            var isOneDate = test.IsTest && miss.Side(isLeftDate).ExpectedLists == 0;
            return run.IsExtended && isOneDate && test.Side(isLeftDate) is { } date and not ReceiverSyntax
                ? ExpressionEdit.Around(date.Span, "to_epoch(", unit + ")")
                : [];
        }

        var epoch = test.Operands.OfType<CallSyntax>()
            .FirstOrDefault(call => call.Arguments.Count == 1 && run.RoleOfCall(call) == Role.Timestamp);
        var isLeftData = !ReferenceEquals(epoch, test.Operands[0]);
        return epoch is null ? [] : [ExpressionEdit.Insert(epoch.Span.End - 1, $", '{UnitOf(isLeftData)}'")];
    }

    // Neither 0, nor 20240105, nor an age in days tells the unit.
    private static bool AreTimes(NearMiss miss) =>
        miss.Likeness == Likeness.Timestamp && new[] { miss.Left, miss.Right }.All(side =>
            side.Kind != ValueKind.Number || Numbers.Parse(side.Text).GetDouble()
                is (> 1e8 and < 1e10) or (> 1e11 and < 1e13) or (> 1.1e17 and < 1.7e17));

    private static bool AreTexts(NearMiss miss) =>
        miss is { Left.Kind: ValueKind.String, Right.Kind: ValueKind.String };

    private static ExpressionEdit AsText(LiteralSyntax number, Analysis query) =>
        new(number.Span, query.Literal(query.TextOf(number.Span).Trim('`')));

    // Takes the quotes off literals, and casts anything else.
    private static ExpressionEdit[] ConvertSide(OperationStep test, bool isLeft, string to, NearMiss miss, Analysis run)
    {
        Value Converted(LiteralSyntax text) =>
            Casts.Apply(text.Value, to == "bool" ? CastType.Bool : CastType.Float, RunContext.Plain);

        ExpressionEdit[] Of(SyntaxNode? node, bool isList) => node switch
        {
            LiteralSyntax { Value.IsContainer: false } literal =>
                Converted(literal) is { IsNull: false } value ? [new(node.Span, run.Literal(value))] : [],
            _ => run.Cast(node, to, isList),
        };

        return test.Side(isLeft) switch
        {
            // [4] would be an index.
            ListSyntax { Items: [LiteralSyntax only] } list when run.IsExtended
                && Converted(only) is { Kind: ValueKind.Number } item => [new(list.Span, $"@({run.Literal(item)})")],
            ListSyntax list => [.. list.Items.SelectMany(item => Of(item, isList: false))],
            var side => Of(side, test.Role == Role.Difference || (test.IsTest && miss.Side(isLeft).ExpectedLists > 0)),
        };
    }
}
