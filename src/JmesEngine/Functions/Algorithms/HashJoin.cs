using JmesEngine.Evaluation;
using JmesEngine.Values;
using JmesEngine.Values.Comparing;
using JmesEngine.Values.Containers;

namespace JmesEngine.Functions.Algorithms;

/// <summary>
/// Indexes the right list by its keys, and looks up the key of each item of the left. A long left list is looked up in
/// slices on several threads.
/// </summary>
internal sealed class HashJoin
{
    private const int BatchSize = ValueIndex.BatchSize;

    private readonly Call _call;
    private readonly bool _keepsUnmatched;
    private readonly ValueList _left;
    private readonly ValueList _right;
    private readonly ValueIndex _index;

    public HashJoin(Call call, bool keepsUnmatched)
    {
        (_call, _keepsUnmatched, _left, _right) = (call, keepsUnmatched, ValueList.Of(call[0]), ValueList.Of(call[1]));
        _index = new ValueIndex(call.Context.Equality, _right.Count);
    }

    public Value Run()
    {
        var rows = new JoinedRows(_left, _right, _call.Context.IgnoreCase);
        var own = new KeyBatch(this, _call);
        for (var start = 0; start < _right.Count; start += BatchSize)
        {
            own.Build(start);
        }

        if (_call.IsThreadSafe && rows.SuitsThreads && Slices.AreWorthIt(_left.Count, _call.Context))
        {
            Slices.Run(_left.Count, _call.Context, (start, end) => own.Probe(start, end, rows.Add), ProbeSlice);
        }
        else
        {
            own.Probe(0, _left.Count, rows.Add);
        }

        return Value.From(rows);

        Action ProbeSlice(int start, int end, Scope fork)
        {
            var pairs = default(ChunkedList<(int Left, int Right)>);
            new KeyBatch(this, _call.In(fork)).Probe(start, end, (left, right) => pairs.Add((left, right)));
            return () =>
            {
                for (var i = 0; i < pairs.Count; i++)
                {
                    rows.Add(pairs[i].Left, pairs[i].Right);
                }
            };
        }
    }

    /// <summary>One thread's keys, computed a batch at a time, so that the index can prefetch for them.</summary>
    private sealed class KeyBatch(HashJoin join, Call call)
    {
        private readonly Value[] _keys = new Value[Math.Min(BatchSize, join._left.Count + join._right.Count)];
        private readonly (int, int)[] _hashes =
            new (int, int)[Math.Min(BatchSize, join._left.Count + join._right.Count)];

        public void Build(int start)
        {
            // The right list has an expression of its own if there are two.
            var count = Read(join._right, start, argument: 1, expression: call.Count - 3);
            for (var i = 0; i < count; i++)
            {
                join._index.Add(_keys[i], _hashes[i], copiesText: false);
            }
        }

        public void Probe(int start, int end, Action<int, int> addRow)
        {
            for (; start < end; start += BatchSize)
            {
                ProbeBatch(start, addRow);
            }
        }

        private void ProbeBatch(int start, Action<int, int> addRow)
        {
            var count = Read(join._left, start, argument: 0, expression: 0);
            for (var i = 0; i < count; i++)
            {
                var isFound = false;
                for (var matches = join._index.Find(_keys[i], _hashes[i]); !_keys[i].IsNull && matches.MoveNext();)
                {
                    call.Context.CheckForStop();
                    addRow(start + i, matches.Current);
                    isFound = true;
                }

                call.Probe?.OnLookUp(_keys[i], join._index, isFound, call.Context);
                if (!isFound && join._keepsUnmatched)
                {
                    addRow(start + i, ReorderedArray.Absent);
                }
            }
        }

        private int Read(ValueList items, int start, int argument, int expression)
        {
            var count = Math.Min(BatchSize, items.Count - start);
            for (var i = 0; i < count; i++)
            {
                var item = items[start + i];
                if (item.Kind != ValueKind.Object)
                {
                    call.CheckYield(argument, item);
                }

                _keys[i] = call.Apply(item, Value.From(start + i), expression);
                _hashes[i] = call.Context.Equality.HashesOf(_keys[i]);
            }

            join._index.Prefetch(_hashes.AsSpan(0, count));
            return count;
        }
    }
}
