using System.Runtime.CompilerServices;
using JmesEngine.Functions;
using JmesEngine.Functions.Library;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;
using JmesEngine.Values.Scalars;

namespace JmesEngine.Checks.Steps;

/// <summary>Finds the steps of a tree, and what surrounds each.</summary>
internal sealed partial class StepFinder(FunctionSet functions, bool isChecked)
{
    private readonly List<Step> _steps = [];

    public static List<Step> Find(SyntaxNode tree, string text, FunctionSet functions, bool isChecked)
    {
        var finder = new StepFinder(functions, isChecked);
        finder.Visit(tree, new Surroundings { IsOnInput = true });
        finder.AddLookoutsForWholeKeys(text);
        if (isChecked)
        {
            finder.AddLookoutsForLaterNames();
        }

        return finder._steps;
    }

    public static SyntaxNode? WithoutDirection(SyntaxNode? key) =>
        key is CallSyntax { Name: "desc", Arguments: [var inner] } ? inner : key;

    public static List<SyntaxNode> OperandsOf(ChainSyntax chain) =>
        [chain.First, .. chain.Operations.Select(operation => operation.Operand)];

    /// <summary>Whether it is null, false, 0 or empty, so that <c>x ==</c> before it means <c>!x</c>.</summary>
    public static bool IsNothing(SyntaxNode? node) =>
        Constants.ValueOf(node) is { } value
        && (!value.IsTruthy || (value.Kind == ValueKind.Number && Numbers.Format(value) == "0"));

    private static bool IsApartFromItem(SyntaxNode? node) =>
        ((node as PathSyntax)?.Head ?? node) is RootSyntax or VariableSyntax;

    private static Surroundings Inside(SyntaxNode parent, Surroundings around, bool offersAlternatives) => around with
    {
        Parent = parent,
        Alternatives = around.Alternatives ?? (offersAlternatives ? parent.Span : null),
    };

    private static Role RoleOf(BinaryOperator op) => op switch
    {
        BinaryOperator.Equal or BinaryOperator.NotEqual => Role.Equality,
        BinaryOperator.Has => Role.Membership,
        BinaryOperator.Matches => Role.Regex,
        BinaryOperator.Subtract => Role.Difference,
        BinaryOperator.Less or BinaryOperator.LessOrEqual or BinaryOperator.Greater or BinaryOperator.GreaterOrEqual =>
            Role.Order,
        BinaryOperator.Pipe or BinaryOperator.Coalesce or BinaryOperator.Or or BinaryOperator.And or BinaryOperator.Add
            or BinaryOperator.Multiply or BinaryOperator.Divide or BinaryOperator.Remainder
            or BinaryOperator.FloorDivide => Role.None,
    };

    private static Surroundings AroundOperand(ChainSyntax chain, int index, Surroundings inner)
    {
        var operation = chain.Operations[Math.Max(0, index - 1)];
        var (role, isFirst, isLast) = (RoleOf(operation.Operator), index == 0, index == chain.Operations.Count);
        if (role == Role.Equality)
        {
            // x != 'a' and x == null both hold where x is absent.
            var isNotEqual = operation.Operator == BinaryOperator.NotEqual;
            var holdsIfAbsent = IsNothing(chain.First) || IsNothing(operation.Operand) ? !isNotEqual : isNotEqual;
            return holdsIfAbsent ? inner.Negate() : inner;
        }

        return (role, chain.Level()) switch
        {
            (Role.Difference, _) when !isFirst => inner.Negate() with { IsIndirect = true, IsKeepList = true },
            (Role.Membership, _) when isFirst && !Constants.Is(operation.Operand) => inner with { IsKeepList = true },
            (_, Precedence.Coalesce) when !isLast => inner with { IsOptional = true },
            (_, Precedence.Pipe) when !isFirst =>
                inner.Elsewhere with { IsApartFromItem = inner.IsApartFromItem || IsApartFromItem(chain.First) },
            _ => inner,
        };
    }

    private T Add<T>(T step)
        where T : Step
    {
        step.Id = _steps.Count;
        _steps.Add(step);
        return step;
    }

