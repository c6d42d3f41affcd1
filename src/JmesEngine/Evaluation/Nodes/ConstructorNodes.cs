using System.Text;
using JmesEngine.Functions;
using JmesEngine.Values;

namespace JmesEngine.Evaluation.Nodes;

/// <summary><c>[a, b]</c>.</summary>
internal sealed class ListNode(Node[] items) : Node
{
    public override Value Evaluate(in Value current, Scope scope)
    {
        var values = new List<Value>(items.Length);
        foreach (var item in items)
        {
            values.Add(item.Evaluate(current, scope));
        }

        return Value.From(values);
    }

    public override Demand Need(Demand result, Demand[] slots) =>
        NeedOfAll(items, result.OfItems ?? Demand.None, slots);
}

/// <summary><c>{a: b}</c>. Of two members with one key, the later gives the value.</summary>
internal sealed class HashNode : Node
{
    private readonly KeyList _keys = new();
    private readonly int[] _positions;
    private readonly Name[] _names;
    private readonly Node[] _values;

    public HashNode(Name[] names, Node[] values)
    {
        (_names, _values) = (names, values);
        _positions = new int[names.Length];
        for (var i = 0; i < names.Length; i++)
        {
            _positions[i] = _keys.Include(names[i].Key.Text);
        }
    }

    public override Value Evaluate(in Value current, Scope scope)
    {
        var values = new Value[_keys.Count];
        for (var i = 0; i < _values.Length; i++)
        {
            values[_positions[i]] = _values[i].Evaluate(current, scope);
        }

        return Value.From(new ObjectValue(_keys, values));
    }

    public override Demand Need(Demand result, Demand[] slots)
    {
        var need = Demand.None;
        for (var i = 0; i < _values.Length; i++)
        {
            need |= _values[i].Need(result.OfMember(_names[i].InDemands) ?? Demand.None, slots);
        }

        return need;
    }
}

/// <summary><c>f'a {b}'</c>.</summary>
internal sealed class FormatNode(Node[] parts) : Node
{
    public override Value Evaluate(in Value current, Scope scope)
    {
        var text = new StringBuilder();
        foreach (var part in parts)
        {
            scope.CheckForStop();
            var value = part.Evaluate(current, scope);
            text.Append(value.IsNull ? null : Casts.ToText(value, scope.Rules));
        }

        return Value.From(text.ToString());
    }

    public override Demand Need(Demand result, Demand[] slots) => NeedOfAll(parts, Demand.All, slots);
}
