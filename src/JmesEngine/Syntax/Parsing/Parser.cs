using System.Runtime.CompilerServices;
using JmesEngine.Errors;
using JmesEngine.Syntax.Advice;
using JmesEngine.Syntax.Lexing;
using JmesEngine.Syntax.Tree;

namespace JmesEngine.Syntax.Parsing;

/// <summary>
/// A Pratt parser for all three dialects. It knows the whole of Extended in each, so that it can say which dialect has
/// a feature. Methods that recurse keep few locals and build no messages, since 256 levels must fit a small stack.
/// </summary>
internal sealed partial class Parser
{
    private readonly TokenCursor _tokens;
    private readonly Nesting _nesting = new();

    private Parser(string text, JmesDialect dialect) => _tokens = new TokenCursor(text, dialect);

    private bool IsClassic => _tokens.Dialect == JmesDialect.Classic;

    public static SyntaxNode Parse(string text, JmesDialect dialect)
    {
        if (text.Length > Limits.ExpressionLength)
        {
            throw SyntaxErrors.TooLong();
        }

        var parser = new Parser(text, dialect);
        var tree = parser.ParseExpression();
        parser._tokens.Expect(TokenKind.End, "an operator or the end of the expression");
        return tree;
    }

    /// <summary>Reads an operand, and every operator after it that is at least as tight as the one given.</summary>
    private SyntaxNode ParseExpression(Precedence weakest = Precedence.Pipe)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var first = _tokens.Current;
        var mark = _nesting.Mark();
        var left = ParseOperand(weakest);
        for (var level = InfixLevel(); level >= weakest; level = InfixLevel())
        {
            left = ParseInfix(first, left, level);
        }

        _nesting.Release(mark);
        return left;
    }

    /// <summary>Reads a whole expression, one level further in.</summary>
    private SyntaxNode ParseNested(Token opener)
    {
        _nesting.Enter(opener);
        var inner = ParseExpression();
        _nesting.Leave();
        return inner;
    }

    private SyntaxNode ParseOperand(Precedence weakest)
    {
        if (_tokens.Kind is TokenKind.Not or TokenKind.Minus or TokenKind.Plus)
        {
            return ParseUnary(weakest);
        }

        if (AtLet())
        {
            return ParseLet();
        }

        if (AtIfThen())
        {
            return ParseIfThen(weakest);
        }

        return AtPrefixWord("not") ? ParseWordNot(weakest) : ParsePath(ReachOf(weakest));
    }
}
