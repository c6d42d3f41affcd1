using JmesEngine.Exploring.Shapes;
using PSJmes.Views;

namespace PSJmes;

/// <summary>The values that have one path, as <c>Get-JmesShape</c> lists them.</summary>
// With columns that fit, one long path would push the other columns out of the console.
[TableView(nameof(Path), nameof(Type), nameof(Count), nameof(Missing), nameof(Example), Widths = [48, 13, 8, 7])]
public sealed class JmesShapeInfo
{
    private readonly ShapeRow _row;

    internal JmesShapeInfo(ShapeRow row) => _row = row;

    /// <summary>An expression that gives the values.</summary>
    public string Path => _row.Path;

    /// <summary>Their types, as in <c>string|null</c>.</summary>
    public string Type => _row.Type;

    /// <summary>How many there are, in all documents.</summary>
    public long Count => _row.Count;

    /// <summary>How many of the objects one step up lack the key.</summary>
    public long Missing => _row.Missing;

    /// <summary>The start of one of the values, or the first keys of a map.</summary>
    public string? Example => _row.Example;

    /// <summary>The path.</summary>
    public override string ToString() => Path;
}
