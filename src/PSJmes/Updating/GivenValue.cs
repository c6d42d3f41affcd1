using System.Collections;
using System.Management.Automation;
using System.Security;
using JmesEngine.Json.Text;
using JmesEngine.Values;
using PSJmes.Input.Live;

namespace PSJmes.Updating;

/// <summary>The argument of -Value as plain data. It is read once, so that every file gets the same.</summary>
internal sealed record GivenValue(Value Value, List<string> Doubts)
{
    public static GivenValue From(object? argument, Cmdlet cmdlet, CancellationToken cancellation)
    {
        var rules = new WalkRules(WalkRules.DefaultDepth, cancellation);
        using var scope = new LiveScope(ignoresCase: true, rules, cmdlet);
        var json = JsonText.Format(scope.See(argument), indented: false, rules);
        var value = JsonText.TryParse(json, out var parsed) ? parsed : throw new InvalidDataException("Not JSON.");

        var doubts = new List<string>();
        if (rules.WasCutOff)
        {
            doubts.Add(Patcher.CutOff);
        }

        if (FindUnwritable(argument) is { } unwritable)
        {
            doubts.Add($"-Value holds {unwritable}, which JSON cannot hold, so null stands for it.");
        }

        return new GivenValue(value, doubts);
    }

    // Writing the value has shown that this data is finite.
    private static string? FindUnwritable(object? item) => item switch
    {
        PSObject { BaseObject: PSCustomObject } custom =>
            FindIn(custom.Properties.OfType<PSNoteProperty>().Select(note => note.Value)),
        PSObject wrapper => FindUnwritable(wrapper.BaseObject),
        double number when double.IsNaN(number) || double.IsInfinity(number) => Scalars.Format(number),
        float number => FindUnwritable((double)number),
        SecureString => "a SecureString",
        IDictionary dictionary => FindIn(dictionary.Values),
        IList list => FindIn(list),
        _ => null,
    };

    private static string? FindIn(IEnumerable items) =>
        items.Cast<object?>().Select(FindUnwritable).FirstOrDefault(found => found is not null);
}
