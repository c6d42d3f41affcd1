namespace JmesEngine.Syntax.Tree;

internal static class Constants
{
    /// <summary>
    /// Whether an expression is a literal, a variable or a list of those, and so no part of the data.
    /// </summary>
    public static bool Is(SyntaxNode? node) => node switch
    {
        VariableSyntax variable => !variable.IsKey && !variable.IsParent,
        ListSyntax list => list.Items.All(Is),
        _ => node is LiteralSyntax,
    };
}
