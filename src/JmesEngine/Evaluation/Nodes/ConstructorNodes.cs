using System.Text;
using JmesEngine.Functions.Conversion;
using JmesEngine.Values;
using JmesEngine.Values.Containers;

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

    public override Value EvaluateOver(in Value spent, in Value current, Scope scope)
    {
        var values = ((ArrayValue)spent.View!).Items;
        for (var i = 0; i < items.Length; i++)
        {
            values[i] = items[i].Evaluate(current, scope);
        }

        return spent;
    }

    public override FieldSet Requires(FieldSet result, FieldSet[] slots) =>
        RequiredByAll(items, result.OfItems ?? FieldSet.None, slots);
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

    public override FieldSet Requires(FieldSet result, FieldSet[] slots)
    {
        var required = FieldSet.None;
        for (var i = 0; i < _values.Length; i++)
        {
            required |= _values[i].Requires(result.OfMember(_names[i].FoldedText) ?? FieldSet.None, slots);
        }

        return required;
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
            text.Append(value.IsNull ? null : Casts.ToText(value, scope.Run));
        }

        return Value.From(text.ToString());
    }

    public override FieldSet Requires(FieldSet result, FieldSet[] slots) => RequiredByAll(parts, FieldSet.All, slots);
}
