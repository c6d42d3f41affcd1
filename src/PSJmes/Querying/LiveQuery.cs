using System.Management.Automation;
using JmesEngine.Planning;
using JmesEngine.Queries;
using JmesEngine.Values;
using PSJmes.Input.Live;

namespace PSJmes.Querying;

/// <summary>A query with the values of -Variable and the results of -Function, whose views it closes at the end.</summary>
internal sealed class LiveQuery : IDisposable
{
    private readonly LiveScope _variableScope;

    public LiveQuery(
        Cmdlet cmdlet, Plan plan, Variables variables, bool ignoresCase, WalkRules rules,
        ScriptFunctions? functions = null)
    {
        _variableScope = new LiveScope(ignoresCase, rules, cmdlet);
        var values = new Value[variables.Values.Length];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = _variableScope.See(variables.Values[i]);
        }

        Query = new Query(plan, values, rules) { OwnFunctions = functions?.Bind(_variableScope, rules) ?? [] };
    }

    public Query Query { get; }

    public void Dispose() => _variableScope.Dispose();
}
