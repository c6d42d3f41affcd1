using System.Runtime.InteropServices;
using System.Text;

namespace PSJmes.Input.Files;

/// <summary>The code pages that Windows is set to, which need not be those of the user's culture.</summary>
internal static class SystemCodePages
{
    /// <summary>Elsewhere than on Windows it is UTF-8, as for Get-Content.</summary>
    public static int Oem => Path.DirectorySeparatorChar == '\\' ? GetOEMCP() : Encoding.Default.CodePage;

    /// <summary>The one in which PowerShell reads the output of programs.</summary>
    public static int OfConsole => Console.OutputEncoding.CodePage;

    [DllImport("kernel32.dll", ExactSpelling = true)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int GetOEMCP();
}
