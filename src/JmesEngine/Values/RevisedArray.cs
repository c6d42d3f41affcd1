namespace JmesEngine.Values;

/// <summary>
/// A copy of an array in which items were replaced, but none was removed or moved. An editor could not tell that from
/// the items: adding 1 to each of [1, 2, 3] looks like removing the first and appending another.
/// </summary>
internal sealed class RevisedArray(List<Value> items, in Value source) : ArrayView
{
    /// <summary>The array before all revisions.</summary>
    public Value Original { get; } = source.View is RevisedArray revised ? revised.Original : source;

    public override int Count => items.Count;

    public override bool TryGetItem(int index, out Value item)
    {
        var exists = index < items.Count;
        item = exists ? items[index] : Value.Null;
        return exists;
    }
}
