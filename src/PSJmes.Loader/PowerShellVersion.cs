namespace PSJmes.Loader;

/// <summary>Which PowerShell runs, told by the version of System.Management.Automation.</summary>
internal sealed class PowerShellVersion(Version assemblyVersion)
{
    // Every Windows PowerShell since 3.0 has the assembly version 3.0. The manifest refuses those before 5.1.
    public bool IsWindowsPowerShell => assemblyVersion.Major < 6;

    public void ThrowIfUnsupported()
    {
        if (!IsWindowsPowerShell && assemblyVersion < new Version(7, 4))
        {
            throw new PlatformNotSupportedException(
                "PSJmes needs PowerShell 7.4 or later, or Windows PowerShell 5.1, "
                + $"but this is PowerShell {assemblyVersion.ToString(2)}.");
        }
    }
}
