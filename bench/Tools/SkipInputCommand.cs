using System.Management.Automation;

namespace PSJmes.Bench;

/// <summary>Does nothing, to show what PowerShell itself charges for feeding a cmdlet.</summary>
[Cmdlet(VerbsCommon.Skip, "Input")]
public sealed class SkipInputCommand : PSCmdlet
{
    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }
}
