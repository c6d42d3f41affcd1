namespace PSJmes.Reporting;

/// <summary>The warnings about how input was given. Those about the expression come from the engine.</summary>
internal static class Warnings
{
    public const string NoInput =
        "There is no input. Pipe it in, or use -InputObject, -Path or -LiteralPath.";

    public const string FilesAsObjects =
        "The piped .json files were not read: a piped file is queried as a FileInfo object. "
        + "To query what the files hold, name them with -Path, or pipe them through Get-Content.";

    public const string BytesAsNumbers =
        "The piped bytes gave no result: each is queried as a number. "
        + "To query the JSON that they spell, name the file with -Path, or let Get-Content read it as text.";

    public const string LinesAsArray =
        "The lines given to -InputObject gave no result: they are queried as an array of strings. "
        + "To query the JSON that they spell, pipe them in.";

    public const string MembersOfJsonObject =
        "PowerShell pipes a JObject or JsonObject member by member, so each member was a document. "
        + "To query the whole object, give it to -InputObject.";

    public const string ListOverDocuments =
        "The expression expects an array, but it ran on each of several JSON documents, and none is an array. "
        + "Use -Slurp to gather them into one array, or -PerItem if this is what you meant.";

    public const string ReplacementCharacter =
        "The piped text holds the replacement character U+FFFD, so it was probably read in the wrong encoding. "
        + "Name the file with -Path and -Encoding or, for a program's output, set [Console]::OutputEncoding.";

    public static string CutOffAt(int depth) =>
        $".NET objects nested deeper than -Depth {depth} stand as their text. "
        + "Raise -Depth, or name the properties that you need.";
}