    private bool IsTest(SyntaxNode node)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return node switch
        {
            ChainSyntax chain when chain.Level() is Precedence.And or Precedence.Or => OperandsOf(chain).All(IsTest),
            ChainSyntax chain => chain.Level() == Precedence.Comparison,
            CallSyntax call => functions.Find(call.Name)?.Role.IsTest() == true,
            PathSyntax { Steps: [.., MethodStep method] } => IsTest(method.Call),
            _ => node is TypeTestSyntax or UnarySyntax { Operator: UnaryOperator.Not },
        };
    }

    private void Visit(SyntaxNode node, Surroundings around)
    {
        if (around.Decision is null && IsTest(node))
        {
            VisitCondition(node, around, selects: false);
            return;
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        switch (node)
        {
            case FieldSyntax field:
                AddName(field, around, new PathPosition(field) { IsStart = true, IsLast = true });
                break;
            case PathSyntax path:
                VisitPath(path, IsApartFromItem(path) ? around with { IsApartFromItem = true } : around);
                break;
            case ChainSyntax chain:
                VisitChain(chain, around, isCondition: false);
                break;
            case CallSyntax call:
                VisitCall(call, around);
                break;
            case PatchSyntax patch:
                VisitPatch(patch, around);
                break;
            default:
                VisitOther(node, around);
                break;
        }
    }

    // A filter inside a filter is part of the outer decision, unless it goes over other data than the item's.
    private void VisitCondition(SyntaxNode node, Surroundings around, bool selects)
    {
        if (!around.IsInFilter || (selects && around.IsApartFromItem))
        {
            around = around with { Decision = Add(new DecisionStep(around, node, selects)), IsApartFromItem = false };
        }

        VisitTruth(node, around with { IsIndirect = true });
    }

    private void VisitTruth(SyntaxNode node, Surroundings around)
    {
        if (node is ChainSyntax chain && chain.Level() is Precedence.And or Precedence.Or)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            VisitChain(chain, around, isCondition: true);
            return;
        }

        Visit(node, around);
        if (!IsTest(node))
        {
            Add(new TruthStep(around, node));
        }
    }

    private void VisitOther(SyntaxNode node, Surroundings around)
    {
        var children = new List<SyntaxNode>();
        SyntaxChildren.AddTo(children, node);
        var inner = Inside(node, node is ReferenceSyntax ? around.Elsewhere : around, node is ConditionalSyntax);
        inner = node is HashSyntax or ListSyntax ? inner with { MultiSelect = inner.MultiSelect ?? node.Span } : inner;
        for (var i = 0; i < children.Count; i++)
        {
            var isLast = i == children.Count - 1;
            if (node is UnarySyntax { Operator: UnaryOperator.Not })
            {
                VisitTruth(children[i], inner.Negate());
            }
            else if (node is ConditionalSyntax && i % 2 == 0 && !isLast)
            {
                VisitCondition(children[i], inner, selects: false);
            }
            else
            {
                Visit(children[i], node is LetSyntax && !isLast ? inner with { IsIndirect = true } : inner);
            }
        }

        if (node is CastSyntax cast)
        {
            Add(new CastStep(around, cast));
        }
        else if (node is UnarySyntax or TypeTestSyntax or ConditionalSyntax)
        {
            // In x is not null, the negation has the span of the test, and so takes its place.
            var test = ((node as UnarySyntax)?.Operand ?? node) as TypeTestSyntax;
            var tested = test is { Kind: ValueKind.Null } ? test.Operand : null;
            Add(new Step(node.Span, around) { IsTest = IsTest(node), TestedForNull = tested });
        }
    }

    private void VisitChain(ChainSyntax chain, Surroundings around, bool isCondition)
    {
        var (level, operands) = (chain.Level(), OperandsOf(chain));
        var inner = Inside(chain, around, offersAlternatives: level is Precedence.Or or Precedence.Coalesce);
        for (var i = 0; i < operands.Count; i++)
        {
            if (isCondition)
            {
                VisitTruth(operands[i], AroundOperand(chain, i, inner));
            }
            else
            {
                Visit(operands[i], AroundOperand(chain, i, inner));
            }

            if (i > 0 && level >= Precedence.Comparison)
            {
                var operation = chain.Operations[i - 1];
                var span = i == operands.Count - 1 ? chain.Span : chain.Span.Through(operands[i].Span);
                SyntaxNode?[] sides = [i == 1 ? chain.First : null, operands[i]];
                var role = RoleOf(operation.Operator);
                var isNullTest = role == Role.Equality && sides.Any(Constants.IsNull);
                var tested = isNullTest ? sides[Constants.IsNull(sides[0]) ? 1 : 0] : null;
                Add(new OperationStep(span, around, role, sides) { Operation = operation, TestedForNull = tested });
                AddLookoutForQuotedKey(sides, role);
            }
        }

        if (level is Precedence.And or Precedence.Or or Precedence.Coalesce)
        {
            Add(new Step(chain.Span, around) { IsTest = level != Precedence.Coalesce });
        }
    }

    private void VisitCall(CallSyntax call, Surroundings around, FunctionDefinition? function = null)
    {
        function ??= functions.Find(call.Name);
        var (role, arguments) = (function?.Role ?? Role.None, call.Arguments);
        var inner = Inside(call, around, offersAlternatives: role == Role.Alternatives);
        for (var i = 0; i < arguments.Count; i++)
        {
            if (role is Role.Filter or Role.Quantifier && arguments[i] is ReferenceSyntax test)
            {
                var isApart = inner.IsApartFromItem || IsApartFromItem(arguments[0]);
                var onItem = inner.Elsewhere with { Parent = null, IsApartFromItem = isApart };
                VisitCondition(test.Body, onItem, selects: true);
                continue;
            }

            var isKeepList = role switch
            {
                Role.Membership or Role.Containment => i == 0 && !Constants.Is(arguments[arguments.Count - 1]),
                Role.OuterJoin => i == 1,
                _ => false,
            };
            Visit(arguments[i], isKeepList ? inner with { IsKeepList = true, IsIndirect = true } : inner);
        }

        var step = new OperationStep(call.Span, around, role, arguments) { Function = function };
        if (role == Role.Sort && WithoutDirection(step.Keys.FirstOrDefault()) is ListSyntax keys)
        {
            step.KeyParts.AddRange(keys.Items.Select(key => Add(new KeyPartStep(around, function!, key))));
        }

        Add(step);
    }

    private NameStep? AddName(FieldSyntax field, Surroundings around, PathPosition position)
    {
        // In x == null, null is a key that no object has, which makes the test mean what it says.
        if (position.Path == field && Constants.ValueOf(field) is not null
            && around.Parent is ChainSyntax { Operations: [var test] } && RoleOf(test.Operator) == Role.Equality)
        {
            return null;
        }

        var name = Add(new NameStep(field.Span, around, field.Name, position));
        around.ItemNames?.Add(name);
        return name;
    }
}
