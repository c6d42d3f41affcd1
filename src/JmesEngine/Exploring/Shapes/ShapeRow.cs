namespace JmesEngine.Exploring.Shapes;

/// <summary>What is known of the values that have one path.</summary>
/// <param name="Path">An expression that gives them.</param>
/// <param name="Type">Their types, as in <c>string|null</c>.</param>
/// <param name="Count">How many there are.</param>
/// <param name="Missing">How many of the objects that could hold the key lack it.</param>
/// <param name="Example">The start of the first scalar that has any text, or the first keys of a map.</param>
internal sealed record ShapeRow(string Path, string Type, long Count, long Missing, string? Example);
