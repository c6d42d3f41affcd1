using JmesEngine.Functions;
using JmesEngine.Planning.Steps;
using JmesEngine.Syntax.Tree;
using JmesEngine.Tallying;
using JmesEngine.Values;

namespace JmesEngine.Diagnostics.Slips;

/// <summary>Calls whose test, key or argument was not what their author took it for.</summary>
internal static class CallSlips
{
    /// <summary>As in <c>[?contains('name', 'web')]</c>.</summary>
    public static Slip? InText(TalliedCall step, Wording words) =>
        step is { IsTest: true, Around.IsInFilter: true, Call.Arguments: [LiteralSyntax subject, LiteralSyntax search] }
            ? OperatorSlips.OfConstants(step.Span, [subject, search], words)
            : null;

    public static Slip? Find(TalliedCall step, StepTally[] tallies, Wording words)
    {
        ref var tally = ref tallies[step.Id];
        var arguments = step.Call.Arguments;
        if ((tally[Clue.NullBesideList] ?? tally[Clue.NullBesideObject]) is { } index)
        {
            var argument = arguments[(int)Numbers.Parse(index.Replace(",", "")).GetInt64()];
            return OfNull(step, argument, tally.Has(Clue.NullBesideList) ? "@()" : "{}", words);
        }

        var key = arguments.OfType<ReferenceSyntax>().FirstOrDefault()?.Body;
        var mayBeAllNull = step.Call.Name is not ("sort_by" or "min_by" or "max_by") && IsThere(key, tallies, words);
        return (mayBeAllNull ? null : OfNullKey(step.Call, key, tally, words)) ?? step.Call.Name switch
        {
            "get" => OfComputedKey(step, tally, words),
            "matches" => OperatorSlips.OfPattern(step.Span, arguments[1], tally, words),
            "inner_join" or "left_join" => OfJoin(step, tally, words),
            _ when step.IsTest => OfTest(step, tally, words),
            _ => OfOrder(step.Call, key, tally, words),
        };
    }

    /// <summary>For one of several keys to sort by.</summary>
    public static Slip? OfKey(TalliedKeyPart part, StepTally[] tallies, Wording words) =>
        (IsThere(part.Key, tallies, words) ? null : OfNullKey(part.Call, part.Key, tallies[part.Id], words))
        ?? OfOrder(part.Call, part.Key, tallies[part.Id], words);

    // A key whose names were all found is really null, as a field that nobody has filled in is.
    private static bool IsThere(SyntaxNode? key, StepTally[] tallies, Wording words) => key is not null
        && words.Plan.Steps.OfType<TalliedName>().All(name => !key.Span.Contains(name.Span) || tallies[name.Id].HasHit);

    private static Slip? OfNullKey(CallSyntax call, SyntaxNode? key, in StepTally tally, Wording words) =>
        key is not null && tally.WasReached && !tally.HasMetValue
        && (key as ChainSyntax)?.Level() != Precedence.Coalesce
            ? new Slip(
                SlipRank.OfNull, key.Span, $"In {call.Name}(), the key {words.Show(key.Span)} was null for every item.")
            : null;

    private static Slip OfNull(TalliedCall step, SyntaxNode argument, string empty, Wording words)
    {
        var problem = $"{words.Show(argument.Span)} was null, which makes all that {step.Call.Name}() gives null.";
        return new Slip(SlipRank.OfNull, argument.Span, problem)
        {
            Fix = Wording.IsTight(argument)
                ? [TextEdit.Insert(argument.Span.End, " ?? " + empty)]
                : TextEdit.Around(argument.Span, "(", ") ?? " + empty),
        };
    }

    private static Slip? OfComputedKey(TalliedCall step, in StepTally tally, Wording words)
    {
        if (tally.HasHit
            || tally[Clue.OtherCase] is not { } key
            || MatchSlips.OfCase(step.Span, step.Call.Arguments[1], tally, words) is not { } slip)
        {
            return null;
        }

        var problem = $"The key is {words.ShowName(key)}, not {words.ShowName(tally[Clue.MissingKey]!)}.";
        return slip with { Rank = SlipRank.OfStep, Problem = problem };
    }

    private static Slip? OfTest(TalliedCall step, in StepTally tally, Wording words)
    {
        var (subject, search) = (step.Call.Arguments[0], step.Call.Arguments[1]);
        if (MatchSlips.OfSingleValue(step, subject, tally, words) is { } ofSingle)
        {
            return ofSingle;
        }

        var ofType = !tally.HasHit && MatchSlips.FailedForType(tally)
            ? MatchSlips.OfType(step.Span, new Side(subject, IsList: true), new Side(search), tally, words)
            : null;
        if (ofType is not null)
        {
            return ofType;
        }

        var constant = Constants.Is(subject) ? subject : Constants.Is(search) ? search : null;
        return constant is null ? null : MatchSlips.OfCase(step.Span, constant, tally, words);
    }

    private static Slip? OfJoin(TalliedCall step, in StepTally tally, Wording words)
    {
        var keys = step.Call.Arguments.OfType<ReferenceSyntax>().Select(key => new Side(key.Body)).ToList();
        if (tally.HasHit || keys.Count == 0)
        {
            return null;
        }

        var ofType = MatchSlips.FailedForType(tally)
            ? MatchSlips.OfType(step.Span, keys[keys.Count - 1], keys[0], tally, words)
            : null;
        return ofType ?? MatchSlips.OfCase(step.Span, constant: null, tally, words);
    }

    private static Slip? OfOrder(CallSyntax call, SyntaxNode? key, in StepTally tally, Wording words)
    {
        key = StepFinder.WithoutDirection(key);
        if (MatchSlips.OfOrder(tally) is not var (type, problem) || IsMadeText(key ?? call.Arguments[0]))
        {
            return null;
        }

        var fix = key is null ? words.CastItems(call.Arguments[0], type) : words.Cast(key, type);
        var dialectNote = words.IsExtended ? "" : ", of the Extended dialect";
        return new Slip(SlipRank.OfComparison, key?.Span ?? call.NameSpan, problem)
        {
            Fix = fix,
            Otherwise = fix.Length > 0 ? null : $"Convert them with 'as {type}'{dialectNote}",
        };
    }

    private static bool IsMadeText(SyntaxNode node) =>
        node is CastSyntax { Type: CastType.String } or CallSyntax { Name: "to_string" };
}
