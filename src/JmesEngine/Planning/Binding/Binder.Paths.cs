using JmesEngine.Evaluation;
using JmesEngine.Evaluation.Nodes;
using JmesEngine.Evaluation.Passes;
using JmesEngine.Functions;
using JmesEngine.Syntax.Parsing;
using JmesEngine.Syntax.Tree;

namespace JmesEngine.Planning.Binding;

// Paths and projections.
internal sealed partial class Binder
{
    private Node BindPath(PathSyntax path)
    {
        var startSlot = _slots.Allocate();
        var sequence = new Sequence().Then(Bind(path.Head));
        foreach (var step in path.Steps)
        {
            sequence.Then(BindStep(step, startSlot, isOnItem: false));
        }

        return _slots.WithCurrentIn(startSlot, sequence.ToNode());
    }

    /// <summary>The steps that a projection applies to each item.</summary>
    private Stage BindProjected(IReadOnlyList<PathStep> steps)
    {
        Descend();
        var startSlot = _slots.Allocate();
        var sequence = new Sequence();
        for (var i = 0; i < steps.Count; i++)
        {
            sequence.Then(BindStep(steps[i], startSlot, isOnItem: i == 0));
        }

        return new Stage(StageKind.Project, Ascend(_slots.WithCurrentIn(startSlot, sequence.ToNode())));
    }

    private Node BindStep(PathStep step, int startSlot, bool isOnItem) => step switch
    {
        DotStep { Right: FieldSyntax field } => Bind(field),
        DotStep { Right: CallSyntax call } when Methods.NeedsExtended(call, dialect) =>
            throw CallErrors.MethodNotInDialect(call.Name, dialect, call.Span),

        // A function is called on a null item of a projection, and in Classic on any null.
        DotStep { Right: CallSyntax call } when isOnItem || dialect == JmesDialect.Classic => Bind(call),
        DotStep dot => UnlessNull(Bind(dot.Right)),
        MethodStep method => UnlessNull(BindCall(method.Call, startSlot)),
        IndexStep index => new ArrayPass([], new IndexReduction(index.Index), isSelfContained: true),
        SliceStep { KeepsNulls: true } slice => BindSlice(slice),
        _ => BindProjection((ProjectionStep)step),
    };

    private Node BindProjection(ProjectionStep step)
    {
        var region = _slots.Open();
        Stage[] stages = step switch
        {
            FlattenStep => [new Stage(StageKind.Flatten, CurrentNode.Instance), BindProjected(step.Then)],
            FilterStep filter => [new Stage(StageKind.Filter, Bind(filter.Condition)), BindProjected(step.Then)],
            _ => [BindProjected(step.Then)],
        };
        var pass = new ArrayPass(stages, null, _slots.Close(region)) { TakesString = step is SliceStep };
        return step switch
        {
            ValuesStep => Sequence.Of(new ValuesNode(), pass),
            SearchStep search => Sequence.Of(new SearchNode(NameOf(search.Name), search.Span), pass),
            SliceStep slice => Sequence.Of(BindSlice(slice), pass),
            _ => pass,
        };
    }

    private Node BindSlice(SliceStep step)
    {
        var takesStrings = dialect != JmesDialect.Classic;
        if (step.Step == 0)
        {
            return new FaultNode(
                takesStrings ? Types.Array | Types.String : Types.Array,
                () => new JmesException(JmesErrorKind.InvalidValue, "The step of a slice cannot be 0.", step.Span));
        }

        var slice = new Slice(step.Start, step.Stop, step.Step ?? 1);
        return new ArrayPass([], new SliceReduction(slice, takesStrings), isSelfContained: true);
    }

    // A pass that skips null itself can still be fused with the one before it.
    private static Node UnlessNull(Node node) => node is ArrayPass { Stages.Length: 0 } pass
        ? new ArrayPass([], pass.Reduction, pass.IsSelfContained) { SkipsNull = true }
        : new UnlessNullNode(node);
}
