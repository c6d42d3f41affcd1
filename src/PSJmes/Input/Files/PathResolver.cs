using System.Collections.ObjectModel;
using System.Management.Automation;
using JmesEngine.Errors;
using PSJmes.Reporting;

namespace PSJmes.Input.Files;

/// <summary>Turns a PowerShell path into the paths of files.</summary>
internal static class PathResolver
{
    private const string FileSystem = "FileSystem";

    /// <summary>Gives the files, or none and the reason. A literal path need not exist: opening it will tell.</summary>
    public static List<string> Resolve(PathIntrinsics paths, string path, bool isLiteral, out ErrorRecord? error)
    {
        error = null;
        var isPattern = !isLiteral && WildcardPattern.ContainsWildcardCharacters(path);
        try
        {
            if (isPattern && LargeFolder.Find(paths, path) is { } many)
            {
                return many;
            }

            ProviderInfo provider;
            var found = isLiteral
                ? new Collection<string> { paths.GetUnresolvedProviderPathFromPSPath(path, out provider, out _) }
                : paths.GetResolvedProviderPathFromPSPath(path, out provider);
            var files = new List<string>(found);
            files.RemoveAll(Directory.Exists);
            if (found.Count > 0 && provider.Name != FileSystem)
            {
                error = ErrorRecords.NotAFile(path, $"it belongs to the {provider.Name} provider");
            }
            else if (files.Count == 0)
            {
                error = isPattern || found.Count == 0
                    ? NotFound(path)
                    : ErrorRecords.NotAFile(found[0], "it is a directory");
            }

            return error is null ? files : [];
        }
        catch (RuntimeException exception) when (exception is ItemNotFoundException || LooksLikeJson(path))
        {
            error = NotFound(path);
        }
        catch (RuntimeException exception) when (exception is not PipelineStoppedException)
        {
            error = ErrorRecords.BadPath(exception);
        }
        catch (Exception exception) when (SharedFile.IsFault(exception))
        {
            error = ErrorRecords.Unreadable(path, exception);
        }

        return [];
    }

    /// <summary>The native form of a path, or null if it is not in the file system. No other provider is run.</summary>
    public static string? ToNative(PathIntrinsics paths, string path)
    {
        try
        {
            var native = paths.GetUnresolvedProviderPathFromPSPath(path, out var provider, out _);
            return provider.Name == FileSystem ? native : null;
        }
        catch (RuntimeException exception) when (exception is not PipelineStoppedException)
        {
            return null;
        }
    }

    private static bool LooksLikeJson(string path) =>
        path.TrimStart() is ['{' or '[', ..] && path.TrimEnd() is [.., '}' or ']'];

    private static ErrorRecord NotFound(string path) => LooksLikeJson(path)
        ? ErrorRecords.PathNotFound(ErrorText.Excerpt(path), "To query JSON text, pipe it in or use -InputObject.")
        : ErrorRecords.PathNotFound(
            path, path.IndexOf('[') < 0 ? null : "In -Path, brackets are wildcards: use -LiteralPath for this name.");
}
