namespace JmesEngine.Values.Accumulating;

/// <summary>Makes one value of items that it is given one at a time.</summary>
internal abstract class Accumulator
{
    /// <summary>Whether further items can no longer change the result.</summary>
    public bool IsDecided { get; protected set; }

    /// <summary>Returns whether it holds on to any part of the item. If not, the item's memory may be reused.</summary>
    public abstract bool Add(in Value item);

    public abstract Value Finish();

    /// <summary>
    /// Lets one accumulator serve every group of a <c>group_by</c>: later calls concern the group with this number.
    /// False if each group needs an accumulator of its own.
    /// </summary>
    public virtual bool TrySelectGroup(int group) => false;

    /// <summary>Announces the next items, so that what they need can be loaded into the cache.</summary>
    public virtual void Prefetch(ReadOnlySpan<GroupedItem> batch)
    {
    }

    /// <summary>
    /// Turns a new accumulator into one that takes a block of items on a worker thread, and does the work that does not
    /// depend on earlier items, such as computing keys. Null if there is no such work.
    /// </summary>
    /// <param name="spent">The last one, if any. It has been merged, and its memory may be reused.</param>
    public virtual Accumulator? AsPartial(Accumulator? spent) => null;

    /// <summary>Has the effect of <see cref="Add"/> for each item that a partial accumulator took.</summary>
    public virtual bool Merge(Accumulator partial) => throw new NotSupportedException();

    /// <summary>The result for a whole array.</summary>
    public virtual Value Reduce(in Value array, RunContext run)
    {
        var items = array.Items;
        while (!IsDecided && items.MoveNext())
        {
            run.CheckForStop();
            Add(items.Current);
        }

        return Finish();
    }
}
