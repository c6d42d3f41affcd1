using JmesEngine.Checks.Rules;
using JmesEngine.Checks.Steps;
using JmesEngine.Checks.Tolerance;
using JmesEngine.Evaluation;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;
using JmesEngine.Values.Scalars;

namespace JmesEngine.Checks.Probes;

/// <summary>A date was ordered against this text. Null where two texts were ordered, and neither is a date.</summary>
internal sealed record NoDate(string? Text) : Observation
{
    public override bool IsSameKind(Observation other) => other is NoDate same && (same.Text is null) == (Text is null);
}

/// <summary>A time lay on the last day of a range, and so after the midnight that the bare date stands for.</summary>
internal sealed record OnLastDay(string Day, string Time) : Observation;

/// <summary>Watches <c>&lt;</c>, <c>&lt;=</c>, <c>></c> and <c>>=</c>, where a true answer may be wrong too.</summary>
internal sealed class OrderProbe(OperationStep step, Analysis query) : TestProbe(step, query)
{
    private static readonly NoDate NeitherIsDate = new(Text: null);

    private readonly bool _mayMeetTimestamps = step.Operands.Any(query.MayBeTimestamp);
    private readonly Func<int, bool> _holds = step.Operation!.Operator switch
    {
        BinaryOperator.Less => order => order < 0,
        BinaryOperator.LessOrEqual => order => order <= 0,
        BinaryOperator.Greater => order => order > 0,
        _ => order => order >= 0,
    };

    // As in created <= '2026-03-31'.
    private readonly bool _hasLastDay = query.Options.IsChecked && step.Operands.Any(Constants.Is)
        && (step.Operation.Operator, step.HasDataOnLeft())
            is (BinaryOperator.LessOrEqual, true) or (BinaryOperator.GreaterOrEqual, false);

    // As in created >= '2026-06'.
    private readonly bool _hasStartOfDate = step.Operands.Any(side =>
        side is LiteralSyntax { Value: { Kind: ValueKind.String } text } && IsoDate.IsStartOfOne(text.GetString()));

    public override void OnOrderedByValue(in Value left, in Value right, in Value result, Scope scope)
    {
        var (time, day) = IsLeftData ? (left, right) : (right, left);
        scope.Stats[Step].Meet(time.Kind);
        if (_hasLastDay && !result.IsTruthy && day is { Kind: ValueKind.String, View: null } && time.Kind == day.Kind
            && Strings.Length(day) == "2026-03-31".Length && Strings.StartsWith(time, day, ignoreCase: false)
            && !scope.Stats[Step].Has<OnLastDay>())
        {
            scope.Stats[Step].Note(new OnLastDay(day.GetString(), time.GetString()));
        }
    }

    protected override bool MayDisagree(in Value left, in Value right, in Value result, in StepStats stats) =>
        _mayMeetTimestamps || left.Kind != ValueKind.Number || right.Kind != ValueKind.Number;

    protected override (bool Holds, NearMiss Why)? Reread(in Value left, in Value right, in Value result, Scope scope)
    {
        ref var stats = ref scope.Stats[Step];
        var areDates = left.Kind == ValueKind.String && right.Kind == ValueKind.String
            && NoteTexts(left, right, ref stats);
        if (areDates || stats.HasEnoughMisses(left.Kind, right.Kind)
            || Tolerant.Order(left, right, _holds) is not var (holds, miss))
        {
            return null;
        }

        // Null is the answer for values that have no order between them, as '9' and 50 do.
        var disagrees = result.IsNull ? holds || left.Kind != right.Kind : holds != result.GetBoolean();
        if (!disagrees)
        {
            return null;
        }

        CountMiss(miss, left, right, ref stats);
        return (holds, miss);
    }

    // Returns whether one is a date and the other the start of one, so that their order as text is right.
    private bool NoteTexts(in Value left, in Value right, ref StepStats stats)
    {
        var (isLeftDate, isRightDate) = (TextDates.TryGetUtcTicks(left, out _), TextDates.TryGetUtcTicks(right, out _));
        OrderedTexts.Note(left, ref stats);
        var maySpellType = OrderedTexts.Note(right, ref stats);
        stats.IsSettled = stats.HasHit && !WatchesEach && !maySpellType && !isLeftDate && !isRightDate;
        if (isLeftDate == isRightDate)
        {
            if (!isLeftDate)
            {
                stats.Note(NeitherIsDate);
            }

            return false;
        }

        var other = isLeftDate ? right : left;
        if (_hasStartOfDate || IsoDate.IsStartOfOne(other.GetString()))
        {
            return true;
        }

        stats.Note(new NoDate(other.GetString()));
        return false;
    }
}
