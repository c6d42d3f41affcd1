using System.Collections;
using System.IO.Compression;
using System.Management.Automation;
using System.Management.Automation.Language;
using System.Text;
using PSJmes.Input.Files;

namespace PSJmes.Completion;

/// <summary>Finds the file that a command line will query, without running any of it, and reads its start.</summary>
internal static class SampleFile
{
    private const int SampleCharacters = 256 * 1024;
    private const int FirstByteOfGzip = 0x1F;

    public static Shape? ReadShape(CommandAst command, IDictionary parameters, bool takesPipedFiles)
    {
        var literalPath = FirstString(parameters["LiteralPath"]);
        var path = literalPath ?? FirstString(parameters["Path"]) ?? PathPipedTo(command, takesPipedFiles);
        if (path is null)
        {
            return null;
        }

        try
        {
            // Another provider might be a script, and a pipe or a device, which has no length, might never answer.
            var paths = new SessionState().Path;
            return PathResolver.ToNative(paths, path) is not null
                && PathResolver.Resolve(paths, path, isLiteral: literalPath is not null, out _) is [var file, ..]
                && new FileInfo(file).Length > 0
                    ? Shape.Of(ReadStart(file, EncodingOf(parameters["Encoding"])))
                    : null;
        }
        catch (Exception exception) when (SharedFile.IsFault(exception) || exception is InvalidDataException)
        {
            return null;
        }
    }

    private static Encoding EncodingOf(object? argument) =>
        (argument is string or int ? EncodingNameAttribute.Find(argument.ToString()!) : argument as Encoding)
        ?? Encoding.UTF8;

    private static string? FirstString(object? argument) => argument switch
    {
        PSObject wrapper => FirstString(wrapper.BaseObject),
        object[] and [var first, ..] => first is PSObject or string or FileInfo ? FirstString(first) : null,
        FileInfo file => file.FullName,
        _ => argument as string,
    };

    private static string? PathPipedTo(CommandAst command, bool takesPipedFiles) =>
        command.Parent is PipelineAst { PipelineElements: [CommandAst first, var second, ..] }
        && second == command
        && first.GetCommandName()?.ToUpperInvariant() is var name
        && (name is "GET-CONTENT" or "GC" or "CAT" or "TYPE"
            || (takesPipedFiles && name is "GET-ITEM" or "GI" or "GET-CHILDITEM" or "GCI" or "DIR"))
            ? first.CommandElements.Skip(1).OfType<StringConstantExpressionAst>().FirstOrDefault()?.Value
            : null;

    private static byte[] ReadStart(string path, Encoding encoding)
    {
        using var file = SharedFile.Open(path);
        var isCompressed = file.ReadByte() == FirstByteOfGzip;
        file.Position = 0;
        Stream bytes = isCompressed ? new GZipStream(file, CompressionMode.Decompress) : file;
        using var reader = new StreamReader(bytes, encoding);
        var sample = new char[SampleCharacters];
        return Encoding.UTF8.GetBytes(sample, 0, reader.ReadBlock(sample, 0, sample.Length));
    }
}
