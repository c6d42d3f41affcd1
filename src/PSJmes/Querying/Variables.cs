using System.Collections;
using PSJmes.Input.Live;

namespace PSJmes.Querying;

/// <summary>The entries of -Variable. They are read by enumeration, since a key may be named Keys or Count.</summary>
internal sealed class Variables(string[] names, object?[] values)
{
    private static readonly Variables None = new([], []);

    public string[] Names => names;

    public object?[] Values => values;

    public static Variables From(IDictionary? dictionary)
    {
        if (dictionary is null)
        {
            return None;
        }

        var (names, values) = (new List<string>(), new List<object?>());
        foreach (DictionaryEntry entry in dictionary)
        {
            names.Add(Scalars.Format(entry.Key));
            values.Add(entry.Value);
        }

        return new Variables([.. names], [.. values]);
    }
}
