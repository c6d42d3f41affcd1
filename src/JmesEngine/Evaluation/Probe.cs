using JmesEngine.Values;

namespace JmesEngine.Evaluation;

/// <summary>
/// What a node or a call tells the checks, which lie in <c>Checks</c>. A method that returns a value returns the one
/// that it was given, unless <see cref="Scope.Reading"/> asks for the tolerant reading.
/// </summary>
/// <param name="step">The index of its entry in <see cref="Scope.Stats"/>.</param>
internal abstract class Probe(int step)
{
    public int Step => step;

    /// <summary>A name was looked up.</summary>
    public Value Name(in Value holder, bool isFound, in Value member, Scope scope) =>
        scope.Stats[step].IsSettled ? member : OnName(holder, isFound, member, scope);

    /// <summary>An operator was applied. For <c>!=</c>, the result is that of <c>==</c>.</summary>
    public Value Operands(in Value left, in Value right, in Value result, Scope scope) =>
        left.Kind == right.Kind && scope.Stats[step].IsSettled ? result : OnOperands(left, right, result, scope);

    /// <summary>The evidence that the reader would otherwise skip: in the input, or in each operand.</summary>
    public abstract FieldSet Requires();

    public virtual Value OnCall(ReadOnlySpan<Value> arguments, in Value result, Scope scope) => result;

    /// <summary>A step with one input has run: an index, a projection, a cast or an entry of a patch.</summary>
    public virtual void OnInput(in Value input, in Value result, Scope scope)
    {
    }

    /// <summary>Dates, versions or enums were ordered, which every reading does alike.</summary>
    public virtual void OnOrderedByValue(in Value left, in Value right, in Value result, Scope scope)
    {
    }

    /// <summary><c>..name</c> has met a key.</summary>
    public virtual void OnSearchedKey(in Value key, bool isMatch, Scope scope)
    {
    }

    /// <summary>An item is to be sorted or grouped by this key.</summary>
    public virtual void OnKey(in Value key, Scope scope)
    {
    }

    /// <summary>A minus or a join has looked for a value in a list, which is the same object each time.</summary>
    public virtual void OnLookUp(in Value sought, IReadOnlyList<Value> list, bool isFound, Scope scope)
    {
    }

    /// <summary>Whether a filter must go through its list, as an index of these keys would hide a near miss.</summary>
    public virtual bool MustScan(in Value sought, IReadOnlyList<Value> keys, Scope scope) => false;

    /// <summary>A patch has come to a place. <paramref name="given"/> is null for <c>DELETE</c>.</summary>
    public virtual void OnPlace(in Value holder, in Value? old, bool isWanted, in Value? given, Scope scope)
    {
    }

    protected virtual Value OnName(in Value holder, bool isFound, in Value member, Scope scope) => member;

    protected virtual Value OnOperands(in Value left, in Value right, in Value result, Scope scope) => result;
}
