using System.Text;
using JmesEngine;
using JmesEngine.Json;
using PSJmes.Output;

namespace PSJmes.Input.Files;

/// <summary>Reads the files of -Path and -LiteralPath, one after the other.</summary>
internal sealed class FileInput(QueryRun run, Encoding? encoding)
{
    public void Read(string[] paths, bool isLiteral)
    {
        foreach (var path in paths)
        {
            var files = PathResolver.Resolve(run.Cmdlet.SessionState.Path, path, isLiteral, out var error);
            if (error is not null)
            {
                run.Writer.Write(error);
            }

            foreach (var file in files)
            {
                Read(file);
            }
        }

        run.Complete(gathersNone: run.Form.RawInput ? run.GathersPipedObjects : run.Form.Slurp);
    }

    private void Read(string file)
    {
        try
        {
            using var stream = new WatchedStream(file, run.Cmdlet, run.Rules);
            if (run.Form.RawInput)
            {
                ReadLines(stream, file);
            }
            else
            {
                run.CreateReader(run, file, ReadHints.ForFile).ReadAll(stream, encoding);
            }
        }
        catch (UnreadableFileException exception)
        {
            run.Writer.Write(ErrorRecords.Unreadable(file, exception.InnerException!));
        }
    }

    private void ReadLines(Stream stream, string file)
    {
        var options = new ReadOptions { File = file, HintFor = ReadHints.ForFile };
        using var lines = TextLines.Read(stream, encoding, options).GetEnumerator();
        while (TryMoveNext(lines))
        {
            run.OnObject(lines.Current, isPiped: true);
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
            run.OnError(error);
            return false;
        }
    }
}
