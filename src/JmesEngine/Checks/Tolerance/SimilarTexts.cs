using JmesEngine.Functions;
using JmesEngine.Functions.Patterns;
using JmesEngine.Values.Scalars;

namespace JmesEngine.Checks.Tolerance;

/// <summary>How far apart two similar texts are. The further, the more other evidence a warning needs.</summary>
internal enum Distance
{
    /// <summary>The same words: <c>'kube_system'</c> for <c>'kube-system'</c>, <c>':latest'</c> for an image.</summary>
    Form,

    /// <summary>One typo, or a wildcard that may be meant as plain text.</summary>
    Typo,

    /// <summary>One starts the other, or has it as a word.</summary>
    Part,
}

/// <summary>Tells whether a text in the data could be what a text in the query was meant to match.</summary>
internal static class SimilarTexts
{
    private const int Shortest = 3;
    private const int Longest = 256;
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    /// <summary>Null if they are further apart than <paramref name="furthest"/>.</summary>
    public static Distance? Between(Role role, ReadOnlySpan<char> given, ReadOnlySpan<char> data, Distance furthest)
    {
        if (given.Length is 0 or > Longest || data.Length is 0 or > Longest)
        {
            return null;
        }

        var isRegexInLike = role == Role.Wildcard && (given[0] == '^' || Chars.Contains(given, ".*".AsSpan()));
        if (isRegexInLike && Fits(data, given.ToString()))
        {
            return Distance.Form;
        }

        var takesPattern = role is Role.Wildcard or Role.Regex;
        if (!takesPattern && given.IndexOfAny('*', '?') >= 0 && Chars.Count(given, char.IsLetterOrDigit) > 0)
        {
            // Policies and certificates have stars in their data: 's3:Get*', '*/read', '*.shop.lan'.
            var isAtOpenEnd = role == Role.Prefix ? given is [.., not ':', '*'] : role.IsOfText() && given[0] == '*';
            var mayBeMeant = !isAtOpenEnd && (given.IndexOfAny(':', '/') >= 0 || given is ['*', '.', ..]);
            var distance = mayBeMeant ? Distance.Typo : Distance.Form;
            return furthest >= distance && FitsAsWildcard(role, given, data) ? distance : null;
        }

        given = takesPattern ? given.Trim((role == Role.Wildcard ? "*%" : "^$").AsSpan()) : given;
        var isFragment = !role.IsOfText() && given is [':' or '.' or '@', _, _, ..] or [_, _, .., '-' or '_' or ':'];
        var isDayOfTime = !role.IsOfText() && data is [_, _, _, _, '-', _, _, '-', _, _, 'T' or ' ', ..]
            && given.Length is 7 or 10 && data.StartsWith(given);
        if ((isFragment && Chars.Contains(data, given)) || isDayOfTime || HaveSameLetters(given, data)
            || FitsInsideSigns(role, given, data))
        {
            return Distance.Form;
        }

        if (furthest >= Distance.Typo && IsTypo(given, data))
        {
            return Distance.Typo;
        }

        return furthest == Distance.Part && !given.IsEmpty && IsPart(role, given, data) ? Distance.Part : null;
    }

    private static bool IsPart(Role role, ReadOnlySpan<char> given, ReadOnlySpan<char> data) =>
        HasWord(data, given)
        || Starts(data, given)
        || Starts(given, data)
        || IsOneLetterOff(given, data)
        || (role.IsOfText() ? HasSimilarWords(data, given) : HasWord(given, data));

    // The dot that ends the DNS name 'shop.lan.', and the quotes in the record '"v=spf1 -all"'.
    private static bool FitsInsideSigns(Role role, ReadOnlySpan<char> given, ReadOnlySpan<char> data)
    {
        var inner = data.Trim("\"'.#/".AsSpan());
        return inner.Length < data.Length && given.Length >= Shortest && role switch
        {
            Role.Prefix => inner.StartsWith(given, AnyCase),
            Role.Suffix => inner.EndsWith(given, AnyCase),
            _ => Chars.AreEqual(inner, given),
        };
    }

    private static bool FitsAsWildcard(Role role, ReadOnlySpan<char> given, ReadOnlySpan<char> data)
    {
        var before = role is Role.Containment or Role.Suffix ? "*" : "";
        var after = role is Role.Containment or Role.Prefix ? "*" : "";
        return Fits(data, Wildcard.ToRegex(before + given.ToString() + after));
    }

    private static bool Fits(ReadOnlySpan<char> data, string regex)
    {
        try
        {
            return Pattern.Compile(regex, ignoreCase: true).MatchesQuickly(data.ToString());
        }
        catch (JmesException)
        {
            return false;
        }
    }

    private static bool IsSame(char a, char b) => char.ToUpperInvariant(a) == char.ToUpperInvariant(b);

