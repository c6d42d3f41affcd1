using System.Collections;
using System.Management.Automation;
using JmesEngine.Functions;
using JmesEngine.Values;
using PSJmes.Input.Live;
using PSJmes.Output;

namespace PSJmes.Querying;

/// <summary>The entries of -Function, which <see cref="ValidateFunctionsAttribute"/> has checked.</summary>
internal sealed class ScriptFunctions(OwnFunction[] declarations, ScriptBlock[] scripts)
{
    public static readonly ScriptFunctions None = new([], []);

    /// <summary>For the request of a plan.</summary>
    public OwnFunction[] Declarations => declarations;

    public static ScriptFunctions From(IDictionary? dictionary)
    {
        if (dictionary is null)
        {
            return None;
        }

        var entries = Variables.From(dictionary);
        var scripts = Array.ConvertAll(entries.Values, value => (ScriptBlock)PSObject.AsPSObject(value).BaseObject);
        return new ScriptFunctions([.. entries.Names.Zip(scripts, ScriptSignature.Of)], scripts);
    }

    /// <summary>For a query. The scope sees what the scripts return, and must last as long.</summary>
    public OwnFunctionBody[] Bind(LiveScope scope, WalkRules rules)
    {
        var bodies = new OwnFunctionBody[scripts.Length];
        for (var i = 0; i < bodies.Length; i++)
        {
            bodies[i] = BodyOf(declarations[i], scripts[i], scope, rules);
        }

        return bodies;
    }

    private static OwnFunctionBody BodyOf(OwnFunction function, ScriptBlock script, LiveScope scope, WalkRules rules) =>
        arguments =>
        {
            var result = Invoke(function, script, ToObjects(arguments, rules));
            scope.ForgetCollections();
            return scope.See(result);
        };

    private static object?[] ToObjects(Value[] arguments, WalkRules rules)
    {
        var converter = new ObjectConverter(asHashtable: false, rules);
        return Array.ConvertAll(arguments, argument =>
        {
            OutputCheck.Run(argument, rules);
            return converter.Convert(argument);
        });
    }

    private static object? Invoke(OwnFunction function, ScriptBlock script, object?[] arguments)
    {
        // Left to itself, a script goes on after most errors, and its result would pass for a good one.
        List<PSVariable> variables =
            [new("ErrorActionPreference", ActionPreference.Stop), new("_", arguments.FirstOrDefault())];
        try
        {
            var output = script.InvokeWithContext(functionsToDefine: null, variables, arguments);
            return output.Count > 1 ? output.ToArray<object?>() : output.FirstOrDefault();
        }
        catch (Exception fault) when (LiveScope.IsFault(fault))
        {
            throw function.Threw(fault is ActionPreferenceStopException stop ? stop.ErrorRecord.Exception : fault);
        }
    }
}
