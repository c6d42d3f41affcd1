using System.Runtime.CompilerServices;
using JmesEngine.Checks.Probes;
using JmesEngine.Checks.Steps;
using JmesEngine.Errors;
using JmesEngine.Evaluation;
using JmesEngine.Evaluation.Nodes;
using JmesEngine.Functions.Library;
using JmesEngine.Syntax.Tree;

namespace JmesEngine.Planning.Binding;

/// <summary>Turns a tree into a plan's nodes. Every name is resolved here, before any data is read.</summary>
internal sealed partial class Binder(
    string text,
    JmesDialect dialect,
    bool ignoreCase,
    IReadOnlyList<string> variableNames,
    FunctionSet functions,
    ProbeFactory probes)
{
    private const int LevelsPerStackGuard = 24;

    private readonly Slots _slots = new();
    private int _rootSlot;
    private int _depth;

    public int SlotCount => _slots.Count;

    public bool UsesFile { get; private set; }

    public bool CallsHost { get; private set; }

    private bool IsExtended => dialect == JmesDialect.Extended;

    public Node BindRoot(SyntaxNode tree)
    {
        _rootSlot = _slots.Allocate();
        return _slots.WithCurrentIn(_rootSlot, Bind(tree));
    }

    private Node Bind(SyntaxNode syntax)
    {
        Descend();
        var start = _slots.Here();
        var node = syntax switch
        {
            CurrentSyntax or ReceiverSyntax => CurrentNode.Instance,
            RootSyntax => _slots.Load(_rootSlot),
            LiteralSyntax literal => new ConstantNode(literal.Value),
            FieldSyntax field => BindField(field),
            VariableSyntax variable => BindVariable(variable),
            ParameterSyntax parameter => _slots.Load(_parameters[parameter.Name]),
            LetSyntax let => BindLet(let),
            PathSyntax path => BindPath(path),
            CallSyntax call => BindCall(call),
            ChainSyntax chain => BindChain(chain),
            UnarySyntax unary => Counted(unary, BindUnary(unary)),
            ConditionalSyntax conditional => Counted(conditional, BindConditional(conditional)),
            ListSyntax list => SkipNullIfClassic(new ListNode(BindAll(list.Items))),
            HashSyntax hash => SkipNullIfClassic(BindHash(hash)),
            FormatSyntax format => new FormatNode(BindAll(format.Parts)),
            TypeTestSyntax test => Counted(
                test, Sequence.Of(Bind(test.Operand), probes.Probed<Step>(test.Span, new TypeTestNode(test.Kind)))),
            CastSyntax cast => BindCast(cast),
            PatchSyntax patch => BindPatch(patch),
            _ => throw new JmesException(
                JmesErrorKind.InvalidType, "An expression with & can only be the argument of a function.", syntax.Span),
        };
        return Ascend(CacheIfLoopInvariant(syntax, probes.AsCondition(syntax, node), start));
    }

    private void Descend()
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        _depth++;
    }

    private Node Ascend(Node node) => _depth-- % LevelsPerStackGuard == 0 ? new StackGuardNode(node) : node;

    private Node[] BindAll(IReadOnlyList<SyntaxNode> list)
    {
        var nodes = new Node[list.Count];
        for (var i = 0; i < nodes.Length; i++)
        {
            nodes[i] = Bind(list[i]);
        }

        return nodes;
    }

    private Name NameOf(string name) => new(name, ignoreCase);

    private Node Counted(SyntaxNode syntax, Node node) => Counted<Step>(syntax.Span, node, Counts.Operation);

    /// <summary>For a trace, the node with a count of what goes in and out. Otherwise the node itself.</summary>
    private Node Counted<T>(TextSpan span, Node node, Counts counts)
        where T : Step => probes.IsTrace && probes.Find<T>(span) is { } step
            ? new CountedNode(step.Id, node, step.IsTest ? Counts.Test : counts)
            : node;

    private Node BindField(FieldSyntax field)
    {
        var node = new FieldNode(NameOf(field.Name), probes.For<NameStep>(field.Span));
        return Counted<NameStep>(field.Span, node, Counts.Step);
    }

    private Node BindCast(CastSyntax cast) => cast.IsPerItem
        ? Bind(Rewrites.CastEachItem(cast))
        : Sequence.Of(
            Bind(cast.Operand),
            Counted<CastStep>(
                cast.Span,
                probes.Probed<CastStep>(cast.Span, new CastNode(cast.Type, cast.Span)),
                Counts.Step));

    private Node SkipNullIfClassic(Node multiSelect) =>
        dialect == JmesDialect.Classic ? new UnlessNullNode(multiSelect) : multiSelect;

    private HashNode BindHash(HashSyntax hash)
    {
        var names = new Name[hash.Members.Count];
        var values = new Node[names.Length];
        for (var i = 0; i < names.Length; i++)
        {
            (names[i], values[i]) = (NameOf(hash.Members[i].Name), Bind(hash.Members[i].Value));
        }

        return new HashNode(names, values);
    }

    private ConditionalNode BindConditional(ConditionalSyntax conditional)
    {
        var conditions = new Node[conditional.Cases.Count];
        var results = new Node[conditions.Length + 1];
        for (var i = 0; i < conditions.Length; i++)
        {
            (conditions[i], results[i]) = (Bind(conditional.Cases[i].Condition), Bind(conditional.Cases[i].Result));
        }

        results[conditions.Length] = Bind(conditional.Otherwise);
        return new ConditionalNode(conditions, results);
    }
}