    // 'kube_system' and 'kube-system'. The separators between digits, as in 'v1.10' and 'v11.0', do count.
    private static bool HaveSameLetters(ReadOnlySpan<char> one, ReadOnlySpan<char> other)
    {
        // The sign in 'C#', 'C++' and 'B-' is no separator.
        if (one.IsEmpty || !IsSame(one[0], other[0])
            || one is [.., '+' or '#' or '-'] || other is [.., '+' or '#' or '-'])
        {
            return false;
        }

        var (i, j) = (SkipSeparators(one, 0), SkipSeparators(other, 0));
        while (i < one.Length && j < other.Length)
        {
            if (!IsSame(one[i], other[j]) || ContinuesNumber(one, i) != ContinuesNumber(other, j))
            {
                return false;
            }

            (i, j) = (SkipSeparators(one, i + 1), SkipSeparators(other, j + 1));
        }

        return i == one.Length && j == other.Length && Chars.Count(one, char.IsLetter) > 0;
    }

    private static bool ContinuesNumber(ReadOnlySpan<char> text, int at) =>
        at > 0 && char.IsDigit(text[at]) && char.IsDigit(text[at - 1]);

    private static bool IsInWord(ReadOnlySpan<char> text, int at) =>
        at >= 0 && at < text.Length && char.IsLetterOrDigit(text[at]);

    private static int SkipSeparators(ReadOnlySpan<char> text, int at)
    {
        while (at < text.Length && !IsInWord(text, at))
        {
            at++;
        }

        return at;
    }

    // Takes the first word off a text. It is empty if there is none.
    private static ReadOnlySpan<char> TakeWord(scoped ref ReadOnlySpan<char> text)
    {
        var start = SkipSeparators(text, 0);
        var end = start;
        while (IsInWord(text, end))
        {
            end++;
        }

        var word = text.Slice(start, end - start);
        text = text.Slice(end);
        return word;
    }

    // For contains(name, 'prd') on 'app-prod-1', and contains(name, 'app_prod') on it.
    private static bool HasSimilarWords(ReadOnlySpan<char> data, ReadOnlySpan<char> given)
    {
        var rest = Chars.Contains(data, given.Slice(0, 1)) ? data : default;
        while (!rest.IsEmpty)
        {
            if (StartsWithWords(rest, given) || IsTypo(given.Trim("-_".AsSpan()), TakeWord(ref rest)))
            {
                return true;
            }
        }

        return false;
    }

    private static bool StartsWithWords(ReadOnlySpan<char> text, ReadOnlySpan<char> words)
    {
        var (count, hasLetter) = (0, false);
        for (var word = TakeWord(ref words); !word.IsEmpty; word = TakeWord(ref words))
        {
            if (!Chars.AreEqual(word, TakeWord(ref text)))
            {
                return false;
            }

            (count, hasLetter) = (count + 1, hasLetter || Chars.Count(word, char.IsLetter) > 0);
        }

        return count > 1 && hasLetter;
    }

    // A number in a text, as in '10.0.0.1' and '10.0.0.0/8', is no word. And 'non-prod' is no kind of 'prod'.
    private static bool HasWord(ReadOnlySpan<char> text, ReadOnlySpan<char> word)
    {
        for (var at = 0; word.Length > 1 && text.Slice(at).IndexOf(word, AnyCase) is >= 0 and var skipped; at++)
        {
            at += skipped;
            if (!IsInWord(text, at - 1) && !IsInWord(text, at + word.Length))
            {
                var before = text.Slice(0, at).TrimEnd(" -_".AsSpan());
                var isOpposite = Chars.AreEqual(before, "non".AsSpan()) || Chars.AreEqual(before, "not".AsSpan());
                return Chars.Count(word, char.IsLetter) > 0 && !isOpposite;
            }
        }

        return false;
    }

    // 'web1' and 'web10' are two machines.
    private static bool Starts(ReadOnlySpan<char> whole, ReadOnlySpan<char> start) =>
        start.Length >= Shortest
        && start.Length < whole.Length
        && whole.StartsWith(start, AnyCase)
        && !ContinuesNumber(whole, start.Length);

    // Also the edits that IsTypo spares: 'rod' for 'prod', and 'dav' for 'dev'. But 'Jan' is not 'Dan'.
    private static bool IsOneLetterOff(ReadOnlySpan<char> given, ReadOnlySpan<char> data) =>
        Math.Min(given.Length, data.Length) >= Shortest && !HasOtherSuffix(given, data)
        && (given.Length != data.Length || IsSame(given[0], data[0]))
        && SimilarNames.Are(given, data, sparesShort: false);

    // 'us-east-1a' and 'us-east-1b' are two zones, and 'web-a' and 'web-b' two machines.
    private static bool HasOtherSuffix(ReadOnlySpan<char> given, ReadOnlySpan<char> data) =>
        given is [.., var before, var last] && !char.IsLetter(before) && last != data[data.Length - 1];

    // The first letter is spared, which keeps 'test' and 'west' apart.
    private static bool IsTypo(ReadOnlySpan<char> given, ReadOnlySpan<char> data) =>
        Math.Min(given.Length, data.Length) >= Shortest && IsSame(given[0], data[0]) && !HasOtherSuffix(given, data)
        && SimilarNames.Are(given, data);
}
