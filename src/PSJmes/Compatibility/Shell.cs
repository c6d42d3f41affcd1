#if NET
#endif
using System.Management.Automation;
using System.Runtime.CompilerServices;

namespace PSJmes.Compatibility;

/// <summary>What PowerShell 7 does better than Windows PowerShell.</summary>
internal static class Shell
{
#if NET
    /// <summary>
    /// An empty PSCustomObject. This constructor is public, but the reference assembly lacks it. It spares each
    /// object an entry in a global weak table.
    /// </summary>
    [UnsafeAccessor(UnsafeAccessorKind.Constructor)]
    public static extern PSObject NewCustomObject(int capacity);
#else
    public static PSObject NewCustomObject(int capacity) => new();
#endif
}
