using System.Management.Automation;
using JmesEngine;
using JmesEngine.Json.Text;
using JmesEngine.Values;
using PSJmes.Input.Live;
using PSJmes.Reporting;

namespace PSJmes.Output;

/// <summary>Writes results to the pipeline. WriteObject runs the commands downstream, so no try surrounds it.</summary>
internal sealed class ResultWriter(CommandStreams streams, OutputForm form, WalkRules rules)
{
    // A lazy sequence that takes longer may be endless, and Select-Object -First can only stop what writes.
    private const int MillisecondsToEnd = 250;

    private ObjectConverter? _converter;
    private bool _hasWarnedOfDepth;

    public void Write(Value result)
    {
        if (form.Enumerates && result.View is SequenceView sequence && !sequence.EndsWithin(MillisecondsToEnd))
        {
            WriteAsTheyCome(sequence);
            return;
        }

        string? json = null;
        try
        {
            if (form.AsJson)
            {
                json = JsonText.Format(result, !form.Compress, rules);
            }
            else
            {
                // A copy, since a command downstream may change the list whose elements it is given.
                result = IsEnumerated(result) && result.Origin is not null ? Value.From(result.ToList()) : result;
                OutputCheck.Run(result, rules);
            }

            streams.HasResult = streams.HasResult || !IsNothing(result);
        }
        catch (Exception exception) when (JmesException.From(exception) is { } error)
        {
            streams.WriteError(error);
            return;
        }

        WarnOfDepth();
        if (json is not null)
        {
            streams.WriteObject(json);
        }
        else if (IsEnumerated(result))
        {
            WriteElements(result);
        }
        else if (form.NoEnumerate || !result.IsNull)
        {
            TryWriteObject(result);
        }
    }

    /// <summary>Writes one element of a result whose other elements are yet to come.</summary>
    public void WriteElement(in Value element)
    {
        if (element.Origin is { } origin && !rules.WasCutOff)
        {
            streams.HasResult = true;
            streams.WriteObject(origin);
        }
        else
        {
            Write(Value.From([element]));
        }
    }

    // A sequence that comes out as itself must not be started.
    private static bool IsNothing(in Value result) =>
        result.IsNull || (result is { Kind: ValueKind.Array, Origin: null } && !result.IsTruthy);

    private bool IsEnumerated(in Value result) => form.Enumerates && result.Kind == ValueKind.Array;

    private void WriteAsTheyCome(SequenceView sequence)
    {
        for (var index = 0; TryRead(sequence, index, out var element); index++)
        {
            WriteElement(element);
        }
    }

    private bool TryRead(SequenceView sequence, int index, out Value element)
    {
        try
        {
            return sequence.TryGetItem(index, out element);
        }
        catch (JmesException error)
        {
            streams.WriteError(error);
            element = Value.Null;
            return false;
        }
    }

    private void WriteElements(in Value array)
    {
        foreach (var element in array.Items)
        {
            if (!TryWriteObject(element))
            {
                return;
            }
        }
    }

    private bool TryWriteObject(in Value value)
    {
        object? item;
        try
        {
            item = value.Origin ?? (_converter ??= new ObjectConverter(form.AsHashtable, rules)).Convert(value);
        }
        catch (Exception exception) when (JmesException.From(exception) is { } error)
        {
            streams.WriteError(error);
            return false;
        }

        streams.WriteObject(item);
        return true;
    }

    private void WarnOfDepth()
    {
        if (rules.WasCutOff && !_hasWarnedOfDepth)
        {
            _hasWarnedOfDepth = true;
            streams.WriteWarning(Warnings.CutOffAt(rules.Depth));
        }
    }
}
