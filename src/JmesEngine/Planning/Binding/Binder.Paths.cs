using JmesEngine.Evaluation;
using JmesEngine.Evaluation.Nodes;
using JmesEngine.Evaluation.Passes;
using JmesEngine.Functions;
using JmesEngine.Planning.Steps;
using JmesEngine.Syntax.Parsing;
using JmesEngine.Syntax.Tree;

namespace JmesEngine.Planning.Binding;

// Paths.
internal sealed partial class Binder
{
    private Node BindPath(PathSyntax path)
    {
        var startSlot = _slots.Allocate();
        var steps = Rewrites.KeepPlacesThroughFlattens(path.Steps);
        var node = Rewrites.AsSteps(path.Head) is { } head
            ? BindSteps([.. head, .. steps], startSlot, holderSlot: null, isOnItem: false)
            : Sequence.Of(Bind(path.Head), BindSteps(steps, startSlot, holderSlot: null, isOnItem: false));
        return _slots.WithCurrentIn(startSlot, node);
    }

    /// <param name="steps">The steps.</param>
    /// <param name="startSlot">Where the <c>@</c> is that the arguments of methods see.</param>
    /// <param name="holderSlot">Where the object is in which the first step's input was found.</param>
    /// <param name="isOnItem">Whether that input is the item of a projection.</param>
    private Node BindSteps(IReadOnlyList<PathStep> steps, int startSlot, int? holderSlot, bool isOnItem)
    {
        var bound = new List<(Node Node, int? SlotOfInput)>();
        for (var i = 0; i < steps.Count; i++)
        {
            var looksInObject = steps[i] is DotStep { Right: FieldSyntax } or KeyStep or ValuesStep;
            var slotOfInput = looksInObject ? _slots.Allocate() : (int?)null;
            holderSlot = slotOfInput ?? holderSlot;
            bound.Add((BindStep(steps[i], startSlot, holderSlot, isOnItem && i == 0), slotOfInput));
            holderSlot = KeepsHolder(steps[i]) ? holderSlot : null;
        }

        var sequence = new Sequence();
        foreach (var (node, slotOfInput) in bound)
        {
            sequence.Then(slotOfInput is { } slot ? _slots.WithCurrentIn(slot, node) : node);
        }

        return sequence.ToNode();
    }

    // Whether all that a step gives lies in the object in which its input was found, or which its input is.
    private static bool KeepsHolder(PathStep step) => step switch
    {
        SearchStep or DescentStep => false,
        ProjectionStep projection => projection.Then.All(inner => inner is DotStep { Right: HashSyntax }),
        _ => step is DotStep { Right: FieldSyntax } or KeyStep or IndexStep or AsArrayStep
            or DotStep { Right: CallSyntax { Name: "to_array", Arguments: [CurrentSyntax] } },
    };

    private Node BindStep(PathStep step, int startSlot, int? holderSlot, bool isOnItem) => step switch
    {
        DotStep { Right: FieldSyntax field } => BindField(field),
        DotStep { Right: CallSyntax call } when Methods.NeedsExtended(call, dialect) =>
            throw CallErrors.MethodNotInDialect(call.Name, dialect, call.Span),

        // A function is called on a null item of a projection, and in Classic on any null.
        DotStep { Right: CallSyntax call } when isOnItem || dialect == JmesDialect.Classic => Bind(call),
        DotStep dot => UnlessNull(Bind(dot.Right)),
        MethodStep method => UnlessNull(BindCall(method.Call, startSlot)),
        KeyStep computed => UnlessNull(BindCall(computed.AsCall(), FunctionTable.Find("get")!, startSlot)),
        IndexStep index => watches.Counted<TalliedList>(step.Span, BindIndex(index), Counts.Step),
        AsArrayStep => watches.Counted<TalliedStep>(step.Span, new CastNode(CastType.Array, step.Span), Counts.Step),
        SliceStep { KeepsNulls: true } slice => BindSlice(slice),
        _ => BindProjection((ProjectionStep)step, holderSlot),
    };

    private ArrayPass BindIndex(IndexStep step) =>
        new([], new IndexReduction(step.Index), isSelfContained: true) { Watch = watches.ForList(step) };

    private Node BindSlice(SliceStep step)
    {
        var takesStrings = dialect != JmesDialect.Classic;
        if (step.Step == 0)
        {
            return new FaultNode(
                takesStrings ? Types.Array | Types.String : Types.Array,
                () => new JmesException(JmesErrorKind.InvalidValue, "The step of a slice cannot be 0.", step.Span));
        }

        var reduction = new SliceReduction(SliceOf(step), takesStrings);
        return new ArrayPass([], reduction, isSelfContained: true) { Watch = watches.ForList(step) };
    }

    private static Slice SliceOf(SliceStep step) => new(step.Start, step.Stop, step.Step ?? 1);

    // A pass that skips null itself can still be fused with the one before it.
    private static Node UnlessNull(Node node) => node is ArrayPass { Stages.Length: 0 } pass
        ? new ArrayPass([], pass.Reduction, pass.IsSelfContained) { SkipsNull = true }
        : new UnlessNullNode(node);
}
