using System.Management.Automation;
using PSJmes.Views;

namespace PSJmes.Loader;

/// <summary>Prepares the process for the commands. PowerShell calls it on import and on removal.</summary>
public sealed class ModuleLoader : IModuleAssemblyInitializer, IModuleAssemblyCleanup
{
    /// <inheritdoc/>
    public void OnImport()
    {
        var powerShell = new PowerShellVersion(typeof(PSObject).Assembly.GetName().Version);
        powerShell.ThrowIfUnsupported();
        if (powerShell.IsWindowsPowerShell)
        {
            FrameworkVersion.Installed().ThrowIfUnsupported();
            DependencyResolver.Attach();
        }
        else
        {
            PrecompiledCode.LoadIfPresent();
        }
    }

    /// <inheritdoc/>
    public void OnRemove(PSModuleInfo psModuleInfo)
    {
        DependencyResolver.Detach();
        SessionFormats.Remove();
    }
}
