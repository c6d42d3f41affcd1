namespace JmesEngine.Editing.Source;

/// <summary>Where a member, an item or a whole document stands in the text. Only a member has a key.</summary>
internal readonly record struct Entry(int Start, int KeyEnd, int ValueStart, int End)
{
    public static Entry OfValue(ReadOnlySpan<byte> text, int start) =>
        new(start, start, start, Scanner.ValueEnd(text, start));

    public static Entry OfMember(ReadOnlySpan<byte> text, int start)
    {
        var keyEnd = Scanner.ValueEnd(text, start);
        var valueStart = Scanner.NextToken(text, keyEnd);
        return new Entry(start, keyEnd, valueStart, Scanner.ValueEnd(text, valueStart));
    }
}
