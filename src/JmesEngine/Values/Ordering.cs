namespace JmesEngine.Values;

/// <summary>The order of numbers among numbers and of strings among strings. Null comes before both.</summary>
internal static class Ordering
{
    public static int Compare(in Value left, in Value right)
    {
        if (left.IsNull || right.IsNull)
        {
            return right.IsNull.CompareTo(left.IsNull);
        }

        if (left.Kind == ValueKind.Number)
        {
            return Numbers.Compare(left, right);
        }

        return DateView.TryCompare(left, right, out var order) || RankedText.TryCompare(left, right, out order)
            ? order
            : Strings.Compare(left, right);
    }

    /// <summary>
    /// Whether <c>&lt;</c> has an answer for two strings, in a dialect that orders plain ones or not.
    /// </summary>
    public static bool AreOrdered(in Value left, in Value right, bool ordersText)
    {
        if (left.View is not DateView && right.View is not DateView)
        {
            return ordersText;
        }

        // By its text, a date would come after 12/31/2030. Only the start of an ISO date, as 2026-06, goes by text.
        return DateView.TryCompare(left, right, out _)
            || (ordersText && IsoDate.IsStartOfOne((left.View is DateView ? right : left).GetString()));
    }

    /// <summary>The positions of parsed keys in their sorted order. Equal keys keep their order.</summary>
    public static int[] Sort(Value[] keys, WalkRules rules)
    {
        var positions = new int[keys.Length];
        for (var i = 0; i < positions.Length; i++)
        {
            positions[i] = i;
        }

        if (Array.TrueForAll(keys, key => key.IsNull || Numbers.IsExactAsDouble(key)))
        {
            SortAsDoubles(keys, positions);
            return positions;
        }

        try
        {
            Array.Sort(positions, (a, b) =>
            {
                rules.CheckForStop();
                var order = Compare(keys[a], keys[b]);
                return order != 0 ? order : a - b;
            });
        }
        catch (InvalidOperationException wrapped) when (wrapped.InnerException is OperationCanceledException)
        {
            rules.CheckForStop();
        }

        return positions;
    }

    private static void SortAsDoubles(Value[] keys, int[] positions)
    {
        var numbers = Array.ConvertAll(keys, key => key.IsNull ? double.NegativeInfinity : key.GetDouble());
        Array.Sort(numbers, positions);

        // That sort is not stable, so each run of equal keys is put back in order.
        for (int start = 0, end = 0; start < numbers.Length; start = end)
        {
            while (end < numbers.Length && numbers[end] == numbers[start])
            {
                end++;
            }

            Array.Sort(positions, start, end - start);
        }
    }
}
