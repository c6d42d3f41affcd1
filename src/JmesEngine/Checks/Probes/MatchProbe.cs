using JmesEngine.Checks.Rules;
using JmesEngine.Checks.Steps;
using JmesEngine.Checks.Tolerance;
using JmesEngine.Evaluation;
using JmesEngine.Functions;
using JmesEngine.Functions.Algorithms;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;
using JmesEngine.Values.Scalars;

namespace JmesEngine.Checks.Probes;

/// <summary>The entries of a short list that something has matched.</summary>
internal sealed record MatchedTexts : Observation
{
    private readonly HashSet<long> _hashes = [];

    private bool IsFull => _hashes.Count >= NearIndex.ShortestIndexed;

    public bool MayHave(string text) => IsFull || _hashes.Contains(Chars.Hash(text.AsSpan()));

    public void Add(in Value text)
    {
        if (!IsFull)
        {
            _hashes.Add(Chars.Hash(Chars.Of(text)));
        }
    }

    public override bool TryMerge(Observation later)
    {
        _hashes.UnionWith(IsFull ? [] : ((MatchedTexts)later)._hashes);
        return true;
    }
}

/// <summary>A near miss that is no mistake, as the query names that spelling too.</summary>
internal sealed record NamedMiss(NearMiss Miss) : Observation;

/// <summary>Watches a test that looks for a match: <c>==</c>, <c>has</c>, <c>starts_with</c> and their kin.</summary>
internal partial class MatchProbe(OperationStep step, Analysis query) : TestProbe(step, query)
{
    // A minus, a join and a computed key look for an entry, as has does.
    private readonly Role _role = step.Role.IsTest() ? step.Role : Role.Membership;
    private readonly bool _excludes = step.Excludes;
    private readonly Distance? _furthestBeforeHit = FurthestSimilar(step, query, hasHit: false);
    private readonly Distance? _furthestAfterHit = FurthestSimilar(step, query, hasHit: true);
    private readonly bool _isBesideLiterals = step.Operands.Any(side =>
        side is LiteralSyntax || (side is ListSyntax list && list.Items.All(item => item is LiteralSyntax)));

    // The 'web1' of name == 'web1', where no similar text is sought. It is the usual test, and worth a short cut.
    private readonly string? _plainText = step.Role == Role.Equality && !query.Options.IsChecked
        && step.Operands.FirstLiteral(ValueKind.String)?.Value is { IsTruthy: true } text
        && Parts.AreTidyTexts(text, text)
            ? text.GetString()
            : null;

    public override Value OnCall(ReadOnlySpan<Value> arguments, in Value result, Scope scope)
    {
        if (!Site.IsTest)
        {
            return base.OnCall(arguments, result, scope);
        }

        return scope.Stats[Step].IsSettled ? result : OnOperands(arguments[0], arguments[1], result, scope);
    }

    protected override void OnHit(in Value left, in Value right, ref StepStats stats)
    {
        stats.IsSettled = !WatchesEach;
        NoteMatched(right, ref stats);
        if (WatchesEach && _role == Role.Containment && !IsLeftData && Parts.IsJoined(left))
        {
            NoteMatchInsidePiece(left, right, ref stats);
        }
    }

    // After a hit, only text that spells the other side is still worth a warning, as '4' beside 4 is.
    protected override bool MayDisagree(in Value left, in Value right, in Value result, in StepStats stats) =>
        !result.IsTruthy && (WatchesEach || !stats.HasHit || !(left.IsContainer || right.IsContainer))
        && !(_plainText is not null && Tolerant.IsPlainlyNot(in IsLeftData ? ref left : ref right, _plainText));

