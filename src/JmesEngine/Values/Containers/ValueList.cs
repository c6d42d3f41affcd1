using System.Runtime.CompilerServices;

namespace JmesEngine.Values.Containers;

/// <summary>
/// An array that the engine makes an item at a time, and that may grow long. Past its first items, neighbours share
/// one reference to their tape. That halves the memory, and the garbage collector need not visit each item.
/// </summary>
internal sealed class ValueList : ArrayView
{
    private const int TextsAhead = 16;
    private const int MostUnpacked = 1024;

    private ChunkedList<Value> _first;
    private ChunkedList<Value.Packed> _later;
    private ChunkedList<Shared> _references;

    public override int Count => _first.Count + _later.Count;

    /// <summary>Whether any item is a view, which may be of a live object.</summary>
    public bool HasViews { get; private set; }

    public Value this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (index < MostUnpacked)
            {
                return _first[index];
            }

            ref var packed = ref _later[index - MostUnpacked];
            return packed.With(_references[packed.ReferenceNumber].Reference);
        }
    }

    /// <summary>The items of an array. If it is such a list already, that list itself.</summary>
    public static ValueList Of(in Value array)
    {
        if (array.View is not ValueList list)
        {
            list = new ValueList();
            foreach (var item in array.Items)
            {
                list.Add(item);
            }
        }

        return list;
    }

    public void Add(in Value item)
    {
        HasViews |= item.IsView;
        if (_first.Count < MostUnpacked)
        {
            _first.Add(item);
            return;
        }

        if (_references.Count == 0 || _references[_references.Count - 1].Reference != item.Reference)
        {
            _references.Add(new Shared(item.Reference));
        }

        _later.Add(new Value.Packed(item, _references.Count - 1));
    }

    /// <inheritdoc cref="ChunkedList{T}.Prefetch"/>
    public void Prefetch(int index) => _later.Prefetch(index - MostUnpacked);

    /// <summary>Lets go of the items, and keeps their room.</summary>
    public void Clear()
    {
        _first.Clear();
        _later.Clear();
        _references.Clear();
        HasViews = false;
    }

    public override bool TryGetItem(int index, out Value item)
    {
        // After a sort, the texts of neighbours lie far apart.
        if (index < Count - TextsAhead)
        {
            this[index + TextsAhead].PrefetchText();
        }

        var exists = index < Count;
        item = exists ? this[index] : Value.Null;
        return exists;
    }

    // An array of structs is spared the type check that a store in an array of objects needs.
    private readonly record struct Shared(object? Reference);
}
