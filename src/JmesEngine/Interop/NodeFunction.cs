using System.Text.Json.Nodes;
using JmesEngine.Functions;
using JmesEngine.Values;

namespace JmesEngine.Interop;

/// <summary>A function of a .NET program, which takes and gives nodes.</summary>
internal sealed record NodeFunction(OwnFunction Declaration, Func<IReadOnlyList<JsonNode?>, JsonNode?> Body)
{
    public OwnFunctionBody Bind(WalkRules rules) => arguments =>
        JsonNodes.Copy(Invoke(Array.ConvertAll(arguments, argument => JsonNodes.From(argument, rules))), rules);

    private JsonNode? Invoke(JsonNode?[] arguments)
    {
        try
        {
            return Body(arguments);
        }
        catch (Exception fault) when (fault is not (OperationCanceledException or OutOfMemoryException))
        {
            throw Declaration.Threw(fault);
        }
    }
}
