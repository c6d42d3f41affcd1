using JmesEngine.Syntax.Advice;
using JmesEngine.Syntax.Lexing;
using JmesEngine.Syntax.Tree;

namespace JmesEngine.Syntax.Parsing;

// patch target { path: value when condition, path: DELETE }
internal sealed partial class Parser
{
    private const string PatchPath = "a path of names, indexes, [*] and filters";

    private bool AtPatch() =>
        AtPrefixWord("patch")
        && (_tokens.Peek(1).Kind != TokenKind.OpenParen || !_tokens.Current.Touches(_tokens.Peek(1)));

    private PatchSyntax ParsePatch()
    {
        _tokens.RequireExtended("'patch'");
        var word = _tokens.Take();
        if (_tokens.Kind == TokenKind.OpenBrace)
        {
            throw _tokens.Unexpected("the value to change after 'patch'", "Write patch $ { ... } for the whole input.");
        }

        _nesting.Enter(word);
        var target = ParsePath(Reach.Flattens);
        _tokens.Expect(TokenKind.OpenBrace, "'{' and the changes");
        var entries = new List<PatchEntry>();
        do
        {
            entries.Add(ParsePatchEntry());
        }
        while (_tokens.TryTake(TokenKind.Comma));

        _nesting.Leave();
        _tokens.Expect(TokenKind.CloseBrace, "'when', ',' or '}'");
        return new PatchSyntax(_tokens.SpanFrom(word), target, entries);
    }

    private PatchEntry ParsePatchEntry()
    {
        var first = _tokens.Current;
        var path = new List<PathStep>();
        do
        {
            path.Add(ParsePatchStep(isFirst: path.Count == 0));
        }
        while (IsStep(_tokens.Current));

        _tokens.Expect(TokenKind.Colon, "':' after the path");
        var value = TryTakeDelete() ? null : ParseExpression();
        RefuseDeleteAsResult(value);
        var condition = _tokens.TryTakeWord("when") ? ParseExpression() : null;
        return new PatchEntry(_tokens.SpanFrom(first), path, value, condition);
    }

    private PathStep ParsePatchStep(bool isFirst)
    {
        var first = _tokens.Current;
        switch (first.Kind)
        {
            case TokenKind.Filter:
                var condition = ParseFilterCondition();
                return new FilterStep(_tokens.SpanFrom(first), condition, []);
            case TokenKind.OpenBracket when AtItems():
                return new ItemsStep(TakeItems(), []);
            case TokenKind.OpenBracket:
                return ParseIndexOrSlice() as IndexStep ?? throw SyntaxErrors.At(
                    _tokens.SpanFrom(first), $"Expected {PatchPath}, but found a slice.");
            case TokenKind.Root or TokenKind.Current:
                throw _tokens.Unexpected(PatchPath, "The path starts at the target: write a.b, not $.a.b.");
            default:
                if (!isFirst)
                {
                    _tokens.Expect(TokenKind.Dot, PatchPath);
                }

                return DotStepOf(ParseField(PatchPath));
        }
    }

    // As a branch of a value, DELETE would name a key, and write null where its author meant to delete.
    private static void RefuseDeleteAsResult(SyntaxNode? value)
    {
        IEnumerable<SyntaxNode> results = value switch
        {
            FieldSyntax { Name: "DELETE", IsQuoted: false } => throw new JmesException(
                JmesErrorKind.Syntax,
                "DELETE can only be the whole value of a change.",
                value.Span,
                "Write path: DELETE when condition. A key of that name needs double quotes."),
            ConditionalSyntax choice => choice.Cases.Select(branch => branch.Result).Append(choice.Otherwise),
            ChainSyntax chain when chain.Level() is Precedence.Coalesce or Precedence.Or or Precedence.And =>
                chain.Operations.Select(operation => operation.Operand),
            _ => [],
        };
        foreach (var result in results)
        {
            RefuseDeleteAsResult(result);
        }
    }

    private bool TryTakeDelete() =>
        (_tokens.Peek(1).Kind is TokenKind.Comma or TokenKind.CloseBrace || _tokens.Peek(1).IsWord("when"))
        && _tokens.TryTakeWord("DELETE");
}
