using System.Management.Automation;
using PSJmes.Input.Live;
using PSJmes.Input.Text;
using PSJmes.Output;

namespace PSJmes.Input;

/// <summary>Sorts the items of the pipeline, or the one of -InputObject, into lines of text and objects.</summary>
internal sealed class PipelineInput(QueryRun run, bool isPiped)
{
    private PipedText? _text;
    private bool _hasItems;
    private bool _hasWarnedOfMembers;
    private string? _warningIfNoResult;

    private PipedText Text => _text ??= new PipedText(run);

    public void Add(PSObject? item)
    {
        _hasItems = true;
        switch (item?.BaseObject)
        {
            case string text when !run.Form.RawInput:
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

                run.OnObject(item, isPiped);
                break;
        }
    }

    public void Complete()
    {
        _text?.EndStream();
        run.Complete(gathersNone: _hasItems ? run.Form.Slurp : isPiped && run.GathersPipedObjects);
        if (_warningIfNoResult is not null && !run.Writer.HasResult)
        {
            run.Cmdlet.WriteWarning(_warningIfNoResult);
        }
    }

    private static bool IsStandardError(ErrorRecord record) =>
        record.FullyQualifiedErrorId is "NativeCommandError" or "NativeCommandErrorMessage";

    private static bool IsJsonName(string name) => Path.GetExtension(name).ToUpperInvariant() switch
    {
        ".JSON" or ".JSONL" or ".JSONC" or ".NDJSON" => true,
        ".GZ" => IsJsonName(Path.GetFileNameWithoutExtension(name)),
        _ => false,
    };

    private static bool OpensJson(object? line) =>
        (line is PSObject wrapper ? wrapper.BaseObject : line) is string and ['{' or '[', ..];

    private void NoteLikelyMistake(PSObject item, object baseObject)
    {
        _warningIfNoResult ??= baseObject switch
        {
            FileInfo file when IsJsonName(file.Name) => Warnings.FilesAsObjects,
            byte or byte[] when ContentSource.Of(item, lineCount: 1).IsKnown => Warnings.BytesAsNumbers,
            object[] and [var first, ..] when !isPiped && OpensJson(first) => Warnings.LinesAsArray,
            _ => null,
        };
        if (isPiped && !_hasWarnedOfMembers && JsonHolders.IsMemberOfObject(baseObject))
        {
            _hasWarnedOfMembers = true;
            run.Cmdlet.WriteWarning(Warnings.MembersOfJsonObject);
        }
    }

    private void AddText(string text, ContentSource source)
    {
        if (!run.Form.RawInput)
        {
            Text.Add(text, source);
        }
        else if (Text.IsMisdecoded(text, source))
        {
            run.OnError(ReadHints.MisdecodedLine(text, source));
        }
        else
        {
            // Lines count as piped also in -InputObject (Get-Content x), however many the file has.
            run.OnObject(text, isPiped || source.IsKnown);
        }
    }

    // What 2>&1 mixes into a program's output is no document, and must not cut the JSON around it in two.
    private void AddStandardError(ErrorRecord record)
    {
        if (run.Form.RawInput)
        {
            AddText(record.Exception.Message, default);
        }
        else
        {
            run.Writer.Write(new ErrorRecord(record.Exception, "NativeCommandError", ErrorCategory.NotSpecified, null));
        }
    }
}
