using System.Text;
using JmesEngine;
using JmesEngine.Json;
using JmesEngine.Json.Decoding;
using PSJmes.Reporting;

namespace PSJmes.Input.Files;

/// <summary>Reads the files of -Path and -LiteralPath, one after the other.</summary>
internal sealed class FileInput(InputContext context, Encoding? encoding)
{
    public void Read(string[] paths, bool isLiteral)
    {
        foreach (var path in paths)
        {
            var files = PathResolver.Resolve(context.Cmdlet.SessionState.Path, path, isLiteral, out var error);
            if (error is not null)
            {
                context.Streams.WriteError(error);
            }

            foreach (var file in files)
            {
                Read(file);
            }
        }

        context.Consumer.Complete(context.Form.RawInput ? InputKind.Objects : InputKind.Documents);
    }

    private void Read(string file)
    {
        try
        {
            using var stream = new WatchedStream(file, context.Cmdlet, context.Rules);
            if (context.Form.RawInput)
            {
                ReadLines(stream, file);
            }
            else
            {
                var options = context.OptionsFor(file, ReadHints.ForFile);
                context.Consumer.CreateReader(context.Consumer, options, new Origin(file)).ReadAll(stream, encoding);
            }
        }
        catch (UnreadableFileException exception)
        {
            context.Streams.WriteError(ErrorRecords.Unreadable(file, exception.InnerException!));
        }
    }

    private void ReadLines(Stream stream, string file)
    {
        var options = new ReadOptions { File = file, HintFor = ReadHints.ForFile };
        using var lines = TextLines.Read(stream, encoding, options).GetEnumerator();
        while (TryMoveNext(lines))
        {
            context.Consumer.OnObject(lines.Current, isPiped: true);
        }
    }

    private bool TryMoveNext(IEnumerator<string> lines)
    {
        try
        {
            return lines.MoveNext();
        }
        catch (JmesException error)
        {
            context.Consumer.OnError(error);
            return false;
        }
    }

    private sealed record Origin(string File) : ITextOrigin
    {
        public long LineInFile(long line) => line;
    }
}
