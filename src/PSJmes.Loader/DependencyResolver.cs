using System.Reflection;

namespace PSJmes.Loader;

/// <summary>
/// Stands in for the binding redirects that a module cannot have: System.Text.Json's dependencies ask for older
/// versions of each other than those we bundle, and .NET Framework wants an exact match.
/// </summary>
internal static class DependencyResolver
{
    private static readonly object Gate = new();

    // The handler belongs to the process, but each runspace imports and removes the module for itself.
    private static int _imports;

    public static void Attach()
    {
        lock (Gate)
        {
            if (_imports++ == 0)
            {
                AppDomain.CurrentDomain.AssemblyResolve += Resolve;
            }
        }
    }

    public static void Detach()
    {
        lock (Gate)
        {
            if (_imports > 0 && --_imports == 0)
            {
                AppDomain.CurrentDomain.AssemblyResolve -= Resolve;
            }
        }
    }

    private static Assembly? Resolve(object? sender, ResolveEventArgs request)
    {
        var wanted = new AssemblyName(request.Name);
        return FindBundled(wanted) is { } path && IsOurs(wanted, request.RequestingAssembly)
            ? Assembly.LoadFrom(path)
            : null;
    }

    // .NET Framework does not always say who asks. Then it is ours if one of our assemblies refers to that version.
    private static bool IsOurs(AssemblyName wanted, Assembly? requester) =>
        requester is not null
            ? IsBundled(requester)
            : AppDomain.CurrentDomain.GetAssemblies()
                .Where(IsBundled)
                .SelectMany(assembly => assembly.GetReferencedAssemblies())
                .Any(reference => reference.FullName == wanted.FullName);

    // By identity, not location: if another module loaded the same assembly first, our code runs on that copy.
    private static bool IsBundled(Assembly assembly) =>
        !assembly.IsDynamic
        && FindBundled(assembly.GetName()) is { } path
        && AssemblyName.GetAssemblyName(path).FullName == assembly.FullName;

    private static string? FindBundled(AssemblyName name)
    {
        if (name.Name.IndexOfAny(Path.GetInvalidFileNameChars()) >= 0)
        {
            return null;
        }

        string path = Path.Combine(ModuleFolder.Root, "netstandard2.0", name.Name + ".dll");
        return File.Exists(path) ? path : null;
    }
}
