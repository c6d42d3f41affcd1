using System.Text.Json;
using JmesEngine.Errors;

namespace JmesEngine.Json;

internal sealed record ReadOptions
{
    public const int DefaultStretchSize = 64 * 1024;
    public const string BadEncoding = "The text has bytes that are not valid in the encoding it was read with.";

    /// <summary>The name of the file, for errors.</summary>
    public string? File { get; init; }

    /// <summary>Whether only RFC 8259 is accepted: one value, no comments, no trailing commas.</summary>
    public bool IsStrict { get; init; }

    /// <summary>Whether the documents will be the items of the array that is queried.</summary>
    public bool IsGathered { get; init; }

    public Func<JsonFault, string?>? HintFor { get; init; }

    /// <summary>
    /// How many bytes are read at a time. Tests make this and the next small, to meet every boundary.
    /// </summary>
    public int BlockSize { get; init; } = 1024 * 1024;

    public int StretchSize { get; init; } = DefaultStretchSize;

    /// <summary>For a reader that starts inside so many arrays and objects.</summary>
    public JsonReaderOptions ForReader(int depth) => new()
    {
        MaxDepth = Limits.DataNesting - depth,
        AllowTrailingCommas = !IsStrict,
        CommentHandling = IsStrict ? JsonCommentHandling.Disallow : JsonCommentHandling.Skip,
    };

    /// <summary>An error about this input, with the host's hint for its cause.</summary>
    public JmesException Error(JsonFault fault, string reason, (long Line, long Column)? place = null) =>
        new(JmesErrorKind.InvalidJson, reason, hint: HintFor?.Invoke(fault))
        {
            File = File,
            Line = place?.Line,
            Column = place?.Column,
        };
}
