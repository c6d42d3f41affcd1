using JmesEngine.Errors;
using JmesEngine.Evaluation;
using JmesEngine.Evaluation.Evidence;
using JmesEngine.Evaluation.Nodes;
using JmesEngine.Planning.Steps;
using JmesEngine.Syntax.Tree;
using JmesEngine.Tallying;

namespace JmesEngine.Planning.Binding;

/// <summary>
/// Makes what keeps the tally of each step. With no tally, or for a step that may miss, there is none.
/// </summary>
internal sealed class Watches(StepTable steps, TallyLevel level, bool ignoreCase)
{
    private const int MostItemNames = 8;

    public static Watches None { get; } = new(new StepTable(), TallyLevel.None, ignoreCase: false);

    public bool IsTrace => level == TallyLevel.Counts;

    public NameWatch? ForName(FieldSyntax field) => Watched<TalliedName>(field.Span) is { } step
        ? new NameWatch(step.Id, new Name(field.Name, ignoreCase), [.. step.Lookouts], samples: IsTrace)
        {
            DottedStart = step is { IsPatchKey: true, IsDeleted: false, WholeKey: not null } ? field.Name + "." : null,
        }
        : null;

    public SearchWatch? ForSearch(SearchStep search) =>
        Watched<TalliedName>(search.Span) is { } step ? new SearchWatch(step.Id, search.Name) : null;

    public ListWatch? ForList(PathStep list)
    {
        if (Watched<TalliedList>(list.Span) is not { } step)
        {
            return null;
        }

        var names = step.Items.Names.Take(MostItemNames).Select(name => new Name(name.Name, ignoreCase));
        return new ListWatch(step.Id, [.. names], countsStrays: IsTrace && list is FilterStep);
    }

    public ComparisonWatch? ForComparison(Operation operation) => Watched<TalliedOperator>(operation.Span) is { } step
        ? new ComparisonWatch(step.Id, isLeftData: !Constants.Is(step.Left), samples: IsTrace)
        : null;

    public CallWatch? ForCall(Operation operation) => Watched<TalliedOperator>(operation.Span) is { } step
        ? ForCall(step, step.Left, operation.Operand)
        : null;

    public CallWatch? ForCall(CallSyntax call) => Watched<TalliedCall>(call.Span) is { } step
        ? ForCall(step, call.Arguments.ElementAtOrDefault(0), call.Arguments.ElementAtOrDefault(1))
        : null;

    public T? Watched<T>(TextSpan span)
        where T : TalliedStep => steps.Find<T>(span) is { } step && (IsTrace || !step.Around.IsOptional) ? step : null;

    /// <summary>For a trace, the node with a count of what goes in and out. Otherwise the node itself.</summary>
    public Node Counted<T>(TextSpan span, Node node, Counts counts)
        where T : TalliedStep => IsTrace && steps.Find<T>(span) is { } step
            ? new CountedNode(step.Id, node, step.IsTest ? Counts.Test : counts)
            : node;

    private static CallWatch ForCall(TalliedStep step, SyntaxNode? subject, SyntaxNode? search) =>
        new(step.Id, isSubjectData: !Constants.Is(subject), hasConstant: Constants.Is(subject) || Constants.Is(search))
        {
            KeyParts = (step as TalliedCall)?.KeyParts ?? [],
        };
}
