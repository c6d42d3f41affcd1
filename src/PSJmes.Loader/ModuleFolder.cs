namespace PSJmes.Loader;

internal static class ModuleFolder
{
    public static string Root => Path.GetDirectoryName(typeof(ModuleFolder).Assembly.Location);
}
