namespace JmesEngine.Values.Accumulating;

/// <summary>An item, and the number of its group. A list of tuples could not be precompiled.</summary>
internal struct GroupedItem(in Value item, int group)
{
    public readonly Value Item = item;

    public int Group = group;
}
