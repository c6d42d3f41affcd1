using JmesEngine.Evaluation;
using JmesEngine.Evaluation.Folding;
using JmesEngine.Functions.Conversion;
using JmesEngine.Values;
using JmesEngine.Values.Accumulating;
using JmesEngine.Values.Comparing;
using JmesEngine.Values.Containers;
using JmesEngine.Values.Scalars;

namespace JmesEngine.Functions.Algorithms;

/// <summary>
/// Hash aggregation for <c>group_by</c> and <c>count_by</c>. A key becomes the name of a member, so keys with the same
/// text share a group. Workers compute keys, hashes and the inputs of aggregates. One thread adds those to the table in
/// the order of the input, so the order of the groups and the rounding of a sum never depend on the threads.
/// </summary>
internal sealed class Groups : Accumulator
{
    private static readonly IFoldable[] Counting = [new WholeItems(() => new Counter())];
    private static readonly IFoldable[] Storing = [new WholeItems(() => new Collector())];

    private readonly Call _call;
    private readonly GroupFold _fold;

    // A name's position here is the number of its group.
    private readonly ValueIndex _names;

    // Equal lists and objects share a group however they are written. These are the distinct ones, and their groups.
    private (ValueIndex Keys, List<int> Groups)? _containers;

    private Groups(Call call, IFoldable[] passes) =>
        (_call, _fold, _names) = (call, new GroupFold(passes, call.Context), new ValueIndex(call.Context.Equality));

    private bool Counts => _fold.Passes == Counting;

    public static Groups OfCounts(Call call) => new(call, Counting);

    public static Groups OfItems(Call call) => new(call, call.GroupPasses ?? Storing);

    public override bool Add(in Value item)
    {
        var isKept = false;
        return TryGetKey(item, out var key, out var hashes)
            && (_fold.Add(GroupOf(key, hashes, ref isKept), item) || isKept);
    }

    public override Accumulator AsPartial(Accumulator? spent) =>
        ((KeyedRows?)spent ?? new KeyedRows(this)).Restart(this);

    public override bool Merge(Accumulator partial) => ((KeyedRows)partial).AddTo(this);

    public override Value Finish()
    {
        var (names, values) = (new KeyList(), new Value[_names.Count]);
        var isFolded = !Counts && _fold.Passes != Storing;
        for (var group = 0; group < values.Length; group++)
        {
            _call.Context.CheckForStop();
            names.Append(_names[group].GetString());
            values[group] = isFolded ? _fold.ArrayOf(group) : _fold.ResultOf(pass: 0, group);
        }

        return Value.From(new ObjectValue(names, values));
    }

    // 1, 1.0 and 1e0 are one number. The text of an integer as it was read is right already.
    private static Value NameOf(in Value number) =>
        number.IsNumberText && number.Parsed() is { IsInt64: true } parsed
        && (parsed.GetInt64() != 0 || number.Utf8.Length == 1)
            ? number.NumberTextAsString()
            : Value.From(Numbers.Format(Numbers.TryGetInteger(number, out var integer)
                ? Value.From(integer.GetBigInteger())
                : Value.From(number.GetDouble())));

    // False for an item that is left out.
    private bool TryGetKey(in Value item, out Value name, out (int, int) hashes)
    {
        if (_call.Dialect != JmesDialect.Extended && item.Kind != ValueKind.Object)
        {
            throw _call.WrongYield(0, ValueKind.Object.Phrase(), item.Kind);
        }

        var key = _call.KeyOf(item);
        if (key.Kind != ValueKind.String)
        {
            _call.CheckYield(1, key);
        }

        name = key.IsContainer || key.IsUtf8 ? key
            : key.Kind == ValueKind.Number ? NameOf(key)
            : Value.From(Casts.ToText(key, _call.Context.Run));
        hashes = _call.Context.Equality.HashesOf(name);
        return Counts || !key.IsNull;
    }

    private int GroupOf(in Value key, (int, int) hashes, ref bool isKept)
    {
        if (!key.IsContainer)
        {
            return _names.Include(key, hashes);
        }

        var (keys, groups) = _containers ??= (new ValueIndex(_call.Context.Equality), []);
        var position = keys.Include(key, hashes);
        if (position == groups.Count)
        {
            isKept = true;
            groups.Add(_names.Include(Value.From(Casts.ToText(key, _call.Context.Run))));
        }

        return groups[position];
    }

    /// <summary>One block's keys, and for each pass what came out of its stages.</summary>
    private sealed class KeyedRows(Groups worker) : Accumulator
    {
        private const int BatchSize = ValueIndex.BatchSize;

        private readonly StagedRows[] _staged = Array.ConvertAll(worker._fold.Passes, _ => new StagedRows());
        private ChunkedList<Value> _keys;
        private ChunkedList<(int, int)> _hashes;
        private int[] _groups = [];

        public KeyedRows Restart(Groups next)
        {
            worker = next;
            _keys.Clear();
            _hashes.Clear();
            Array.ForEach(_staged, staged => staged.Items.Clear());
            return this;
        }

        public override bool Add(in Value item)
        {
            if (!worker.TryGetKey(item, out var key, out var hashes))
            {
                return false;
            }

            for (var i = 0; i < _staged.Length; i++)
            {
                _staged[i].Row = _keys.Count;
                worker._fold.Passes[i].Feed(item, _staged[i], worker._call.Context);
            }

            _keys.Add(key);
            _hashes.Add(hashes);
            return true;
        }

        public override Value Finish() => throw new NotSupportedException();

        // A column at a time, so that the places that later rows need are known, and can be prefetched.
        public bool AddTo(Groups target)
        {
            _groups = _groups.Length < _keys.Count ? new int[2 * _keys.Count] : _groups;
            var isKept = false;
            for (var start = 0; start < _keys.Count; start += BatchSize)
            {
                isKept |= FindGroups(target, start);
            }

            for (var pass = 0; pass < _staged.Length; pass++)
            {
                for (var start = 0; start < _staged[pass].Items.Count; start += BatchSize)
                {
                    var batch = _staged[pass].Items.Slice(start, BatchSize);
                    foreach (ref var row in batch)
                    {
                        row.Group = _groups[row.Group];
                    }

                    isKept |= target._fold.AddStaged(pass, batch);
                }
            }

            return isKept;
        }

        private bool FindGroups(Groups target, int start)
        {
            var keys = _keys.Slice(start, BatchSize);
            var hashes = _hashes.Slice(start, BatchSize);
            var isKept = false;
            target._names.Prefetch(hashes);
            for (var i = 0; i < keys.Length; i++)
            {
                _groups[start + i] = target.GroupOf(keys[i], hashes[i], ref isKept);
            }

            return isKept;
        }
    }

    private sealed class StagedRows : Accumulator
    {
        // Until the rows have their groups, Group is the number of the row.
        public ChunkedList<GroupedItem> Items;

        public int Row { get; set; }

        public override bool Add(in Value item)
        {
            Items.Add(new GroupedItem(item, Row));
            return true;
        }

        public override Value Finish() => throw new NotSupportedException();
    }

    /// <summary>A pass with no stages.</summary>
    private sealed class WholeItems(Func<Accumulator> start) : IFoldable
    {
        public Accumulator Start(Scope scope) => start();

        public bool Feed(in Value item, Accumulator results, Scope scope) => results.Add(item);

        public bool Locate(JmesException error) => false;

        public Value Finish(Accumulator results) => results.Finish();
    }
}
