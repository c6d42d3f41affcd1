using JmesEngine.Checks.Steps;
using JmesEngine.Checks.Tolerance;
using JmesEngine.Errors;
using JmesEngine.Evaluation;
using JmesEngine.Evaluation.Folding;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;
using JmesEngine.Values.Accumulating;
using JmesEngine.Values.Containers;
using JmesEngine.Values.Scalars;

namespace JmesEngine.Checks.Probes;

/// <summary>A key that a name which was not found may have meant.</summary>
internal sealed record NearKey(string Key, KeyPlace Place) : Disagreement(RuleIds.Name);

/// <summary>Watches the look-ups of one name, for what was there instead.</summary>
internal class NameProbe : CheckProbe, IFoldable
{
    private const string AdditionalName = "AdditionalProperties";

    private static readonly Key Additional = new(AdditionalName);
    private static readonly Key[] NamingKeys = [new("Key"), new("key"), new("Name"), new("name")];

    private readonly NameStep _step;
    private readonly (int Least, int Most) _similarLengths;

    // For a patch that would nest new objects: how the keys start if they are written with dots.
    private readonly string? _dottedStart;

    // As in [?date > $since]: the comparison can show that another key was meant.
    private readonly bool _isCompared;

    public NameProbe(NameStep step, Analysis query)
        : base(step, query)
    {
        (_step, _similarLengths) = (step, SimilarNames.LengthsFor(step.Name));
        _dottedStart = step is { IsPatchKey: true, IsDeleted: false, WholeKey: not null } ? step.Name + "." : null;
        WatchesEach &= !step.IsSearch && (step.Around.Decision is not null || query.FeedsFilter(step));
        _isCompared = step is { Position.IsLast: true, Around: { Decision: not null, Parent: ChainSyntax chain } }
            && chain.Level() == Precedence.Comparison
            && !StepFinder.OperandsOf(chain).Exists(Constants.IsNull);
    }

    public override FieldSet Requires()
    {
        var similar = Member(_step.Name, FieldSet.None) | FieldSet.ForSimilarNames(_step.Name);
        var item = NamingKeys.Aggregate(similar, (sum, key) => sum | Member(key.Text, FieldSet.None));
        var items = WatchesEach
            ? FieldSet.ForItems(item | Member("Value", FieldSet.None) | Member("value", FieldSet.None))
            : FieldSet.ForPass(this, item);
        return base.Requires() | items | Member(Additional.Text, similar)
            | (Samples ? FieldSet.ForEveryMember(FieldSet.None) : similar);
    }

    public override void OnSearchedKey(in Value key, bool isMatch, Scope scope)
    {
        ref var stats = ref scope.Stats[Step];
        stats.Meet(ValueKind.Object);
        stats.HasHit |= isMatch;
        if (!stats.HasHit && SimilarNames.Are(_step.Name, key))
        {
            stats.Note(new NearKey(key.GetString(), KeyPlace.Beside));
        }
    }

    // The items of a large array are not stored, so they are looked at as they are read.
    Accumulator IFoldable.Start(Scope scope) => new First();

    bool IFoldable.Feed(in Value item, Accumulator results, Scope scope)
    {
        if (results.IsDecided || InItem(item) is not var (key, _))
        {
            return false;
        }

        return results.Add(Value.From([Value.From(key.Key), Value.From((int)key.Place)]));
    }

    bool IFoldable.Locate(JmesException error) => false;

    Value IFoldable.Finish(Accumulator results) => results.Finish();

    protected override Value OnName(in Value holder, bool isFound, in Value member, Scope scope)
    {
        ref var stats = ref scope.Stats[Step];
        stats.Meet(holder.Kind);
        stats.HasHit |= isFound;
        stats.IsSettled = LookOut(holder, scope) && stats.HasHit && !WatchesEach;
        var isDone = isFound || holder.IsNull || (stats.HasHit && !WatchesEach) || HasNoEvidence(holder);
        return isDone ? member : Investigate(holder, member, scope);
    }

    // The usual item of a file lacks the key and all like it, which the lengths of its keys show.
    private bool HasNoEvidence(in Value holder) => !Samples && _dottedStart is null
        && !holder.MayHaveKeyOfLength(_similarLengths.Least, _similarLengths.Most)
        && !holder.MayHaveKeyOfLength(AdditionalName.Length, AdditionalName.Length);

    private Value Investigate(in Value holder, in Value member, Scope scope)
    {
        try
        {
            return Examine(holder.Expanded(), scope) is { } near && Weigh(near, scope) ? near.Value : member;
        }
        catch (JmesException)
        {
            // An object whose keys cannot be listed is no evidence.
            return member;
        }
    }

    // Reads a member only if it is there, as a getter of a .NET object may be slow.
    private static Value MemberOf(in Value source, Key key) =>
        source.HasKey(key, ignoreCase: false) && source.TryGetMember(key, ignoreCase: false, out var member)
            ? member
            : Value.Null;

