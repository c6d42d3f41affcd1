using JmesEngine.Errors;
using JmesEngine.Syntax.Lexing;

namespace JmesEngine.Syntax.Parsing;

/// <summary>
/// Counts how deeply an expression is nested. Most constructs open a level before their content is read. Those that
/// follow it (<c>x as int</c>, <c>x if c else y</c>) push what was read since a <see cref="Mark"/> one level down.
/// </summary>
internal sealed class Nesting
{
    private int _depth;
    private int _deepestSinceMark;

    public void Enter(Token opener)
    {
        _deepestSinceMark = Math.Max(_deepestSinceMark, ++_depth);
        Check(opener);
    }

    public void Leave() => _depth--;

    /// <summary>Starts an operand. The result goes to <see cref="Release"/> when the operand has ended.</summary>
    public int Mark()
    {
        var outer = _deepestSinceMark;
        _deepestSinceMark = _depth;
        return outer;
    }

    public void Release(int mark) => _deepestSinceMark = Math.Max(_deepestSinceMark, mark);

    public void WrapMarked(Token wrapper)
    {
        _deepestSinceMark++;
        Check(wrapper);
    }

    private void Check(Token token)
    {
        if (_deepestSinceMark > Limits.ExpressionNesting)
        {
            var reason = $"The expression is nested more than {ErrorText.Count(Limits.ExpressionNesting)} levels deep.";
            throw new JmesException(JmesErrorKind.LimitExceeded, reason, token.Span);
        }
    }
}
