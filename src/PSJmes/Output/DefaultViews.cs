using System.Management.Automation;
using System.Management.Automation.Runspaces;
using System.Runtime.CompilerServices;

namespace PSJmes.Output;

/// <summary>
/// Loads the format file when a command first needs it. Named in the manifest, it would cost every script that only
/// queries about as much as the rest of the import.
/// </summary>
internal static class DefaultViews
{
    private static readonly ConditionalWeakTable<Runspace, object> Loaded = new();

    /// <summary>Call it from <c>BeginProcessing</c>, before a formatting command downstream looks for views.</summary>
    public static void Load(PSCmdlet cmdlet)
    {
        if (cmdlet.MyInvocation.MyCommand.Module?.ModuleBase is { } folder)
        {
            Loaded.GetValue(Runspace.DefaultRunspace, _ => Append(Path.Combine(folder, "PSJmes.Format.ps1xml")));
        }
    }

    private static string Append(string path)
    {
        using var shell = PowerShell.Create(RunspaceMode.CurrentRunspace);
        shell.AddCommand(@"Microsoft.PowerShell.Utility\Update-FormatData")
            .AddParameter("AppendPath", WildcardPattern.Escape(path))
            .AddParameter("ErrorAction", "Ignore")
            .AddParameter("WhatIf", false)
            .AddParameter("Confirm", false)
            .AddParameter("Verbose", false);
        try
        {
            shell.Invoke();
        }
        catch (RuntimeException error) when (error is not PipelineStoppedException)
        {
            // A locked-down session may refuse format files. The objects are then shown as plain lists.
        }

        return path;
    }
}
