using JmesEngine.Evaluation.Evidence;
using JmesEngine.Values;

namespace JmesEngine.Evaluation.Nodes;

// The nodes that have no children: where values come from.

/// <summary><c>@</c>.</summary>
internal sealed class CurrentNode : Node
{
    public static readonly CurrentNode Instance = new();

    public override Value Evaluate(in Value current, Scope scope) => current;

    public override Demand Need(Demand result, Demand[] slots) => result;
}

internal sealed class ConstantNode(Value value) : Node
{
    public Value Value { get; } = value.Kind == ValueKind.String ? Value.FromConstant(value.GetString()) : value;

    public override Value Evaluate(in Value current, Scope scope) => Value;

    public override Demand Need(Demand result, Demand[] slots) => Demand.None;
}

/// <summary>A variable that the caller of the query binds.</summary>
internal sealed class VariableNode(int index) : Node
{
    public override Value Evaluate(in Value current, Scope scope) => scope.Variables[index];

    public override Demand Need(Demand result, Demand[] slots) => Demand.None;
}

/// <summary>Gives what an earlier node put in a slot.</summary>
internal sealed class LoadNode(int slot) : Node
{
    public int Slot => slot;

    public override Value Evaluate(in Value current, Scope scope) => scope.Slots[slot];

    public override Demand Need(Demand result, Demand[] slots)
    {
        slots[slot] |= result;
        return Demand.None;
    }
}

/// <summary><c>$file</c>.</summary>
internal sealed class FileNode : Node
{
    public override Value Evaluate(in Value current, Scope scope) => Value.From(scope.File);

    public override Demand Need(Demand result, Demand[] slots) => Demand.None;
}

/// <summary>A member of the current object.</summary>
internal sealed class FieldNode(Name name, NameWatch? watch) : Node
{
    private readonly Key _key = name.Key;

    public override Value Evaluate(in Value current, Scope scope)
    {
        var isFound = current.TryGetMember(_key, scope.IgnoreCase, out var member);
        watch?.Note(current, isFound, scope);
        return member;
    }

    public override Demand Need(Demand result, Demand[] slots) =>
        Demand.ForMember(name.InDemands, result) | (watch?.Need() ?? Demand.None);
}
