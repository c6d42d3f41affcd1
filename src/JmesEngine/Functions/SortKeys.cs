using JmesEngine.Values;

namespace JmesEngine.Functions;

/// <summary>
/// Gives what items are ordered by, themselves or a result of <c>&amp;e</c>: all numbers or all strings.
/// </summary>
internal sealed class SortKeys(Call call)
{
    private ValueKind _kind = ValueKind.Null;

    /// <summary>
    /// The key of an item. Only an expression's result can be null, and only in the Extended dialect.
    /// </summary>
    public Value Of(in Value item)
    {
        var key = call.HasExpression ? call.Apply(item) : item;
        var parameter = call.HasExpression ? 1 : 0;
        if (key.IsNull && call.HasExpression && call.Dialect == JmesDialect.Extended)
        {
            return key;
        }

        call.CheckYield(parameter, key);
        if (_kind != ValueKind.Null && key.Kind != _kind)
        {
            throw call.WrongYield(parameter, _kind.Phrase() + ", like the first,", key.Kind);
        }

        _kind = key.Kind;
        return key.Parsed();
    }
}
