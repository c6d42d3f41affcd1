namespace PSJmes.Tests.Unit;

internal static class Folders
{
    public static string Repository { get; } = FindRepository();

    /// <summary>Where the public suites lie, beside the checkout. The folder need not exist.</summary>
    public static string Suites => Path.GetFullPath(Path.Combine(Repository, "..", "shared", "suites"));

    public static string Cases(string name) => Path.Combine(Repository, "tests", "Unit", "Suites", name);

    private static string FindRepository()
    {
        var folder = AppContext.BaseDirectory;
        while (!File.Exists(Path.Combine(folder, "PSJmes.sln")))
        {
            folder = Path.GetDirectoryName(folder);
        }

        return folder;
    }
}
