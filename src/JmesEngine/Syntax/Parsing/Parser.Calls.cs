using JmesEngine.Syntax.Advice;
using JmesEngine.Syntax.Lexing;
using JmesEngine.Syntax.Tree;

namespace JmesEngine.Syntax.Parsing;

// Calls and their arguments.
internal sealed partial class Parser
{
    /// <summary>The parameters of the lambdas that enclose the current token.</summary>
    private readonly List<string> _parameters = [];

    private CallSyntax ParseCall()
    {
        PowerShellOperators.RefuseAsCall(_tokens);
        var name = _tokens.Take();
        _nesting.Enter(_tokens.Take());
        var arguments = new List<SyntaxNode>();
        if (_tokens.Kind != TokenKind.CloseParen)
        {
            do
            {
                var isReference = _tokens.Kind == TokenKind.Ampersand
                    || (_tokens.Kind == TokenKind.Name && _tokens.Peek(1).Kind == TokenKind.Arrow);
                arguments.Add(isReference ? ParseReference() : ParseExpression());
            }
            while (_tokens.TryTake(TokenKind.Comma) || AtArgumentWithoutComma());
        }

        _nesting.Leave();
        _tokens.Expect(TokenKind.CloseParen, "',' or ')'");
        return new CallSyntax(_tokens.SpanFrom(name), name.Text, arguments);
    }

    // jmespath.py needs no comma between arguments, and the examples of aws have sort_by(a &n).
    private bool AtArgumentWithoutComma() => IsClassic && _tokens.Kind
        is TokenKind.Ampersand or TokenKind.Name or TokenKind.QuotedName or TokenKind.RawString
        or TokenKind.JsonLiteral or TokenKind.Current;

    private ReferenceSyntax ParseReference()
    {
        var first = _tokens.Take();
        var parameter = first.Kind == TokenKind.Name ? first.Text : null;
        if (parameter is not null)
        {
            _tokens.RequireExtended("The lambda 'x => ...'", "&expression, with @ for the element,");
            _tokens.Take();
            _parameters.Add(parameter);
        }

        var body = ParseExpression();
        if (parameter is not null)
        {
            _parameters.RemoveAt(_parameters.Count - 1);
        }

        return new ReferenceSyntax(_tokens.SpanFrom(first), body, parameter);
    }
}
