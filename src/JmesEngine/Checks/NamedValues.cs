using JmesEngine.Checks.Steps;
using JmesEngine.Checks.Tolerance;
using JmesEngine.Functions;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;
using JmesEngine.Values.Scalars;

namespace JmesEngine.Checks;

/// <summary>The values that the tests of a query name. A spelling that one of them names is no near miss.</summary>
internal sealed class NamedValues
{
    private readonly Analysis _query;
    private readonly ILookup<string, Named> _whole;

    // A test of text, such as starts_with, names every text that has its literal in it.
    private readonly List<Named> _pieces;
    private readonly List<(OperationStep Test, int Index)> _variables = [];

    public NamedValues(Analysis query)
    {
        var literals = new List<Named>();
        foreach (var test in query.Steps.OfType<OperationStep>().Where(step => step.Role.Compares()))
        {
            foreach (var operand in test.Operands.SelectMany(side => (side as ListSyntax)?.Items ?? [side!]))
            {
                if (operand is VariableSyntax variable && query.IsCallers(variable))
                {
                    _variables.Add((test, query.Options.IndexOfVariable(variable.Name)));
                }
                else if (Constants.ValueOf(operand) is { } value)
                {
                    literals.AddRange(ScalarsIn(value, test));
                }
            }
        }

        _query = query;
        _whole = literals.ToLookup(named => named.Text);
        _pieces = literals.FindAll(named => named.Test.Role.IsOfText());
    }

    /// <summary>Whether another test of a path names this scalar of the data.</summary>
    public bool Have(Part data, SyntaxNode path, OperationStep except, IReadOnlyList<Value> variables)
    {
        var inVariables = _variables
            .Where(use => use.Index < variables.Count && IsOtherTest(use.Test))
            .SelectMany(use => ScalarsIn(variables[use.Index], use.Test));
        return _whole[data.Text].Concat(_pieces).Concat(inVariables)
            .Any(named => named.Fits(data) && IsOtherTest(named.Test));

        // In a - b - c, the second minus has no first operand of its own.
        bool IsOtherTest(OperationStep test) => test.Id != except.Id
            && test.Operands.Any(side => side is null
                ? test.Span.Start == path.Span.Start
                : !Constants.Is(side) && AreSameData(side, path));
    }

    private static List<Named> ScalarsIn(in Value value, OperationStep test) =>
        Parts.Of(value).ConvertAll(part => new Named(test, part.Value.Kind, Parts.TextOf(part.Value)));

    // State and State.Name are the same data, and so are Action and Action[0].
    private bool AreSameData(SyntaxNode one, SyntaxNode other)
    {
        var (a, b) = (_query.TextOf(one.Span), _query.TextOf(other.Span));
        var (start, whole) = a.Length < b.Length ? (a, b) : (b, a);
        return whole.StartsWith(start, StringComparison.Ordinal) && Names.EndOf(whole, start.Length) == start.Length;
    }

    private sealed record Named(OperationStep Test, ValueKind Kind, string Text)
    {
        public bool Fits(Part data) =>
            Kind == data.Kind
            && (Test.Role.IsOfText() && Text.Length > 0 ? data.Text.Contains(Text) : data.Text == Text);
    }
}
