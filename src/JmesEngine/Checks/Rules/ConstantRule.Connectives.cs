using JmesEngine.Checks.Steps;
using JmesEngine.Errors;
using JmesEngine.Functions;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;
using JmesEngine.Values.Scalars;

namespace JmesEngine.Checks.Rules;

// The conditions that are constant by how && and || join their tests.
internal sealed partial class ConstantRule
{
    // A longer chain is generated, and to compare its tests with each other would take quadratic time.
    private const int LongestChain = 100;

    // state == 'a' || 'b'
    private static Finding OfLoneLiteral(Step step, LiteralSyntax literal, Analysis query)
    {
        var start = step.Around.Parent is ChainSyntax chain ? StartOfTestBefore(literal, chain, query) : null;
        ExpressionEdit[] fix = start is null ? [] : [ExpressionEdit.Insert(literal.Span.Start, start + " ")];
        var finding = Always(step, "A text or a number alone is always true as a condition.", fix);
        return finding.AdviseIfNoFix($"Compare something with {query.Show(literal.Span)}") with { Span = literal.Span };
    }

    // The "state ==" to repeat before 'b'. That only makes sense for == with ||, and for != with &&.
    private static string? StartOfTestBefore(LiteralSyntax literal, ChainSyntax chain, Analysis query)
    {
        var index = chain.IndexOfOperand(literal.Span);
        for (var i = index - 1; i >= Math.Max(0, index - LongestChain); i--)
        {
            if (chain.OperandAt(i) is ChainSyntax { Operations: [{ Operand: LiteralSyntax } test] } operand
                && test.Operator is BinaryOperator.Equal or BinaryOperator.NotEqual)
            {
                var fitting = chain.Level() == Precedence.Or ? BinaryOperator.Equal : BinaryOperator.NotEqual;
                return test.Operator == fitting ? query.TextOf(operand.Span.Through(test.Span)) : null;
            }
        }

        return null;
    }

    private static Finding? OfNeighbour(OperationStep test, Analysis query)
    {
        // state == 'a' || 'b' outside a condition, where the literal has no step of its own.
        if (test is { Role: Role.Equality, Operands: [_, LiteralSyntax], Around.Parent: ChainSyntax either }
            && either.OperationAfter(test.Span) is { Operator: BinaryOperator.Or, Operand: LiteralSyntax lone }
            && IsTextOrNumber(lone))
        {
            return OfLoneLiteral(test, lone, query);
        }

        var around = test.Around.Parent is UnarySyntax negation
            ? query.NodesAround(negation.Span).TakeWhile(node => !ReferenceEquals(node, negation)).LastOrDefault()
            : test.Around.Parent;
        return around is ChainSyntax { Operations.Count: < LongestChain } chain
            && chain.Level() is Precedence.And or Precedence.Or
                ? OfWrongConnective(test, chain, query)
                : null;
    }

    // a == 'x' && a == 'y' and n > 5 && n < 1 never hold. With || and the opposite tests, the whole always holds.
    private static Finding? OfWrongConnective(OperationStep test, ChainSyntax chain, Analysis query)
    {
        var isOr = chain.Level() == Precedence.Or;
        var tests = StepFinder.OperandsOf(chain).ConvertAll(operand => Demand.Of(operand, isOr, query));
        var index = chain.IndexOfOperand(test.Span);
        if (tests[index] is not { } own || !tests.Take(index).Any(earlier => earlier?.Contradicts(own, query) == true))
        {
            return null;
        }

        var (written, meant, when) = isOr ? ("||", "&&", "always") : ("&&", "||", "never");
        var problem = $"{ErrorText.Excerpt(own.Data)} has one value, so its tests with {written} are {when} true.";
        ExpressionEdit[] fix = tests.TrueForAll(each => each?.Data == own.Data)
            ? [.. chain.Operations.Select(connective => new ExpressionEdit(connective.Span, meant))]
            : [];
        return Always(test, problem, fix).AdviseIfNoFix($"Put {meant} between them, and parentheses around them");
    }

    /// <summary>That the data be below (-1), equal to (0) or above (1) a constant.</summary>
    private sealed record Demand(string Data, int Side, SyntaxNode Given)
    {
        public static Demand? Of(SyntaxNode node, bool isNegated, Analysis query)
        {
            if (node is UnarySyntax { Operator: UnaryOperator.Not, Operand: var inner })
            {
                (node, isNegated) = (inner, !isNegated);
            }

            if (node is not ChainSyntax { First: var left, Operations: [var test] }
                || Constants.Is(left) == Constants.Is(test.Operand))
            {
                return null;
            }

            var (data, given) = Constants.Is(left) ? (test.Operand, left) : (left, test.Operand);
            var above = Constants.Is(left) == isNegated ? 1 : -1;
            int? side = test.Operator switch
            {
                BinaryOperator.Equal when !isNegated => 0,
                BinaryOperator.NotEqual when isNegated => 0,
                BinaryOperator.Greater or BinaryOperator.GreaterOrEqual => above,
                BinaryOperator.Less or BinaryOperator.LessOrEqual => -above,
                _ => null,
            };
            return side is null ? null : new Demand(query.TextOf(data.Span), side.Value, given);
        }

        public bool Contradicts(Demand other, Analysis query) => Data == other.Data && Side == -other.Side
            && (Side == 0
                ? query.TextOf(Given.Span) != query.TextOf(other.Given.Span)
                : Bound is { } own && other.Bound is { } opposite && own.CompareTo(opposite) * Side > 0);

        private double? Bound => (Given as LiteralSyntax)?.Value switch
        {
            { Kind: ValueKind.Number } number when Numbers.IsExactAsDouble(number.Parsed()) => number.GetDouble(),
            { Kind: ValueKind.String } text when TextDates.TryGetUtcTicks(text, out var ticks) => ticks,
            _ => null,
        };
    }
}
