using JmesEngine.Values;

namespace JmesEngine.Editing.Source;

/// <summary>An array of the text, as the evaluator sees it.</summary>
internal sealed class SourceArray(Container container) : ArrayView
{
    public Container Container => container;

    public override int Count => container.Count;

    public override bool TryGetItem(int index, out Value item)
    {
        var exists = index < container.Count;
        item = exists ? container.ValueAt(index) : Value.Null;
        return exists;
    }
}
