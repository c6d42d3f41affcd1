using JmesEngine.Functions;
using JmesEngine.Functions.Patterns;
using JmesEngine.Values;
using JmesEngine.Values.Comparing;
using JmesEngine.Values.Scalars;

namespace JmesEngine.Checks.Tolerance;

/// <summary>The tolerant reading of every test of two scalars: what a PowerShell user would expect of it.</summary>
internal static class Tolerant
{
    /// <summary>Why a test other than an ordering holds, or null if it does not.</summary>
    public static Likeness? WhyHolds(Role role, in Value left, in Value right)
    {
        if (!role.IsOfText())
        {
            return Alike(left, right);
        }

        var likeness = InText(role, Parts.TextOf(left), Parts.TextOf(right));
        if (likeness is null || (left.Kind == ValueKind.String && right.Kind == ValueKind.String))
        {
            return likeness;
        }

        return left.Kind == ValueKind.Boolean || right.Kind == ValueKind.Boolean ? Likeness.Boolean : Likeness.Number;
    }

    /// <summary>False only if the test holds neither of the two, nor of the pieces of a comma-joined text.</summary>
    public static bool MayHold(Role role, in Value left, in Value right)
    {
        if (left.View is not null || right.View is not null)
        {
            return true;
        }

        if (left.Kind != ValueKind.String || right.Kind != ValueKind.String)
        {
            return role.IsOfText() || MayBeEqual(left, right);
        }

        if (role is Role.Wildcard or Role.Regex)
        {
            return role == Role.Wildcard || !Parts.AreTidyTexts(left, right)
                || Holds(role, left.GetString(), right.GetString(), ignoreCase: true);
        }

        if (!role.IsOfText() && Parts.AreTidyTexts(left, right))
        {
            return Strings.AreEqual(left, right, ignoreCase: true);
        }

        var (isLeftJoined, isRightJoined) = (Parts.IsJoined(left), Parts.IsJoined(right));
        var text = Parts.Trim(Chars.Of(left));
        var sought = Parts.Trim(Chars.OfOther(right));
        if (isRightJoined && (role.IsOfText() || Chars.Contains(sought, text)))
        {
            return true;
        }

        return role switch
        {
            _ when isLeftJoined || role == Role.Containment => Chars.Contains(text, sought),
            Role.Prefix => text.StartsWith(sought, StringComparison.OrdinalIgnoreCase),
            Role.Suffix => text.EndsWith(sought, StringComparison.OrdinalIgnoreCase),
            _ => Chars.AreEqual(text, sought),
        };
    }

    /// <summary>Whether a pattern that has matched would not with case ignored: <c>^(?!prod)</c> on 'Prod'.</summary>
    public static bool ExcludesInAnyCase(in Value text, in Value regex) =>
        regex.GetString() is var pattern && (pattern.Contains("(?!") || pattern.Contains("(?<!"))
        && !Holds(Role.Regex, text.GetString(), pattern, ignoreCase: true) && !MayBeAboutCase(pattern);

    /// <summary>A quick proof that a text of a file is not alike to a tidy one, as 'db2' is not to 'web1'.</summary>
    public static bool IsPlainlyNot(in Value data, string tidy)
    {
        var text = data.IsOnlyUtf8 ? data.Utf8 : default;
        if (text is not [> 0x20 and < 0x80 and var first, .., > 0x20 and < 0x80 and var last]
            || ((last | 0x20) == (tidy[tidy.Length - 1] | 0x20) && (first | 0x20) == (tidy[0] | 0x20)))
        {
            return false;
        }

        return text.Length <= tidy.Length || text.IndexOf((byte)',') < 0;
    }

    /// <summary>Why two scalars are equal, or null if they are not.</summary>
    public static Likeness? Alike(Value a, Value b)
    {
        if (a.Kind == ValueKind.String && b.Kind == ValueKind.String)
        {
            return AlikeTexts(a, b);
        }

        (a, b) = a.Kind > b.Kind ? (a, b) : (b, a);
        return (a.Kind, b.Kind) switch
        {
            _ when a.Kind == b.Kind => Ordering.Compare(a, b) == 0 ? Likeness.Exact : null,
            (ValueKind.Number, _) => Numbers.Compare(a, Value.From(b.GetBoolean() ? 1 : 0)) == 0 ? Likeness.Bit : null,
            (_, ValueKind.Boolean) => Spelled.Boolean(Chars.Of(a)) == b.GetBoolean() ? Likeness.Boolean : null,
            _ => Spelled.Order(a, b) switch
            {
                (0, var likeness) => likeness,

                // As doubles, '9007199254740993' and 9007199254740992 would be equal.
                (_, Likeness.Number) => null,
                _ => Spelled.Quantity(a.GetString(), scales: false) == b.GetDouble() ? Likeness.Quantity : null,
            },
        };
    }

