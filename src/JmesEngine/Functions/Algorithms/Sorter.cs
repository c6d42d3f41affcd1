using JmesEngine.Values;
using JmesEngine.Values.Accumulating;
using JmesEngine.Values.Containers;

namespace JmesEngine.Functions.Algorithms;

/// <summary>
/// <c>sort</c> and <c>sort_by</c>. Each key is computed once and packed as its item arrives, by a worker if the input
/// is read in blocks. The sort itself runs at the end.
/// </summary>
internal sealed class Sorter(Call call) : Accumulator
{
    private readonly SortKeys _order = new(call);
    private KeptItems _items = new(call.RequiredOfResultItems, call.Context);
    private PackedKeys _keys = new();
    private Value _lastKey;

    // Only in a partial sorter. The witnesses are the keys that told something new of a column's type. Checking them
    // against the earlier blocks has the effect of checking all.
    private List<Value>? _witnesses;

    public override bool Add(in Value item)
    {
        var (key, knownBefore) = (_lastKey = call.KeyOf(item, _lastKey), _order.FactCount);
        _order.CheckType(key);
        if (key.Kind == ValueKind.Array)
        {
            var column = 0;
            foreach (var part in key.Items)
            {
                AddPart(part, column++);
            }
        }
        else if (!key.IsNull)
        {
            AddPart(key, column: 0);
        }

        _keys.EndKey(key.IsNull);
        var isKept = _items.Add(item);
        if (_witnesses is not null && _order.FactCount != knownBefore)
        {
            _witnesses.Add(key);
            _lastKey = Value.Null;
            return true;
        }

        return isKept;
    }

    public override Accumulator AsPartial(Accumulator? spent)
    {
        var last = (Sorter?)spent;
        (_items, _keys, _witnesses) = (_items.Restart(last?._items), last?._keys ?? _keys, []);
        _keys.Clear();
        return this;
    }

    public override bool Merge(Accumulator partial)
    {
        var block = (Sorter)partial;
        block._witnesses!.ForEach(key => _order.Admit(key));
        _keys.AddRange(block._keys);
        return _items.Merge(block._items);
    }

    public override Value Finish()
    {
        var sorted = new ReorderedArray(_items.Items);
        var run = call.Context.Run;
        foreach (var row in new RadixSort(new KeyWords(_keys, _order, run), run).Sort())
        {
            sorted.Add(row);
        }

        _keys = new PackedKeys();
        return Value.From(sorted);
    }

    private void AddPart(in Value part, int column) =>
        _keys.AddPart(column, _order.AdmitPart(part, column, out var instant), instant);
}
