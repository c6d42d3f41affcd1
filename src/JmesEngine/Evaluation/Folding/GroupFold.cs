using System.Runtime.ExceptionServices;
using JmesEngine.Values;
using JmesEngine.Values.Accumulating;
using JmesEngine.Values.Containers;

namespace JmesEngine.Evaluation.Folding;

/// <summary>
/// Folds every group of a <c>group_by</c> with the same passes, as the one sum in
/// <c>map_values(group_by(@, &amp;user), &amp;sum([*].bytes))</c>. Groups are numbered from 0.
/// </summary>
internal sealed class GroupFold(IFoldable[] passes, Scope scope)
{
    private readonly PassColumn[] _columns = Array.ConvertAll(passes, pass => new PassColumn(pass, scope));

    public IFoldable[] Passes => passes;

    /// <summary>Returns whether any pass keeps a part of the item.</summary>
    public bool Add(int group, in Value item)
    {
        var isKept = false;
        foreach (var column in _columns)
        {
            isKept |= column.Add(group, item, isStaged: false);
        }

        return isKept;
    }

    /// <summary>The same for one pass, and items that a worker has put through its filters and projections.</summary>
    public bool AddStaged(int pass, ReadOnlySpan<GroupedItem> batch)
    {
        var (column, isKept) = (_columns[pass], false);
        column.Prefetch(batch);
        foreach (ref readonly var row in batch)
        {
            isKept |= column.Add(row.Group, row.Item, isStaged: true);
        }

        return isKept;
    }

    public Value ResultOf(int pass, int group) => _columns[pass].Finish(group);

    /// <summary>What stands for the array of a group's items.</summary>
    public Value ArrayOf(int group) => Value.From(new FoldedGroup(this, group));

    /// <summary>The state of one pass for all groups.</summary>
    private sealed class PassColumn(IFoldable pass, Scope scope)
    {
        // It serves all groups if it can, and otherwise none.
        private readonly Accumulator _shared = pass.Start(scope);
        private ChunkedList<Accumulator?> _ofEachGroup;
        private Dictionary<int, JmesException>? _errors;

        public bool Add(int group, in Value item, bool isStaged)
        {
            try
            {
                return _errors?.ContainsKey(group) != true
                    && (isStaged ? Of(group).Add(item) : pass.Feed(item, Of(group), scope));
            }
            catch (JmesException error)
            {
                pass.Locate(error);
                (_errors ??= [])[group] = error;
                return true;
            }
        }

        public void Prefetch(ReadOnlySpan<GroupedItem> batch) => _shared.Prefetch(batch);

        public Value Finish(int group)
        {
            if (_errors is not null && _errors.TryGetValue(group, out var error))
            {
                ExceptionDispatchInfo.Capture(error).Throw();
            }

            var results = Of(group);
            var result = pass.Finish(results);
            if (results != _shared && results is not FinishedGroup)
            {
                _ofEachGroup[group] = new FinishedGroup(result);
            }

            return result;
        }

        private Accumulator Of(int group) =>
            _shared.TrySelectGroup(group) ? _shared : _ofEachGroup.Reach(group) ??= pass.Start(scope);
    }

    /// <summary>Keeps a result, which a loop may ask for again, and lets go of the state behind it.</summary>
    private sealed class FinishedGroup(Value result) : Accumulator
    {
        public override bool Add(in Value item) => throw new NotSupportedException();

        public override Value Finish() => result;
    }

    private sealed class FoldedGroup(GroupFold fold, int group) : FoldedArray
    {
        public override Value ResultOf(IFoldable pass, Scope asking) =>
            fold.ResultOf(IndexOf(pass, fold.Passes), group);
    }
}