    /// <summary>The answer of an ordering, or null if the tolerant reading has nothing to add.</summary>
    public static (bool Holds, NearMiss Why)? Order(in Value left, in Value right, Func<int, bool> holds)
    {
        if (!MayOrderOtherwise(left, right))
        {
            return null;
        }

        (bool, NearMiss)? failure = null;
        var isWrapped = left.IsContainer || right.IsContainer;
        var others = Parts.Of(right);
        foreach (var a in Parts.Of(left))
        {
            foreach (var b in others)
            {
                if (a.IsJoined || b.IsJoined || OrderOf(a.Value, b.Value, isWrapped) is not var (order, likeness))
                {
                    continue;
                }

                var miss = new NearMiss(a.ToPart(), b.ToPart(), likeness);
                if (holds(order))
                {
                    return (true, miss);
                }

                // Some member of an object will always be less. Only one that passes is evidence.
                failure ??= a.Member is null && b.Member is null ? (false, miss) : null;
            }
        }

        return failure;
    }

    // For two scalars that are not both text.
    private static bool MayBeEqual(in Value left, in Value right)
    {
        var (text, other) = left.Kind == ValueKind.String ? (left, right) : (right, left);
        if (text.Kind == ValueKind.String && other.Kind == ValueKind.Number)
        {
            return Chars.Count(Chars.Of(text), char.IsDigit) > 0;
        }

        return Parts.IsJoined(text) || Alike(left, right) is not null;
    }

    private static Likeness? AlikeTexts(in Value a, in Value b)
    {
        if (Strings.AreEqual(a, b, ignoreCase: true))
        {
            return Strings.AreEqual(a, b, ignoreCase: false) ? Likeness.Exact : Likeness.Case;
        }

        if (IsSpelledBy(a, b) || IsSpelledBy(b, a))
        {
            return Likeness.Spelling;
        }

        return AreEqualTrimmed(a, b) ? Likeness.Space : null;

        static bool IsSpelledBy(in Value value, in Value text) =>
            value.View is TextView view && view.IsSpelledBy(text.GetString());
    }

    private static bool AreEqualTrimmed(in Value a, in Value b) =>
        Chars.AreEqual(Parts.Trim(Chars.Of(a)), Parts.Trim(Chars.OfOther(b)));

    private static Likeness? InText(Role role, string text, string sought)
    {
        if (Holds(role, text, sought, ignoreCase: false))
        {
            return Likeness.Exact;
        }

        if (Holds(role, text, sought, ignoreCase: true))
        {
            return Likeness.Case;
        }

        // The space in starts_with(title, 'Re ') is meant. A line break is not, nor is a space beside the whole text.
        var isWholeText = AreEqualTrimmed(Value.From(text), Value.From(sought));
        var (tidyText, tidy) = (Parts.Trim(text), isWholeText ? Parts.Trim(sought) : sought.Trim('\r', '\n', '\t'));
        var hadSpace = tidy != sought || tidyText != text;
        return hadSpace && tidy.Length > 0 && Holds(role, tidyText, tidy, ignoreCase: true) ? Likeness.Space : null;
    }

    private static bool Holds(Role role, string text, string sought, bool ignoreCase)
    {
        var comparison = ignoreCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        return role switch
        {
            Role.Prefix => text.StartsWith(sought, comparison),
            Role.Suffix => text.EndsWith(sought, comparison),
            Role.Regex => Pattern.Compile(sought, ignoreCase && !MayBeAboutCase(sought)).MatchesQuickly(text),
            Role.Wildcard => Pattern.Compile(Wildcard.ToRegex(sought), ignoreCase: true).MatchesQuickly(text),
            _ => text.IndexOf(sought, comparison) >= 0,
        };
    }

    // As [A-Z], (?-i) and \p{Lu} are.
    private static bool MayBeAboutCase(string regex) =>
        regex.Contains("[") || regex.Contains("(?-i") || regex.Contains(@"\p");

    private static bool MayOrderOtherwise(in Value left, in Value right) => (left.Kind, right.Kind) switch
    {
        (ValueKind.Number, ValueKind.Number) => Spelled.Order(left, right) is not null,
        (ValueKind.String, ValueKind.String) =>
            AreEqualTrimmed(left, right) || Spelled.MayBeMisordered(Chars.Of(left), Chars.OfOther(right)),
        _ => !left.IsContainer || !right.IsContainer,
    };

    private static (int Order, Likeness Likeness)? OrderOf(in Value a, in Value b, bool isWrapped)
    {
        if (a.Kind == ValueKind.Boolean || b.Kind == ValueKind.Boolean)
        {
            return null;
        }

        if (a.Kind == b.Kind && Alike(a, b) is (Likeness.Case or Likeness.Space) and var likeness)
        {
            return (0, likeness);
        }

        var areComparable = isWrapped && a.Kind == b.Kind && IsDate(a) == IsDate(b);
        return Spelled.Order(a, b) ?? (areComparable ? (Ordering.Compare(a, b), Likeness.Exact) : null);
    }

    private static bool IsDate(in Value value) =>
        value.Kind == ValueKind.String && TextDates.TryGetUtcTicks(value, out _);
}
