using JmesEngine.Values;
using JmesEngine.Values.Accumulating;
using JmesEngine.Values.Comparing;
using JmesEngine.Values.Containers;

namespace JmesEngine.Functions.Algorithms;

/// <summary>
/// Keeps the first item with each key, for <c>unique</c> and <c>unique_by</c>. All groups of a <c>group_by</c> share
/// one hash table, in which the number of the group is added to each hash.
/// </summary>
internal sealed class Distinct(Call call) : Collector
{
    private readonly ValueIndex _keys = new(call.Context.Equality);
    private ChunkedList<int> _groupOfKey;

    // The items of each group but the first, which the base class collects.
    private ChunkedList<ValueList?> _laterGroups;
    private bool _hasSecondHashes;
    private int _group;

    public override bool TrySelectGroup(int group)
    {
        _group = group;
        return true;
    }

    public override void Prefetch(ReadOnlySpan<GroupedItem> batch)
    {
        if (!_keys.OutgrowsCache || call.HasExpression)
        {
            return;
        }

        Span<(int, int)> hashes = stackalloc (int, int)[ValueIndex.BatchSize];
        for (var i = 0; i < batch.Length; i++)
        {
            hashes[i] = IsSafeToHash(batch[i].Item) ? HashesOf(batch[i].Item, batch[i].Group) : default;
        }

        _keys.Prefetch(hashes.Slice(0, batch.Length));
    }

    public override bool Add(in Value item)
    {
        var key = call.HasExpression ? call.KeyOf(item) : item;
        var hashes = HashesOf(key, _group);
        _hasSecondHashes |= hashes.First != hashes.Second;
        foreach (var known in _keys.Find(key, hashes))
        {
            // Equal keys of two groups never have the same hash, unless one is a second hash.
            if (!_hasSecondHashes || _groupOfKey[known] == _group)
            {
                return false;
            }
        }

        var position = _keys.Add(key, hashes, copiesText: true);
        _groupOfKey.Add(_group);
        var kept = call.HasExpression ? item : _keys[position];
        if (_group == 0)
        {
            base.Add(kept);
        }
        else
        {
            (_laterGroups.Reach(_group) ??= new ValueList()).Add(kept);
        }

        return call.HasExpression || item.IsContainer;
    }

    public override Value Finish() =>
        _group == 0 ? base.Finish() : Value.From(_laterGroups.Reach(_group) ?? new ValueList());

    // A number such as 1e999 has no hash, and its error must wait for its turn.
    private static bool IsSafeToHash(in Value item) =>
        item.IsUtf8 || (item is { IsNumberText: true, Utf8.Length: < 20 } && item.Utf8.IndexOfAny("eE"u8) < 0);

    private (int First, int Second) HashesOf(in Value key, int group)
    {
        var (first, second) = call.Context.Equality.HashesOf(key);
        return (first + group, second + group);
    }
}