    // Notes the key. Returns whether a trial is to go on with its value.
    private bool Weigh(in Near near, Scope scope)
    {
        if (Query.NamesToo(_step, near.Key.Key))
        {
            return false;
        }

        // Among items that have date, one that has data is no typo. Only a comparison with its value can show that.
        var isTypo = near.Key.Place is KeyPlace.Beside or KeyPlace.InItems
            && !near.Key.Key.Equals(_step.Name, StringComparison.OrdinalIgnoreCase);
        var isStrict = scope.Reading == Reading.Strict;
        if (!WatchesEach || !isTypo || (_isCompared && (isStrict || !near.Value.IsContainer)))
        {
            return Disagree(near.Key, scope);
        }

        if (isStrict)
        {
            scope.Stats[Step].Note(near.Key);
        }

        return false;
    }

    private Near? Examine(in Value holder, Scope scope)
    {
        ref var stats = ref scope.Stats[Step];
        if (holder.Kind == ValueKind.String)
        {
            NoteJsonIn(holder, ref stats);
        }

        if (holder.View is FoldedArray folded)
        {
            return folded.ResultOf(this, scope) is { IsNull: false } found
                ? new Near(new NearKey(found.ItemAt(0).GetString(), (KeyPlace)found.ItemAt(1).GetInt64()), Value.Null)
                : null;
        }

        return holder.Kind == ValueKind.Object ? InObject(holder, ref stats) : InItems(holder, ref stats);
    }

    private Near? InObject(in Value holder, ref StepStats stats)
    {
        // To list the properties of a .NET object is slow, and objects of one type all have the same.
        var isCostly = holder.View is ObjectView { IsOpenEnded: true };
        if ((!isCostly || stats.TakeCostlyLook()) && KeyLike(holder, ref stats) is { } key)
        {
            return new Near(new NearKey(key, KeyPlace.Beside), holder);
        }

        return MemberOf(holder, Additional) is { Kind: ValueKind.Object } more && KeyLike(more, ref stats) is { } inner
            ? new Near(new NearKey(inner, KeyPlace.InAdditionalProperties), more)
            : null;
    }

    private Near? InItems(in Value list, ref StepStats stats)
    {
        if (!Parts.CanReadItems(list))
        {
            return null;
        }

        // Each thread has a budget of its own, so it only limits what is rare in a file.
        var isCostly = list.View is not null || list.Count >= NearIndex.ShortestIndexed;
        if (!WatchesEach && (stats.Has<NearKey>() || (isCostly && !stats.TakeCostlyLook())))
        {
            return null;
        }

        foreach (var item in list.Items)
        {
            if (InItem(item) is { } near)
            {
                return near;
            }
        }

        return null;
    }

    private Near? InItem(in Value item)
    {
        if (item.Kind != ValueKind.Object)
        {
            return null;
        }

        var unused = default(StepStats);
        if (KeyLike(item, ref unused) is { } key)
        {
            return new Near(new NearKey(key, KeyPlace.InItems), Value.Null);
        }

        foreach (var naming in NamingKeys)
        {
            if (MemberOf(item, naming) is { Kind: ValueKind.String } name)
            {
                return SimilarNames.Are(_step.Name, name)
                    ? new Near(new NearKey(name.GetString(), KeyPlace.NamedByItem), item)
                    : null;
            }
        }

        return null;
    }

    // The key that resembles the name most: one that differs only in case, or else the first.
    private string? KeyLike(in Value source, ref StepStats stats)
    {
        string? similar = null;
        foreach (var member in source.Members)
        {
            if (SimilarNames.Are(_step.Name, member.Key)
                && (similar is null || member.Name.Equals(_step.Name, StringComparison.OrdinalIgnoreCase)))
            {
                similar = member.Name;
            }

            if (_dottedStart is not null && member.Name.StartsWith(_dottedStart, StringComparison.Ordinal))
            {
                stats.Note(new SeenKey(member.Name, KeyPlace.Dotted));
            }

            if (Samples)
            {
                stats.Note(new Sample(ErrorText.Excerpt(member.Name)));
            }
        }

        return similar;
    }

    /// <summary>A key that was found, and the object in which its value lies. That is only read in a trial.</summary>
    private readonly record struct Near(NearKey Key, Value Holder)
    {
        public Value Value => Holder.TryGetMember(ValueKey, ignoreCase: true, out var value) ? value : Value.Null;

        private Key ValueKey => new(Key.Place == KeyPlace.NamedByItem ? "Value" : Key.Key);
    }

    private sealed class First : Accumulator
    {
        private Value _first;

        public override bool Add(in Value item)
        {
            (_first, IsDecided) = (IsDecided ? _first : item, true);
            return false;
        }

        public override Value Finish() => _first;
    }
}
