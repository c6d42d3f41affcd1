using System.Reflection;

namespace PSJmes.Loader;

/// <summary>
/// ReadyToRun copies of the net8.0 assemblies, which spare the first query most of its compilation. Such code suits
/// one platform and one major version of .NET, so the manifest names the plain assemblies. A copy that is loaded first
/// is the same assembly to the runtime, which then answers PowerShell's request with it.
/// </summary>
internal static class PrecompiledCode
{
    public static void LoadIfPresent()
    {
        string target = "net" + Environment.Version.Major + "-" + AppDomain.CurrentDomain.GetData("RUNTIME_IDENTIFIER");
        string folder = Path.Combine(ModuleFolder.Root, "net8.0", target);
        if (Directory.Exists(folder))
        {
            Assembly.LoadFrom(Path.Combine(folder, "JmesEngine.dll"));
            Assembly.LoadFrom(Path.Combine(folder, "PSJmes.dll"));
        }
    }
}
