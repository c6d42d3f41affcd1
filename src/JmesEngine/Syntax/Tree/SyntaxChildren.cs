namespace JmesEngine.Syntax.Tree;

/// <summary>The expressions directly inside a node, in the order of the printed text.</summary>
internal static class SyntaxChildren
{
    /// <summary>A field after a dot is part of its path, and no child.</summary>
    public static void AddTo(List<SyntaxNode> children, SyntaxNode node)
    {
        switch (node)
        {
            case PathSyntax path:
                children.Add(path.Head);
                AddSteps(children, path.Steps);
                break;
            case ChainSyntax chain:
                children.Add(chain.First);
                foreach (var operation in chain.Operations)
                {
                    children.Add(operation.Operand);
                }

                break;
            case ConditionalSyntax conditional:
                foreach (var branch in conditional.Cases)
                {
                    children.Add(branch.Condition);
                    children.Add(branch.Result);
                }

                children.Add(conditional.Otherwise);
                break;
            case ListSyntax list:
                children.AddRange(list.Items);
                break;
            case CallSyntax call:
                children.AddRange(call.Arguments);
                break;
            case FormatSyntax format:
                children.AddRange(format.Parts);
                break;
            case HashSyntax hash:
                AddValues(children, hash.Members);
                break;
            case LetSyntax let:
                AddValues(children, let.Bindings);
                children.Add(let.Body);
                break;
            case PatchSyntax patch:
                children.Add(patch.Target);
                foreach (var entry in patch.Entries)
                {
                    AddSteps(children, entry.Path);
                    AddIfAny(children, entry.Value);
                    AddIfAny(children, entry.Condition);
                }

                break;
            default:
                AddIfAny(children, OnlyChild(node));
                break;
        }
    }

    /// <summary>A node and all that lie in it, outermost first.</summary>
    public static List<SyntaxNode> AllIn(SyntaxNode node)
    {
        var nodes = new List<SyntaxNode> { node };
        for (var i = 0; i < nodes.Count; i++)
        {
            AddTo(nodes, nodes[i]);
        }

        return nodes;
    }

    private static SyntaxNode? OnlyChild(SyntaxNode node) => node switch
    {
        ReferenceSyntax reference => reference.Body,
        UnarySyntax unary => unary.Operand,
        TypeTestSyntax test => test.Operand,
        CastSyntax cast => cast.Operand,
        _ => null,
    };

    private static void AddSteps(List<SyntaxNode> children, IReadOnlyList<PathStep> steps)
    {
        foreach (var step in steps)
        {
            AddIfAny(children, step switch
            {
                DotStep { Right: not FieldSyntax } dot => dot.Right,
                MethodStep method => method.Call,
                ProjectionStep selection => selection.Test,
                KeyStep computed => computed.Key,
                _ => null,
            });
            if (step is ProjectionStep projection)
            {
                AddSteps(children, projection.Then);
            }
        }
    }

    private static void AddValues(List<SyntaxNode> children, IReadOnlyList<NamedSyntax> members)
    {
        foreach (var member in members)
        {
            children.Add(member.Value);
        }
    }

    private static void AddIfAny(List<SyntaxNode> children, SyntaxNode? child)
    {
        if (child is not null)
        {
            children.Add(child);
        }
    }
}
