using JmesEngine.Checks.Steps;
using JmesEngine.Errors;
using JmesEngine.Evaluation;
using JmesEngine.Functions;
using JmesEngine.Syntax.Tree;

namespace JmesEngine.Checks.Probes;

/// <summary>
/// Gives the binder the probe for each piece of syntax. An operator is found by the span of its sign.
/// </summary>
internal sealed class ProbeFactory
{
    private readonly Dictionary<StepKey, Step> _steps = [];
    private readonly Analysis? _query;

    public ProbeFactory(Analysis? query)
    {
        _query = query;
        foreach (var step in query?.Steps ?? [])
        {
            var span = (step as OperationStep)?.Operation?.Span ?? step.Span;
            _steps[new(span.Start, span.End, step.GetType())] = step;
        }
    }

    public static ProbeFactory None { get; } = new(null);

    public bool IsTrace => _query?.Options.Level == CheckLevel.Trace;

    private bool IsChecked => _query?.Options.IsChecked == true;

    public T? Find<T>(TextSpan span)
        where T : Step => _steps.TryGetValue(new(span.Start, span.End, typeof(T)), out var step) ? (T)step : null;

    public Probe? For<T>(TextSpan span)
        where T : Step => Find<T>(span) is { } step && (IsTrace || _query!.IsWatched(step)) ? For(step, _query!) : null;

    /// <summary>The node, with its probe around it.</summary>
    public Node Probed<T>(TextSpan span, Node node)
        where T : Step => For<T>(span) is { } probe ? new ProbedNode(node, probe) : node;

    /// <summary>The node of any expression, with what watches it as a condition, if it is one.</summary>
    public Node AsCondition(SyntaxNode syntax, Node node)
    {
        // Two nodes may have one span, so the syntax itself is compared.
        var (truth, decision) = (Find<TruthStep>(syntax.Span), Find<DecisionStep>(syntax.Span));
        if (ReferenceEquals(truth?.Syntax, syntax) && _query!.IsWatched(truth))
        {
            node = new TruthProbe(truth, _query).Around(node);
        }

        return IsChecked && ReferenceEquals(decision?.Syntax, syntax)
            ? new DecisionNode(decision, node, _query!)
            : node;
    }

    /// <summary>Whether a pass may be evaluated a second time, so that it cannot be folded while reading.</summary>
    public bool MayRepeat<T>(TextSpan span)
        where T : Step => IsChecked && Find<T>(span)?.Around is { IsInFilter: true, IsApartFromItem: false };

    private static Probe? For(Step step, Analysis query) => step switch
    {
        NameStep name when query.Options.IsEdit && WildcardProbe.Suits(name) => new WildcardProbe(name, query),
        NameStep name => new NameProbe(name, query),
        ListStep list => new ListProbe(list, query),
        CastStep cast => new CastProbe(cast, query),
        ChangeStep change when query.IsEdit(change) => new EditProbe(change, query),
        ChangeStep change => new ChangeProbe(change, query),
        { TestedForNull: not null } when query.Options.IsChecked => new NullTestProbe(step, query),
        OperationStep { Function.IsHostFunction: true } => null,
        OperationStep { Role: Role.Equality } test when IsAboutSpelling(test, query) => null,
        OperationStep { Role: Role.Quantifier } when !query.Options.IsChecked || !step.Around.IsInFilter => null,
        OperationStep { Role: Role.Quantifier } call => new CallProbe(call, query),
        OperationStep test when query.Options.IsChecked && PatternProbe.Suits(test) => new PatternProbe(test, query),
        OperationStep { Role: Role.Order } test => new OrderProbe(test, query),
        OperationStep { Role: Role.Key } call => new KeyProbe(call, query),
        OperationStep { Role: Role.Rename } call => new RenameProbe(call, query),
        OperationStep test when test.Role.Compares() => new MatchProbe(test, query),
        OperationStep call => new CallProbe(call, query),
        _ => null,
    };

    // name != lower(name) asks for just what the tolerant reading would overlook.
    private static bool IsAboutSpelling(OperationStep test, Analysis query)
    {
        return test.Operands is [{ } left, { } right] && (IsMadeOf(left, right) || IsMadeOf(right, left));

        bool IsMadeOf(SyntaxNode made, SyntaxNode plain) => !Constants.Is(plain) && made switch
        {
            CallSyntax { Arguments: [var inner] } => query.TextOf(inner.Span) == query.TextOf(plain.Span),
            PathSyntax { Steps: [.., MethodStep { Call.Arguments.Count: 1 } method] } =>
                query.Text[made.Span.Start..query.StartWithDot(method.Span)] == query.TextOf(plain.Span),
            _ => false,
        };
    }

    // A class, as a dictionary with struct keys cannot be precompiled, and would be compiled at each start.
    private sealed record StepKey(int Start, int End, Type Kind);
}
