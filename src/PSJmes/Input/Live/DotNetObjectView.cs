using System.Management.Automation;

namespace PSJmes.Input.Live;

/// <summary>A .NET object that is no plain data: its properties may lead on for ever.</summary>
internal class DotNetObjectView(PSObject wrapper, LiveScope scope) : PropertyView(wrapper, scope)
{
    public override bool IsOpenEnded => true;

    public override string Summarize()
    {
        try
        {
            return Scalars.Format(Identity);
        }
        catch (Exception exception) when (LiveScope.IsFault(exception))
        {
            return Identity.GetType().ToString();
        }
    }
}
