using JmesEngine.Values;

namespace PSJmes.Output;

/// <summary>
/// Finds what would stop a value from being converted: deep nesting, a cycle, a number out of range. It runs before
/// the first element is written, so that a result comes whole or not at all.
/// </summary>
internal static class OutputCheck
{
    // A shorter number without an exponent is always in range.
    private const int LongestSafeNumber = 300;

    public static void Run(in Value value, WalkRules rules)
    {
        if (value.IsContainer && value.Origin is null)
        {
            CheckContainer(value, Value.Null, new Walk(rules));
        }
        else
        {
            CheckNumber(value);
        }
    }

    private static void Check(in Value value, in Value step, Walk walk)
    {
        if (value.IsContainer && value.Origin is null)
        {
            CheckContainer(value, step, walk);
        }
        else
        {
            CheckNumber(value);
        }
    }

    private static void CheckContainer(in Value container, in Value step, Walk walk)
    {
        walk.Enter(container, step);
        if (container.Kind == ValueKind.Array)
        {
            var index = 0;
            foreach (var item in container.Items)
            {
                Check(item, Value.From(index++), walk);
            }
        }
        else
        {
            foreach (var member in container.Members)
            {
                Check(member.Value, member.Key, walk);
            }
        }

        walk.Leave();
    }

    private static void CheckNumber(in Value value)
    {
        if (value.IsNumberText && (value.Utf8.Length > LongestSafeNumber || value.Utf8.IndexOfAny((byte)'e', (byte)'E') >= 0))
        {
            value.Parsed();
        }
    }
}
