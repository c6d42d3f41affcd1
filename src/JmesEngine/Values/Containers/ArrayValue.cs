namespace JmesEngine.Values.Containers;

/// <summary>An array that the engine made.</summary>
internal sealed class ArrayValue(List<Value> items) : ArrayView
{
    public List<Value> Items => items;

    public override int Count => items.Count;

    public override bool TryGetItem(int index, out Value item)
    {
        var exists = index < items.Count;
        item = exists ? items[index] : Value.Null;
        return exists;
    }
}
