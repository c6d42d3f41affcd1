using JmesEngine.Values;

namespace JmesEngine.Evaluation;

/// <summary>Makes one value of items that it is given one at a time.</summary>
internal abstract class Accumulator
{
    /// <summary>Whether further items can no longer change the result.</summary>
    public bool IsDecided { get; protected set; }

    /// <summary>Returns whether it holds on to any part of the item. If not, the item's memory may be reused.</summary>
    public abstract bool Add(in Value item);

    public abstract Value Finish();

    /// <summary>The result for a whole array.</summary>
    public virtual Value Reduce(in Value array, Scope scope)
    {
        var items = array.Items;
        while (!IsDecided && items.MoveNext())
        {
            scope.CheckForStop();
            Add(items.Current);
        }

        return Finish();
    }
}

/// <summary>Makes an array of the items.</summary>
internal class Collector : Accumulator
{
    private List<Value> _items = [];

    public override bool Add(in Value item)
    {
        _items.Add(item);
        return true;
    }

    public override Value Finish() => Value.From(_items);

    /// <summary>Hands over the items so far, which the array will then lack. Null if there are none.</summary>
    public List<Value>? Take()
    {
        if (_items.Count == 0)
        {
            return null;
        }

        var taken = _items;
        _items = [];
        return taken;
    }
}
