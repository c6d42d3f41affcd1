using JmesEngine.Errors;
using JmesEngine.Evaluation.Evidence;
using JmesEngine.Tallying;
using JmesEngine.Values;

namespace JmesEngine.Evaluation.Patching;

/// <summary>
/// What an entry of a patch does to each of its places. No <paramref name="value"/> means <c>DELETE</c>.
/// </summary>
internal sealed class Assignment(Node? value, Node? condition, TextSpan span)
{
    /// <summary>Whether it is written with <c>+=</c>.</summary>
    public bool Appends { get; init; }

    /// <summary>The place of its tally, if it keeps one.</summary>
    public int? Step { get; init; }

    /// <summary>The names of the value and the condition, which the object around the place may have.</summary>
    public Lookout[] Lookouts { get; init; } = [];

    /// <summary>The same, for the document.</summary>
    public Lookout[] DocumentLookouts { get; init; } = [];

    public bool Deletes => value is null;

    public IEnumerable<Node?> Children => [value, condition];

    public Outcome Apply(ref Value place, bool exists, in Value holder, Scope scope)
    {
        Lookout.LookAll(Lookouts, holder, scope);
        var isWanted = condition?.Evaluate(place, scope).IsTruthy != false;
        var given = isWanted ? value?.Evaluate(place, scope) : null;
        if (Step is { } step)
        {
            Note(ref scope.Tallies[step], isWanted, given, exists ? place : null);
        }

        if (given is not { } newValue)
        {
            return isWanted ? Outcome.Deleted : Outcome.Unchanged;
        }

        // To add nothing must not cost what is there.
        if (Appends && newValue.IsNull)
        {
            return Outcome.Unchanged;
        }

        place = Appends && !place.IsNull ? Append(place, newValue) : newValue;
        return Outcome.Replaced;
    }

    public void NoteMissingItem(Scope scope)
    {
        if (Step is { } step)
        {
            scope.Tallies[step].Note(Clue.MissingItem);
        }
    }

    private static void Note(ref StepTally tally, bool isWanted, in Value? given, in Value? old)
    {
        tally.In++;
        if (isWanted)
        {
            tally.Give(given?.Kind ?? ValueKind.Null);
        }

        if (given is { IsNull: true } && old is not { IsNull: true })
        {
            tally.Note(Clue.WroteNull);
            if (old is not null)
            {
                tally.Note(Clue.NullOverValue);
            }
        }
    }

    private Value Append(in Value old, in Value added) => (old.Kind, added.Kind) switch
    {
        (ValueKind.Number, ValueKind.Number) => Arithmetic.Add(old, added),
        (ValueKind.String, ValueKind.String) => Value.From(old.GetString() + added.GetString()),
        (ValueKind.Array, ValueKind.Array) => Value.From(RevisedArray.OfAppending(old, added)),
        _ => throw new JmesException(
            JmesErrorKind.InvalidType,
            $"+= needs two numbers, two strings or two arrays, but got {old.Kind.Phrase()} and {added.Kind.Phrase()}.",
            span,
            HintFor(old, added)),
    };

    private static string? HintFor(in Value old, in Value added) => (old.Kind, added.Kind) switch
    {
        (ValueKind.Array, ValueKind.Number) =>
            $"To add one item, write += @({ErrorText.Excerpt(Numbers.Format(added))}).",
        (ValueKind.Array, ValueKind.String) =>
            $"To add one item, write += @('{ErrorText.Excerpt(added.GetString())}').",
        (ValueKind.Array, _) => "To add one item, write += @(item).",
        (ValueKind.Object, ValueKind.Object) => "To add members, write = merge(@, {...}).",
        _ => null,
    };
}
