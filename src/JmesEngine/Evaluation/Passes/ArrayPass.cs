using System.Collections.Concurrent;
using JmesEngine.Evaluation.Folding;
using JmesEngine.Values;
using JmesEngine.Values.Accumulating;

namespace JmesEngine.Evaluation.Passes;

/// <summary>
/// One pass over an array. Each item goes through the stages, and what comes out is collected or reduced. Filters,
/// projections and aggregates that follow each other are fused into one pass, with no array between them.
/// </summary>
internal sealed class ArrayPass(Stage[] stages, Reduction? reduction, bool isSelfContained) : Node, IFoldable
{
    // Flattening recurses once for each stage.
    private const int MostStages = 16;

    public Stage[] Stages => stages;

    public Reduction? Reduction => reduction;

    /// <summary>
    /// Whether it reads nothing but its items: no <c>$</c>, and no outer <c>let</c> variable. Only then can it run
    /// while the document is still being read.
    /// </summary>
    public bool IsSelfContained => isSelfContained;

    /// <summary>Whether a null input gives null without reaching the reduction, as in <c>missing.sum()</c>.</summary>
    public bool SkipsNull { get; init; }

    /// <summary>For the projection after a slice: a sliced string goes through the stage as one value.</summary>
    public bool TakesString { get; init; }

    /// <summary>Watches what its first step meets.</summary>
    public Probe? Probe { get; init; }

    /// <summary>One pass that does the work of this one and the next. Null if they cannot be fused.</summary>
    public ArrayPass? FuseWith(ArrayPass next) =>
        reduction is not null || TakesString || next.TakesString || stages.Length + next.Stages.Length > MostStages
        || (isSelfContained && !next.IsSelfContained)
            ? null
            : new ArrayPass([.. stages, .. next.Stages], next.Reduction, isSelfContained)
            {
                SkipsNull = next.SkipsNull,
                Probe = Probe,
            };

    public ArrayPass With(Reduction other) =>
        new(stages, other, isSelfContained) { SkipsNull = SkipsNull, Probe = Probe };

    public override Value Evaluate(in Value current, Scope scope)
    {
        var result = current.Kind == ValueKind.Array
            ? EvaluateArray(current, scope)
            : EvaluateOtherType(current, scope);
        Probe?.OnInput(current, result, scope);
        return result;
    }

    private Value EvaluateArray(in Value current, Scope scope)
    {
        if (current.View is FoldedArray folded)
        {
            return folded.ResultOf(this, scope);
        }

        if (stages.Length == 0)
        {
            return reduction!.Apply(current, scope);
        }

        var results = Start(scope);

        if (isSelfContained && current.View is ArrayView { SuitsThreads: true } list
            && Slices.AreWorthIt(list.Count, scope))
        {
            FeedOnThreads(list, results, scope);
            return Finish(results);
        }

        // In $.b[?group == $g] | [0], later items are looked at only for the errors that they may raise.
        var mayStop = current.View is Candidates { CannotFailTest: true }
            && stages is [{ Kind: StageKind.Filter }, { IsPlainPath: true }];
        for (var items = current.Items; !(mayStop && results.IsDecided) && items.MoveNext();)
        {
            Feed(items.Current, results, scope);
        }

        return Finish(results);
    }

    public Accumulator Start(Scope scope) => reduction?.Start(scope) ?? new Collector();

    public bool Feed(in Value item, Accumulator results, Scope scope)
    {
        try
        {
            return RunStages(item, 0, results, scope);
        }
        catch (JmesException error) when (Locate(error))
        {
            throw;
        }
    }

    public bool Locate(JmesException error) => reduction?.Locate(error) ?? false;

    public Value Finish(Accumulator results)
    {
        try
        {
            return results.Finish();
        }
        catch (JmesException error) when (Locate(error))
        {
            throw;
        }
    }

    public override FieldSet Requires(FieldSet result, FieldSet[] slots)
    {
        var item = reduction?.RequiredOfItems(result, slots) ?? result.OfItems ?? FieldSet.None;
        for (var i = stages.Length - 1; i >= 0; i--)
        {
            item = stages[i].Kind switch
            {
                StageKind.Flatten => item | FieldSet.ForItems(item),
                StageKind.Filter => item | stages[i].Node.Requires(FieldSet.Outline, slots),
                _ => stages[i].Node.Requires(TakesString ? item | result : item, slots),
            };
        }

        var ofArray = isSelfContained ? FieldSet.ForPass(this, item) : FieldSet.ForItems(item);
        ofArray |= Probe?.Requires() ?? FieldSet.None;
        return stages.Length == 0 ? ofArray | reduction!.RequiredOfOtherTypes : ofArray;
    }

    private void FeedOnThreads(ArrayView list, Accumulator results, Scope scope)
    {
        var spare = new ConcurrentStack<StagedItems>();
        Slices.Run(list.Count, scope, FeedRange, (start, end, fork) =>
        {
            var staged = spare.TryPop(out var used) ? used : new StagedItems(this);
            staged.Restart(fork);
            for (; start < end && list.TryGetItem(start, out var item); start++)
            {
                staged.Feed(item);
            }

            return () => Deliver(staged);
        });

        void FeedRange(int start, int end)
        {
            for (; start < end && list.TryGetItem(start, out var item); start++)
            {
                Feed(item, results, scope);
            }
        }

        void Deliver(StagedItems staged)
        {
            try
            {
                staged.AddTo(results);
                spare.Push(staged);
            }
            catch (JmesException error) when (Locate(error))
            {
                throw;
            }
        }
    }

    private Value EvaluateOtherType(in Value current, Scope scope)
    {
        if (TakesString && current.Kind == ValueKind.String)
        {
            return stages[0].Node.Evaluate(current, scope);
        }

        var whole = stages.Length == 0 ? current : Value.Null;
        return reduction is null || (SkipsNull && whole.IsNull) ? Value.Null : reduction.Apply(whole, scope);
    }

    private bool RunStages(Value item, int first, Accumulator results, Scope scope)
    {
        scope.CheckForStop();
        for (var i = first; i < stages.Length; i++)
        {
            var stage = stages[i];
            if (stage.Kind == StageKind.Project)
            {
                item = stage.Node.Evaluate(item, scope);
                if (item.IsNull)
                {
                    return false;
                }
            }
            else if (stage.Kind == StageKind.Filter)
            {
                if (!stage.Node.Evaluate(item, scope).IsTruthy)
                {
                    return false;
                }
            }
            else if (item.Kind == ValueKind.Array)
            {
                var isKept = false;
                foreach (var inner in item.Items)
                {
                    isKept |= RunStages(inner, i + 1, results, scope);
                }

                return isKept;
            }
        }

        return results.Add(item);
    }
}
