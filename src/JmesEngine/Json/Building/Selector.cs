using System.Runtime.CompilerServices;
using System.Text;
using JmesEngine.Compatibility;
using JmesEngine.Evaluation;
using JmesEngine.Values;

namespace JmesEngine.Json;

/// <summary>
/// A <see cref="Demand"/> in the form that the reader asks for each token. Children are made when first met; two
/// threads may each make one, which does no harm.
/// </summary>
internal sealed class Selector
{
    public static readonly Selector Whole = new(Demand.All, ignoreCase: false);
    public static readonly Selector Surface = new(Demand.None, ignoreCase: false);

    private const int LongestFoldedInPlace = 128;

    private readonly Demand _demand;
    private readonly bool _ignoreCase;
    private readonly Key[] _names;
    private readonly Selector?[] _named;
    private readonly Demand? _otherDemand;
    private readonly Demand? _itemDemand;

    // One bit for the length of each name, modulo 64: most keys are turned away on that alone.
    private readonly ulong _lengths;

    private Selector? _others;
    private Selector? _items;

    public Selector(Demand demand, bool ignoreCase)
    {
        (_demand, _ignoreCase) = (demand, ignoreCase);
        (_otherDemand, _itemDemand, Passes) = (demand.OfOtherMembers, demand.OfItems, demand.Passes);
        var names = demand.Names;
        _names = new Key[names.Count];
        _named = new Selector?[names.Count];
        for (var i = 0; i < _names.Length; i++)
        {
            _names[i] = new Key(names[i]);
            _lengths |= ignoreCase ? ulong.MaxValue : 1UL << _names[i].Utf8.Length;
        }
    }

    /// <summary>
    /// The passes that a large array here can be folded with. If there are none, its items are stored.
    /// </summary>
    public ArrayPass[] Passes { get; }

    /// <summary>The selector for an array's items, or null if they are to be skipped.</summary>
    public Selector? Items => _itemDemand is null ? null : _items ??= Child(_itemDemand);

    private Selector? Others => _otherDemand is null ? null : _others ??= Child(_otherDemand);

    /// <summary>The selector for the value of a key, or null if the member is to be skipped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Selector? ForKey(ReadOnlySpan<byte> key) =>
        (_lengths & (1UL << key.Length)) == 0 ? Others : _ignoreCase ? FindFolded(key) : Find(key);

    public Selector? ForKey(string key) =>
        _demand.OfMember(Name.Fold(key, _ignoreCase)) is { } demand ? Child(demand) : null;

    private Selector? Find(ReadOnlySpan<byte> key)
    {
        var hash = Key.HashOf(key);
        for (var i = 0; i < _names.Length; i++)
        {
            if (_names[i].Hash == hash && key.SequenceEqual(_names[i].Utf8))
            {
                return _named[i] ??= Child(_demand.OfMember(_names[i].Text)!);
            }
        }

        return Others;
    }

    private Selector? FindFolded(ReadOnlySpan<byte> key)
    {
        Span<byte> upper = stackalloc byte[LongestFoldedInPlace];
        for (var i = 0; i < key.Length; i++)
        {
            if (key[i] > sbyte.MaxValue || i == upper.Length)
            {
                var folded = Name.Fold(Encoding.UTF8.GetString(key), ignoreCase: true);
                return Find(Encoding.UTF8.GetBytes(folded));
            }

            upper[i] = key[i] is >= (byte)'a' and <= (byte)'z' ? (byte)(key[i] - 'a' + 'A') : key[i];
        }

        return Find(upper.Slice(0, key.Length));
    }

    private Selector Child(Demand demand) =>
        demand == _demand ? this : demand == Demand.All ? Whole : new Selector(demand, _ignoreCase);
}
