using System.Management.Automation;
using JmesEngine;
using JmesEngine.Evaluation;
using JmesEngine.Json;
using JmesEngine.Values;
using PSJmes.Input.Live;
using PSJmes.Output;

namespace PSJmes.Input;

/// <summary>One call of Select-Jmes: takes documents from any source, and queries each or gathers it.</summary>
internal sealed class QueryRun : IDocumentSink, IDisposable
{
    private readonly Query _query;
    private readonly bool _isListExpression;
    private readonly bool _enumerates;
    private readonly LiveScope _variableScope;
    private readonly LiveScope _documentScope;
    private readonly LiveScope _gatheredScope;
    private Gathering? _gathering;
    private long _textDocuments;
    private bool _hasTextArray;

    // A result that waits until it is known whether the warning about it stands, so that the warning can come first.
    private Value? _doubtfulResult;

    public QueryRun(
        PSCmdlet cmdlet, Plan plan, Variables variables, InputForm input, OutputForm output, WalkRules rules)
    {
        (Cmdlet, Form, Rules) = (cmdlet, input, rules);
        Writer = new ResultWriter(cmdlet, output, rules);
        _isListExpression = plan.IsListExpression;
        _enumerates = output.Enumerates;
        _variableScope = new LiveScope(input.IgnoresCase, rules, cmdlet);
        _documentScope = new LiveScope(input.IgnoresCase, rules, cmdlet);
        _gatheredScope = new LiveScope(input.IgnoresCase, rules, cmdlet);

        var values = new Value[variables.Values.Length];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = _variableScope.See(variables.Values[i]);
        }

        _query = new Query(plan, values, rules);
    }

    public PSCmdlet Cmdlet { get; }

    public InputForm Form { get; }

    public WalkRules Rules { get; }

    public ResultWriter Writer { get; }

    /// <summary>Whether piped objects that are no arrays become one array.</summary>
    public bool GathersPipedObjects => Form.Slurp || (_isListExpression && !Form.PerItem);

    public DocumentReader CreateReader(IDocumentSink sink, string? file, Func<JsonFault, string?> hintFor) =>
        _query.CreateReader(
            sink,
            new ReadOptions { File = file, IsStrict = Form.StrictJson, IsGathered = Form.Slurp, HintFor = hintFor });

    public bool OnDocument(in Value document)
    {
        if (Form.Slurp)
        {
            return (_gathering ??= _query.Gather()).Add(document);
        }

        WriteDoubtfulResult();
        _textDocuments++;
        _hasTextArray |= document.Kind == ValueKind.Array;
        var result = Evaluate(document);
        if (_textDocuments == 1 && _query.Warnings().Count > 0)
        {
            _doubtfulResult = result;
            return true;
        }

        Write(result);
        return false;
    }

    public void OnError(JmesException error)
    {
        WriteDoubtfulResult();
        Writer.Write(error);
    }

    public void OnObject(object? item, bool isPiped)
    {
        WriteDoubtfulResult();
        var mayGather = isPiped ? GathersPipedObjects : Form.Slurp;
        if (!TrySee(item, mayGather ? _gatheredScope : _documentScope, out var value))
        {
            return;
        }

        if (mayGather && (Form.Slurp || value.Kind != ValueKind.Array))
        {
            Gather(value);
        }
        else
        {
            // An array that is queried at once has no place in the scope that lasts to the end.
            Write(Evaluate(mayGather ? _documentScope.See(item) : value));
            _documentScope.Dispose();
        }

        _gatheredScope.ForgetCollections();
    }

    /// <summary>Writes the warnings, and then the result that they may be about.</summary>
    /// <param name="gathersNone">Whether, if nothing was gathered, the expression is to see an empty array.</param>
    public void Complete(bool gathersNone)
    {
        // Input that could not be read at all must not pass for an empty list.
        if (_gathering is not null || (gathersNone && !Writer.HasError))
        {
            WriteDoubtfulResult();
            _doubtfulResult = FinishGathering(_gathering ?? _query.Gather());
        }

        if (_isListExpression && !Form.PerItem && _textDocuments > 1 && !_hasTextArray)
        {
            Cmdlet.WriteWarning(Warnings.ListOverDocuments);
        }

        foreach (var warning in _query.Warnings())
        {
            Cmdlet.WriteWarning(warning);
        }

        WriteDoubtfulResult();
    }

    public void Dispose()
    {
        _documentScope.Dispose();
        _gatheredScope.Dispose();
        _variableScope.Dispose();
    }

    private bool TrySee(object? item, LiveScope scope, out Value value)
    {
        try
        {
            value = scope.See(item);
            return true;
        }
        catch (JmesException error)
        {
            OnError(error);
            value = Value.Null;
            return false;
        }
    }

    private Value? Evaluate(in Value document)
    {
        try
        {
            return _query.Evaluate(document);
        }
        catch (JmesException error)
        {
            OnError(error);
            return null;
        }
    }

    private void Write(in Value? result)
    {
        if (result is { } value)
        {
            Writer.Write(value);
        }
    }

    private void WriteDoubtfulResult()
    {
        Write(_doubtfulResult);
        _doubtfulResult = null;
    }

    private void Gather(in Value item)
    {
        (_gathering ??= _query.Gather()).Add(item);
        if (_enumerates && _gathering.TakeReady() is { } ready)
        {
            foreach (var element in ready.Items)
            {
                Writer.WriteElement(element);
            }
        }
    }

    private Value? FinishGathering(Gathering gathering)
    {
        try
        {
            return gathering.Finish();
        }
        catch (JmesException error)
        {
            OnError(error);
            return null;
        }
    }
}
