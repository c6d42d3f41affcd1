using JmesEngine.Errors;
using JmesEngine.Functions;
using JmesEngine.Tallying;
using JmesEngine.Values;

namespace JmesEngine.Evaluation.Evidence;

/// <summary>Watches a comparison for sides that cannot match or be ordered as their author thinks.</summary>
/// <param name="step">The place of its tally.</param>
/// <param name="isLeftData">False if the left side is the constant one.</param>
/// <param name="samples">Whether values that did not match are kept to be shown.</param>
internal sealed class ComparisonWatch(int step, bool isLeftData, bool samples)
{
    public void NoteEquality(in Value left, in Value right, bool areEqual, Scope scope)
    {
        ref var tally = ref scope.Tallies[step];
        if (left.Kind != right.Kind || !tally.HasHit)
        {
            NoteList(left, right, ref tally);
            ExamineEquality(left, right, areEqual, ref tally);
        }
    }

    /// <summary>For all but two numbers, and two dates that went by their instants.</summary>
    public void NoteOrder(in Value left, in Value right, Scope scope)
    {
        ref var tally = ref scope.Tallies[step];
        if (left.Kind != right.Kind)
        {
            Mismatches.NoteOtherType(left, right, ref tally);
            NoteList(left, right, ref tally);
            NoteDateBesideNumber(left, right, ref tally);
            Sample(left, right, ref tally);
        }
        else if (left.Kind == ValueKind.String && !tally.IsSettled)
        {
            ExamineTexts(left, right, ref tally);
        }
    }

    private static void NoteList(in Value left, in Value right, ref StepTally tally)
    {
        if (left.Kind == ValueKind.Array && right.Kind is ValueKind.String or ValueKind.Number or ValueKind.Boolean)
        {
            tally.Note(Clue.ListBesideScalar);
        }
    }

    private static void NoteDateBesideNumber(in Value left, in Value right, ref StepTally tally)
    {
        if (left.Kind == ValueKind.String && right.Kind == ValueKind.Number && TextDates.TryGetUtcTicks(left, out _))
        {
            tally.Note(Clue.DateBesideNumber);
        }
    }

    private static void ExamineTexts(in Value left, in Value right, ref StepTally tally)
    {
        var (isLeftDate, isRightDate) = (TextDates.TryGetUtcTicks(left, out _), TextDates.TryGetUtcTicks(right, out _));
        if (isLeftDate != isRightDate && (isLeftDate ? right : left).GetString() is var other
            && !IsoDate.IsStartOfOne(other))
        {
            tally.Note(Clue.NoDate, other);
        }
        else if (!isLeftDate && !isRightDate)
        {
            tally.Note(Clue.PlainTexts);
        }

        var (first, second) = (SpelledOrder.Admit(left, ref tally), SpelledOrder.Admit(right, ref tally));
        if (first is not null && second is not null)
        {
            SpelledOrder.Compare(first, second, ref tally);
        }

        tally.IsSettled = tally.Has(Clue.PlainTexts) && SpelledOrder.IsRuledOut(tally);
    }

    private void ExamineEquality(in Value left, in Value right, bool areEqual, ref StepTally tally)
    {
        tally.HasHit |= areEqual;
        if (!areEqual)
        {
            Mismatches.Note(left, right, ref tally, isLeftData);
            Sample(left, right, ref tally);
        }
    }

    private void Sample(in Value left, in Value right, ref StepTally tally)
    {
        var data = isLeftData ? left : right;
        if (samples && !tally.IsSampleFull && !data.IsNull)
        {
            var text = data.IsContainer ? data.Kind.Phrase() : ErrorText.Escaped(Casts.ToText(data, WalkRules.Plain));
            tally.AddToSample(data.Kind == ValueKind.String ? $"'{text}'" : text);
        }
    }
}
