using JmesEngine.Evaluation.Folding;
using JmesEngine.Tallying;
using JmesEngine.Values;

namespace JmesEngine.Evaluation.Evidence;

/// <summary>Watches the look-ups of one name until it is found, for what was there instead.</summary>
internal sealed class NameWatch(int step, Name name, Lookout[] lookouts, bool samples) : IFoldable
{
    private readonly (int Least, int Most) _similarLengths = Lookalikes.LengthsFor(name.Key.Text);

    /// <summary>For a patch that would nest new objects: how the keys start if they are written with dots.</summary>
    public string? DottedStart { get; init; }

    public void Note(in Value current, bool isFound, Scope scope)
    {
        ref var tally = ref scope.Tallies[step];
        if (!tally.IsSettled)
        {
            Examine(current, isFound, ref tally, scope);
        }
    }

    /// <summary>The evidence that the reader would otherwise skip.</summary>
    public Demand Need()
    {
        var similar = Demand.ForMember(name.InDemands, Demand.None) | Demand.ForLookalikes(name.Key.Text);
        var need = (samples ? Demand.ForEveryMember(Demand.None) : similar) | Demand.ForPass(this, similar);
        return lookouts.Aggregate(
            need, (sum, lookout) => sum | Demand.ForMember(name.Fold(lookout.Key.Text), Demand.None));
    }

    Accumulator IFoldable.Start(Scope scope) => new FirstKey();

    bool IFoldable.Feed(in Value item, Accumulator results, Scope scope)
    {
        if (!results.IsDecided && item.Kind == ValueKind.Object && Peek.KeyLike(item, name.Key.Text) is { } key)
        {
            results.Add(Value.From(key));
        }

        return false;
    }

    bool IFoldable.Add(in Value staged, Accumulator results) => results.Add(staged);

    Value IFoldable.Finish(Accumulator results) => results.Finish();

    private void Examine(in Value current, bool isFound, ref StepTally tally, Scope scope)
    {
        tally.Meet(current.Kind);
        tally.HasHit |= isFound;
        var areLookoutsDone = lookouts.Length == 0 || Lookout.LookAll(lookouts, current, scope);
        if (tally.HasHit)
        {
            tally.IsSettled = areLookoutsDone;
        }
        else if (current.Kind == ValueKind.String)
        {
            Peek.NoteJsonInText(current, ref tally);
        }
        else if (current.Kind == ValueKind.Array && !tally.Has(Clue.KeyInItems) && tally.IsNew(current))
        {
            ExamineItems(current, ref tally, scope);
        }
        else if (current.Kind == ValueKind.Object && MayHaveClue(current) && tally.IsNew(current))
        {
            ExamineKeys(current, ref tally);
        }
    }

    private bool MayHaveClue(in Value source) =>
        samples || DottedStart is not null || source.MayHaveKeyOfLength(_similarLengths.Least, _similarLengths.Most);

    private void ExamineKeys(in Value source, ref StepTally tally)
    {
        // To list the properties of a .NET object is slow, and objects of one type all have the same.
        if (source.View is ObjectView { IsOpenEnded: true } && !tally.TakeCostlyLook())
        {
            return;
        }

        if (!tally.Has(Clue.SimilarKey) && Peek.KeyLike(source, name.Key.Text) is { } key)
        {
            tally.Note(Clue.SimilarKey, key);
        }

        if (DottedStart is not null && Peek.KeyStartingWith(source, DottedStart) is { } dotted)
        {
            tally.Note(Clue.DottedKey, dotted);
        }

        if (samples)
        {
            Peek.SampleKeys(source, ref tally);
        }
    }

    private void ExamineItems(in Value array, ref StepTally tally, Scope scope)
    {
        var key = array.View is FoldedArray folded ? folded.ResultOf(this, scope) : KeyInItems(array, scope);
        if (!key.IsNull)
        {
            tally.Note(Clue.KeyInItems, key.GetString());
        }
    }

    private Value KeyInItems(in Value array, Scope scope)
    {
        var first = new FirstKey();
        try
        {
            for (var items = array.Items; Peek.CanReadItems(array) && !first.IsDecided && items.MoveNext();)
            {
                ((IFoldable)this).Feed(items.Current, first, scope);
            }
        }
        catch (JmesException)
        {
            // The items before the one that cannot be read are evidence enough.
        }

        return first.Finish();
    }

    private sealed class FirstKey : Accumulator
    {
        private Value _key;

        public override bool Add(in Value item)
        {
            (_key, IsDecided) = (IsDecided ? _key : item, true);
            return false;
        }

        public override Value Finish() => _key;
    }
}
