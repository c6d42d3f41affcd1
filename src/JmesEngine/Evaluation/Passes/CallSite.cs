using JmesEngine.Errors;
using JmesEngine.Evaluation.Evidence;
using JmesEngine.Evaluation.Folding;
using JmesEngine.Functions;
using JmesEngine.Values;

namespace JmesEngine.Evaluation.Passes;

/// <summary>
/// A function where an expression calls it. Its arguments lie in the slots from <see cref="FirstSlot"/> on.
/// </summary>
internal sealed class CallSite(
    FunctionDefinition function, JmesDialect dialect, TextSpan span, TextSpan[] argumentSpans, int firstSlot)
    : Reduction, ICallSite
{
    // Where the array stands among the arguments of a function that folds.
    private readonly int _subject = function.Parameters is [{ IsExpression: true }, ..] ? 1 : 0;

    // What is read of each group that it makes. It is settled when the plan is.
    private Demand? _needOfGroup;

    public FunctionDefinition Function => function;

    public JmesDialect Dialect => dialect;

    public int ArgumentCount => argumentSpans.Length;

    public int FirstSlot => firstSlot;

    /// <summary>The arguments written <c>&amp;e</c>.</summary>
    public Node[] Expressions { get; init; } = [];

    public bool HasExpression => Expressions.Length > 0;

    /// <summary>Where <c>$key</c> is, if the expressions read it.</summary>
    public int? KeySlot { get; init; }

    public SortDirections Directions { get; init; } = SortDirections.Rising;

    /// <summary>Whether its expressions read no slot that is set outside them.</summary>
    public bool IsSelfContained { get; init; }

    /// <summary>Whether its one value is the current one, and it may be rewritten with the steps after it.</summary>
    public bool IsStep { get; init; }

    /// <summary>Whether the groups that it makes may be folded, if all that is read of them allows it.</summary>
    public bool FoldsGroups { get; init; }

    public CallWatch? Watch { get; init; }

    public int? Step => Watch?.Step;

    public int[] KeyPartSteps => Watch?.KeyParts ?? [];

    public Pattern? ConstantPattern { get; init; }

    public override Demand NeedOfOtherTypes =>
        function.Reads == Reads.Outline ? Demand.ForValues(Demand.None) : Demand.None;

    public Value Invoke(Scope scope)
    {
        scope.CheckForStop();
        var call = new Call(this, scope);
        try
        {
            if (!CheckArguments(call, scope))
            {
                return function.IsTest ? Value.From(false) : Value.Null;
            }

            if (KeySlot is { } slot)
            {
                scope.Slots[slot] = Value.From(-1);
            }

            var result = function.Fold is not null && call[_subject].Kind == ValueKind.Array
                ? function.Fold(call).Reduce(call[_subject], scope.Rules)
                : function.Body!(call);
            Watch?.NoteResult(call, function, result);
            return result;
        }
        catch (JmesException error) when (Locate(error))
        {
            throw;
        }
    }

    Value ICallSite.Apply(int expression, in Value item, in Value key, CallContext context)
    {
        if (KeySlot is { } slot)
        {
            context.Slots[slot] = key.IsNull ? Value.From(context.Slots[slot].GetInt64() + 1) : key;
        }

        return Expressions[expression].Evaluate(item, (Scope)context);
    }

    Accumulator ICallSite.StartGroup(CallContext context) => FoldsGroups && _needOfGroup is { StoresItems: false } need
        ? new ArraySinks.Fold(new FoldedArray(need.Passes, (Scope)context, forks: false))
        : new Collector();

    public override Value Apply(in Value whole, Scope scope)
    {
        scope.Slots[firstSlot + _subject] = whole;
        return Invoke(scope);
    }

    public override Accumulator Start(Scope scope) => function.Fold!(new Call(this, scope));

    public override bool Locate(JmesException error) => error.Locate(span);

    /// <summary>What is read of an argument that is a value.</summary>
    public Demand NeedOfArgument(int index, Demand result, Demand[] slots) => function.Reads switch
    {
        _ when (function.ParameterAt(index).Types & (Types.Array | Types.Object)) == 0 => Demand.None,
        Reads.Everything => Demand.All,
        Reads.Surface => Demand.None,
        Reads.Outline => Demand.Outline,
        Reads.MemberValues => Demand.ForValues(result),
        Reads.MemberPairs => Demand.ForEveryMember(NeedOfSecond(result.OfItems)),
        Reads.MappedMembers => Demand.ForEveryMember(NeedOfExpressions(result.OfEveryMember, slots)),
        _ => Demand.ForItems(NeedOfItems(result, slots)),
    };

    public override Demand NeedOfItems(Demand result, Demand[] slots)
    {
        if (function.Reads == Reads.GroupedItems)
        {
            _needOfGroup = (_needOfGroup ?? Demand.None) | result.OfEveryMember;
        }

        var resultItem = result.OfItems ?? Demand.None;
        var forExpression = NeedOfExpressions(function.Reads == Reads.MappedItems ? resultItem : Demand.All, slots);
        return forExpression | function.Reads switch
        {
            Reads.Everything => Demand.All,
            Reads.OneItem => result,
            Reads.SomeItems => resultItem,
            Reads.GroupedItems => result.OfEveryMember.OfItems ?? Demand.None,
            _ => Demand.None,
        };
    }

    public Demand NeedOfExpressions(Demand result, Demand[] slots) =>
        Expressions.Aggregate(Demand.None, (sum, expression) => sum | expression.Need(result, slots));

    // All that is read of the items of a pair, but through [0].
    private static Demand NeedOfSecond(Demand? pair) =>
        pair?.OfItemsExcept(pass => pass is ArrayPass { Stages: [], Reduction: IndexReduction { Index: 0 } })
            ?? Demand.None;

    // False if an argument is a null that the function cannot take, and the dialect lets that pass.
    private bool CheckArguments(Call call, Scope scope)
    {
        if (function.SpreadsList && dialect == JmesDialect.Extended && call is [{ Kind: ValueKind.Array }])
        {
            return true;
        }

        var areUsable = true;
        for (var i = 0; i < argumentSpans.Length; i++)
        {
            var parameter = function.ParameterAt(i);
            var kind = call[i].Kind;
            if (!parameter.Accepts(kind) && !parameter.IsExpression)
            {
                if (kind == ValueKind.Null && dialect == JmesDialect.Extended)
                {
                    Watch?.NoteNull(call, function, i);
                }
                else if (!scope.TryExcuseMisfit())
                {
                    var isSpread = function.SpreadsList && call is [{ Kind: ValueKind.Array }];
                    var hint = isSpread ? CallErrors.ExtendedTakesIt : null;
                    throw CallErrors.WrongType(function, i, parameter.Types.Phrase(), kind, argumentSpans[i], hint);
                }

                areUsable = false;
            }
        }

        return areUsable;
    }
}
