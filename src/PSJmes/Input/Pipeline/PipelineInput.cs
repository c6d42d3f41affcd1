using System.Management.Automation;
using PSJmes.Input.Live;
using PSJmes.Input.Text;
using PSJmes.Reporting;

namespace PSJmes.Input.Pipeline;

/// <summary>Sorts the items of the pipeline, or the one of -InputObject, into lines of text and objects.</summary>
internal sealed class PipelineInput(InputContext context, bool isPiped)
{
    private PipedText? _text;
    private StridePrefetcher _prefetcher;
    private bool _hasItems;
    private bool _hasWarnedOfMembers;
    private string? _warningIfNoResult;

    private PipedText Text => _text ??= new PipedText(context);

    public void Add(PSObject? item)
    {
        _hasItems = true;
        switch (item?.BaseObject)
        {
            case string text when !context.Form.RawInput:
                Text.Add(item, text);
                break;
            case string text:
                AddText(text, ContentSource.Of(item, lineCount: 1));
                break;
            case object[] when ContentLines.AreIn(item):
                ContentLines.ForEach(item, AddText);
                break;
            case ErrorRecord record when IsStandardError(record):
                AddStandardError(record);
                break;
            case var other:
                _text?.EndStream();
                if (other is not (null or PSCustomObject))
                {
                    NoteLikelyMistake(item!, other);
                }
                else if (other is not null)
                {
                    _prefetcher.After(item!);
                }

                context.Consumer.OnObject(item, isPiped);
                break;
        }
    }

    public void Complete()
    {
        _text?.EndStream();
        var kindOfNothing = isPiped ? InputKind.Objects : InputKind.None;
        context.Consumer.Complete(_hasItems ? InputKind.Documents : kindOfNothing);
        if (_warningIfNoResult is not null && !context.Streams.HasResult)
        {
            context.Streams.WriteWarning(_warningIfNoResult);
        }
    }

    private static bool IsStandardError(ErrorRecord record) =>
        record.FullyQualifiedErrorId is "NativeCommandError" or "NativeCommandErrorMessage";

    private static bool IsDataName(string name) => Path.GetExtension(name).ToUpperInvariant() switch
    {
        ".JSON" or ".JSONL" or ".JSONC" or ".NDJSON" => true,
        ".GZ" => IsDataName(Path.GetFileNameWithoutExtension(name)),
        _ => NotationChoice.IsYamlName(name),
    };

    private static bool OpensJson(object? line) =>
        (line is PSObject wrapper ? wrapper.BaseObject : line) is string and ['{' or '[', ..];

    private void NoteLikelyMistake(PSObject item, object baseObject)
    {
        _warningIfNoResult ??= baseObject switch
        {
            FileInfo file when IsDataName(file.Name) => Warnings.FilesAsObjects,
            byte or byte[] when ContentSource.Of(item, lineCount: 1).IsKnown => Warnings.BytesAsNumbers,
            object[] and [var first, ..] when !isPiped && OpensJson(first) => Warnings.LinesAsArray,
            _ => null,
        };
        if (isPiped && !_hasWarnedOfMembers && JsonHolders.IsMemberOfObject(baseObject))
        {
            _hasWarnedOfMembers = true;
            context.Streams.WriteWarning(Warnings.MembersOfJsonObject);
        }
    }

    private void AddText(string text, ContentSource source)
    {
        if (!context.Form.RawInput)
        {
            Text.Add(text, source);
        }
        else
        {
            // The lines of -InputObject (Get-Content x) count as piped, so a file of one line is gathered like a longer
            // one.
            Text.AddValue(text, source, isPiped || source.IsKnown);
        }
    }

    // What 2>&1 mixes into a program's output is no document, and must not cut the JSON around it in two.
    private void AddStandardError(ErrorRecord record)
    {
        if (context.Form.RawInput)
        {
            AddText(record.Exception.Message, default);
        }
        else
        {
            context.Streams.WriteError(
                new ErrorRecord(record.Exception, "NativeCommandError", ErrorCategory.NotSpecified, null));
        }
    }
}