    protected override (bool Holds, NearMiss Why)? Reread(in Value left, in Value right, in Value result, Scope scope)
    {
        // A test of a flag has one reading: it takes a name in any case, and a number.
        if (Site.Role == Role.Membership && left.View is EnumView)
        {
            return null;
        }

        ref var stats = ref scope.Stats[Step];
        var loose = LooseSearch(scope);
        switch (Recall(IsLeftData ? left : right, loose, stats))
        {
            case NearMiss known:
                return (true, known);
            case NamedMiss:
                return null;
        }

        if (stats.HasEnoughMisses(left.Kind, right.Kind) || Search(left, right, loose, ref stats) is not { } miss)
        {
            return null;
        }

        if (Query.NamesToo(Site, miss.Side(IsLeftData), IsLeftData, scope.Variables))
        {
            stats.Note(new NamedMiss(miss));
            return null;
        }

        CountMiss(miss, left, right, ref stats);
        return (true, miss);
    }

    private static Distance? FurthestSimilar(OperationStep step, Analysis query, bool hasHit)
    {
        var comparesTwoPaths = step.Role == Role.Equality
            && !step.Operands.Any(side => Constants.Is(side) || side is ParameterSyntax);
        return query.Options.IsChecked && !comparesTwoPaths ? step.FurthestSimilar(hasHit, query) : null;
    }

    // contains('rg-app-prod,rg-db', 'rg-app') holds, though the list that was meant has no such entry.
    private static void NoteMatchInsidePiece(in Value joined, in Value sought, ref StepStats stats)
    {
        var (pieces, text) = (Parts.Of(joined), Parts.TextOf(sought));
        var isEntry = pieces.Exists(piece => Chars.AreEqual(Chars.Of(piece.Value).Trim(), text.AsSpan()));
        if (!isEntry && pieces.FindLast(piece => piece.Value.GetString().Contains(text)) is { IsJoined: true } longer)
        {
            var miss = new NearMiss(longer.ToPart(), new InnerValue(sought).ToPart(), Likeness.Exact);
            stats.Note(miss with { IsDecisive = true });
        }
    }

    private NearSearch? LooseSearch(Scope scope)
    {
        var furthest = scope.Stats[Step].HasHit ? _furthestAfterHit : _furthestBeforeHit;
        return furthest is null || scope.Reading == Reading.Tolerant ? null : new(_role, furthest, IsLeftData);
    }

    private void NoteMatched(in Value sought, ref StepStats stats)
    {
        if (_furthestAfterHit is not null && sought.Kind == ValueKind.String)
        {
            stats.GetOrAdd<MatchedTexts>().Add(sought);
        }
    }

    // Beside literals, the same text has the same near miss again, as each 'Prod' does in env != 'prod'.
    private Observation? Recall(in Value data, NearSearch? loose, in StepStats stats)
    {
        if (!stats.HasObservations || !_isBesideLiterals || data is not { Kind: ValueKind.String, View: null })
        {
            return null;
        }

        foreach (var seen in stats.Seen)
        {
            if ((seen as NearMiss ?? (seen as NamedMiss)?.Miss) is { IsDecisive: false } miss
                && (miss.Distance is null || miss.Distance <= loose?.Furthest)
                && miss.Side(IsLeftData) is { Kind: ValueKind.String, Lists: 0, Member: null, IsJoined: false } part
                && Strings.AreEqual(data, Value.From(part.Text), ignoreCase: false))
            {
                return seen;
            }
        }

        return null;
    }

    private NearMiss? Search(Value left, in Value right, NearSearch? loose, ref StepStats stats)
    {
        if (left.View is IndexedArray { MayBeEndless: false, Count: >= NearIndex.ShortestIndexed } list)
        {
            if (NearIndex.Of(list).Find(right) is not { } near)
            {
                return null;
            }

            left = Value.From(near);
        }

        // The properties of a .NET object may be slow, so only so many are read, unless a wrong item could be selected.
        var isCostly = (left.View ?? right.View) is ObjectView { IsOpenEnded: true };
        var isOverBudget = isCostly && !stats.TakeCostlyLook();
        var miss = isOverBudget && !WatchesEach ? null : new NearSearch(_role).Find(left, right);
        return miss ?? (isOverBudget && !_excludes ? null : loose?.Find(left, right));
    }
}
