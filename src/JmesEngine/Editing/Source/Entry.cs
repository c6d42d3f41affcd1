namespace JmesEngine.Editing.Source;

/// <summary>Where a member, an item or a whole document stands in the text. Only a member has a key.</summary>
internal readonly record struct Entry(int Start, int KeyEnd, int ValueStart, int End)
{
    public static Entry OfValue(ReadOnlySpan<byte> text, int start) =>
        new(start, start, start, Tokens.ValueEnd(text, start));

    public static Entry OfMember(ReadOnlySpan<byte> text, int start)
    {
        var keyEnd = Tokens.ValueEnd(text, start);
        var valueStart = Tokens.NextToken(text, keyEnd);
        return new Entry(start, keyEnd, valueStart, Tokens.ValueEnd(text, valueStart));
    }
}
