using JmesEngine.Evaluation;
using JmesEngine.Functions.Patterns;
using JmesEngine.Values;
using JmesEngine.Values.Scalars;

namespace JmesEngine.Functions;

/// <summary>What a function's body sees: its checked arguments, and the run that it is part of.</summary>
internal readonly struct Call(BoundCall site, Scope context)
{
    public int Count => site.ArgumentCount;

    public Scope Context => context;

    public JmesDialect Dialect => site.Dialect;

    public bool HasExpression => site.Expressions.Length > 0;

    public Probe? Probe => site.Probe;

    public SortDirections Directions => site.Directions;

    public IFoldable[]? GroupPasses => site.GroupPasses;

    public FieldSet RequiredOfResultItems => site.RequiredOfResultItems ?? FieldSet.All;

    /// <summary>The second argument, compiled.</summary>
    public Pattern Pattern => site.ConstantPattern ?? site.Function.CompilePattern!(Text(1), context.IgnoreCase);

    public ref readonly Value this[int index] => ref context.Slots[site.FirstSlot + index];

    /// <inheritdoc cref="BoundCall.IsThreadSafe"/>
    public bool IsThreadSafe => site.IsThreadSafe;

    /// <summary>The call for another thread, without its arguments.</summary>
    public Call In(Scope fork) => new(site, fork);

    public string Text(int index) => this[index].GetString();

    /// <summary>Evaluates the function's <c>&amp;e</c> on the next item.</summary>
    public Value Apply(in Value item) => Apply(item, key: Value.Null);

    /// <summary>Evaluates the first or the second <c>&amp;e</c> on the item of that key or index.</summary>
    public Value Apply(in Value item, in Value key, int expression = 0)
    {
        context.CheckForStop();
        if (site.KeySlot is { } slot)
        {
            // The caller of a function over a list passes no key: $key is then the next index.
            context.Slots[slot] = key.IsNull ? Value.From(context.Slots[slot].GetInt64() + 1) : key;
        }

        return site.Expressions[expression].Evaluate(item, context);
    }

    /// <summary>What an item is sorted or grouped by: the result of <c>&amp;e</c>, or else the item itself.</summary>
    /// <param name="item">The item.</param>
    /// <param name="spent">An earlier key that is no longer needed, which this one may overwrite.</param>
    public Value KeyOf(in Value item, in Value spent = default)
    {
        var key = !HasExpression ? item
            : spent.IsView && site.KeySlot is null ? site.Expressions[0].EvaluateOver(spent, item, context)
            : Apply(item);
        site.Probe?.OnKey(key, context);
        return key;
    }

    /// <summary>An argument that must have no fraction. One beyond the range of an int is clamped to it.</summary>
    public int Integer(int index)
    {
        if (!Numbers.TryGetInteger(this[index], out var integer))
        {
            throw Invalid(index, "a whole number");
        }

        return integer.IsInt64 && integer.GetInt64() is > int.MinValue and < int.MaxValue
            ? (int)integer.GetInt64()
            : integer.GetBigInteger().Sign * int.MaxValue;
    }

    /// <summary>An optional count, which cannot be negative. Without one there is no bound.</summary>
    public int Bound(int index) => index >= Count ? int.MaxValue
        : Integer(index) is >= 0 and var bound ? bound
        : throw Invalid(index, "a number that is not negative");

    /// <summary>Checks an item of an array, or a result of an expression, against what its parameter yields.</summary>
    public void CheckYield(int index, in Value value)
    {
        var allowed = site.Function.ParameterAt(index).YieldsIn(Dialect);
        if (!allowed.Includes(value.Kind) && !allowed.Includes(value.Expanded().Kind))
        {
            var isForExtended = site.Function.ParameterAt(index).AlsoYields.Includes(value.Kind);
            throw CallErrors.WrongYield(
                site.Function, index, allowed.Phrase(), value.Kind, isForExtended ? CallErrors.ExtendedTakesIt : null);
        }
    }

    public JmesException WrongYield(int index, string expected, ValueKind found) =>
        CallErrors.WrongYield(site.Function, index, expected, found);

    public JmesException WrongType(int index, string expected) =>
        CallErrors.WrongType(site.Function, index, expected, this[index].Kind);

    public JmesException Invalid(int index, string expected, string? hint = null) =>
        CallErrors.InvalidValue(site.Function, index, expected, this[index], hint);
}
