using System.Management.Automation;

namespace PSJmes.Input.Live;

/// <summary>
/// A result of Get-WmiObject. It lists its WMI properties, without the system's and those of its .NET class. Those can
/// still be asked for by name, as scripts do with __SERVER.
/// </summary>
internal sealed class WmiObjectView(PSObject wrapper, LiveScope scope) : DotNetObjectView(wrapper, scope)
{
    public static bool Suits(Type? type) =>
        type is not null && (type.FullName == "System.Management.ManagementBaseObject" || Suits(type.BaseType));

    protected override List<PSPropertyInfo> List() => base.List().FindAll(
        property => !property.Name.StartsWith("__", StringComparison.Ordinal) && !BelongsToClass(property));

    // By type too, since a WMI class may have a Path or a Scope of its own, which then hides the other.
    private static bool BelongsToClass(PSPropertyInfo property) =>
        property.Name is "Scope" or "Path" or "Options" or "ClassPath" or "Properties" or "SystemProperties"
            or "Qualifiers" or "Site" or "Container"
        && property.TypeNameOfValue.Split('.') is ["System", "Management" or "ComponentModel", var name]
        && !name.StartsWith("ManagementObject", StringComparison.Ordinal);
}
