using JmesEngine.Errors;
using JmesEngine.Tallying;
using JmesEngine.Values;

namespace JmesEngine.Functions;

/// <summary>
/// Looks for evidence that texts which are being ordered all spell numbers or versions, whose order is another. Each is
/// held against the one before, the least, the greatest, and the first of each length.
/// </summary>
internal sealed class SpelledOrder
{
    private const int Longest = 64;
    private const int LengthsKept = 8;

    private readonly List<string> _ofEachLength = [];
    private string? _previous;
    private string? _least;
    private string? _greatest;

    public static bool IsRuledOut(in StepTally tally) => tally.Has(Clue.NoNumber) && tally.Has(Clue.NoVersion);

    /// <summary>The number that a text spells, or null.</summary>
    public static Value NumberIn(string text) =>
        text.Length <= Longest ? Casts.ToNumber(Value.From(text), isJsonOnly: false) : Value.Null;

    /// <summary>Takes note of one text. Returns it, if its order can still tell something.</summary>
    public static string? Admit(in Value value, ref StepTally tally)
    {
        // What has an order of its own is not ordered as text. An empty cell says nothing.
        var text = value.View is null ? value.GetString() : "?";
        if (text.Length == 0 || Names.IsDigits(text))
        {
            return text.Length == 0 ? null : text;
        }

        if (!tally.Has(Clue.NoNumber) && NumberIn(text).IsNull)
        {
            tally.Note(Clue.NoNumber);
        }

        if (text is [.., >= '0' and <= '9', '0'])
        {
            tally.Note(Clue.ZeroAtEnd);
        }

        if (!tally.Has(Clue.NoVersion) && (text.Length > Longest || VersionRank.Parse(text) is null))
        {
            tally.Note(Clue.NoVersion);
        }

        return IsRuledOut(tally) ? null : text;
    }

    public static void Compare(string left, string right, ref StepTally tally)
    {
        if (left.Length == right.Length && Names.IsDigits(left) && Names.IsDigits(right))
        {
            return;
        }

        var asText = Math.Sign(string.CompareOrdinal(left, right));
        if (!tally.Has(Clue.NoNumber) && !tally.Has(Clue.OrderAsNumbers)
            && NumberIn(left) is { IsNull: false } first && NumberIn(right) is { IsNull: false } second
            && Numbers.Compare(first, second) * asText < 0)
        {
            tally.Note(Clue.OrderAsNumbers, Describe(left, right, asText));
        }

        if (!tally.Has(Clue.NoVersion) && !tally.Has(Clue.OrderAsVersions)
            && VersionRank.Parse(left) is { } one && VersionRank.Parse(right) is { } other
            && Math.Sign(one.CompareTo(other)) * asText < 0)
        {
            tally.Note(Clue.OrderAsVersions, Describe(left, right, asText));
        }
    }

    public void Add(in Value key, ref StepTally tally)
    {
        if (IsRuledOut(tally) || Admit(key, ref tally) is not { } text)
        {
            return;
        }

        (_previous, _least, _greatest) = (_previous ?? text, _least ?? text, _greatest ?? text);
        Compare(text, _previous, ref tally);
        Compare(text, _least, ref tally);
        Compare(text, _greatest, ref tally);
        var isNewLength = true;
        foreach (var other in _ofEachLength)
        {
            Compare(text, other, ref tally);
            isNewLength &= other.Length != text.Length;
        }

        if (isNewLength && _ofEachLength.Count < LengthsKept)
        {
            _ofEachLength.Add(text);
        }

        _previous = text;
        _least = string.CompareOrdinal(text, _least) < 0 ? text : _least;
        _greatest = string.CompareOrdinal(text, _greatest) > 0 ? text : _greatest;
    }

    private static string Describe(string left, string right, int order) =>
        $"'{ErrorText.Escaped(order < 0 ? left : right)}' comes before '{ErrorText.Escaped(order < 0 ? right : left)}'";
}
