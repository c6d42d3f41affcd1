using Microsoft.Win32;

namespace PSJmes.Loader;

/// <summary>
/// Which .NET Framework runs, told by its release number. PowerShell reads the manifest's DotNetFrameworkVersion, but
/// does not enforce it.
/// </summary>
internal sealed class FrameworkVersion(int? release)
{
    private const string SetupKey = @"HKEY_LOCAL_MACHINE\SOFTWARE\Microsoft\NET Framework Setup\NDP\v4\Full";
    private const int FirstReleaseOf472 = 461808;

    /// <summary>Null where the registry does not tell, which is no reason to refuse.</summary>
    public int? Release => release;

    public static FrameworkVersion Installed()
    {
        try
        {
            return new FrameworkVersion(Registry.GetValue(SetupKey, "Release", defaultValue: null) as int?);
        }
        catch (System.Security.SecurityException)
        {
            return new FrameworkVersion(release: null);
        }
    }

    public void ThrowIfUnsupported()
    {
        if (Release < FirstReleaseOf472)
        {
            throw new PlatformNotSupportedException(
                "PSJmes needs .NET Framework 4.7.2 or later in Windows PowerShell, but this computer has an older one. "
                + "Install a later .NET Framework, or use PowerShell 7.");
        }
    }
}
