using JmesEngine.Errors;
using JmesEngine.Functions;
using JmesEngine.Planning.Steps;
using JmesEngine.Syntax.Tree;
using JmesEngine.Tallying;
using JmesEngine.Values;

namespace JmesEngine.Diagnostics.Slips;

/// <summary>
/// One side of a test: its text, if it has any of its own, and whether its items are what is compared.
/// </summary>
internal readonly record struct Side(SyntaxNode? Syntax, bool IsList = false);

/// <summary>Tests that failed for the case of a text, or for its being text at all.</summary>
internal static class MatchSlips
{
    /// <param name="span">The whole test.</param>
    /// <param name="left">The side that <see cref="Clue.LeftSpells"/> is about.</param>
    /// <param name="right">The other side.</param>
    /// <param name="tally">The test's tally.</param>
    /// <param name="words">How to write the fix.</param>
    public static Slip? OfType(TextSpan span, Side left, Side right, in StepTally tally, Wording words)
    {
        if ((tally[Clue.LeftSpells] ?? tally[Clue.RightSpells]) is not { } spelling)
        {
            return null;
        }

        var side = tally.Has(Clue.LeftSpells) ? left : right;
        var isBoolean = bool.TryParse(spelling, out _);
        var problem = $"In {words.Show(span)}, the text '{ErrorText.Escaped(spelling)}' is compared with "
            + $"{(isBoolean ? "a boolean" : "a number")}, and nothing is converted for a comparison.";
        var type = isBoolean ? "bool" : tally.Has(Clue.SpellsFraction) ? "float" : "int";
        var fix = Convert(side, type, words);
        var advice = words.IsExtended ? $"Convert the text with 'as {type}'" : "Compare text with text";
        return new Slip(SlipRank.OfComparison, span, problem)
        {
            Fix = fix,
            Otherwise = fix.Length > 0 ? null : advice,
        };
    }

    /// <summary>For has, which met the very value that it sought in place of a list.</summary>
    public static Slip? OfSingleValue(TalliedStep step, SyntaxNode? list, in StepTally tally, Wording words) =>
        tally.Has(Clue.SingleItem) && step.Around.Alternatives is null
            ? new Slip(SlipRank.OfComparison, step.Span, $"{words.Show(step.Span)} needs a list, but met one value.")
            {
                Fix = words.Cast(list, "array"),
            }
            : null;

    /// <summary>Whether a test for equality was futile for the types of its sides, or missed a match by them.</summary>
    public static bool FailedForType(in StepTally tally) =>
        tally.Has(Clue.WouldMatchIfConverted) || !(tally.HasHit || tally.Has(Clue.SameType));

    public static Slip? OfCase(TextSpan span, SyntaxNode? constant, in StepTally tally, Wording words)
    {
        if (tally.HasHit || tally[Clue.OtherCase] is not { } spelling || IsTriedToo(spelling, words))
        {
            return null;
        }

        var spellings = tally.OtherCases.Prepend(spelling).ToList();
        var fix = from literal in LiteralsIn(constant)
                  let found = spellings.Find(
                      other => other.Equals(literal.Value.GetString(), StringComparison.OrdinalIgnoreCase))
                  where found is not null
                  select new TextEdit(literal.Span, words.Text(found));
        var problem = $"Case counts, so nothing matched in {words.Show(span)}: "
            + $"the data has '{ErrorText.Escaped(spelling)}'.";
        return new Slip(SlipRank.OfComparison, span, problem)
        {
            Fix = [.. fix],
            Otherwise = "Use -IgnoreCase",
        };
    }

    /// <summary>What to cast texts to whose order as text is not their own, and an example. Null if it is.</summary>
    public static (string Type, string Problem)? OfOrder(in StepTally tally)
    {
        var hasMinorTen = tally.Has(Clue.ZeroAtEnd) && !tally.Has(Clue.OrderAsNumbers);
        var (type, kind, example) = tally.Has(Clue.NoNumber) || hasMinorTen
            ? ("version", "versions", tally.Has(Clue.NoVersion) ? null : tally[Clue.OrderAsVersions])
            : ("float", "numbers", tally[Clue.OrderAsNumbers]);
        return example is null ? null : (type, $"These {kind} are text, and as text {example}.");
    }

    /// <summary>Takes the quotes off literals, and casts anything else.</summary>
    public static TextEdit[] Convert(Side side, string type, Wording words)
    {
        var literals = LiteralsIn(side.Syntax).ToList();
        var values = literals.ConvertAll(literal =>
            Casts.Apply(literal.Value, type == "bool" ? CastType.Bool : CastType.Float, WalkRules.Plain));
        if (side.Syntax is ListSyntax { Items.Count: 1 } single && values is [{ Kind: ValueKind.Number } number])
        {
            var item = words.Constant(number);
            return [new(single.Span, words.IsExtended ? $"@({item})" : $"[{item}]")];
        }

        if (literals.Count > 0 && values.TrueForAll(value => !value.IsNull))
        {
            return [.. literals.Select((literal, i) => new TextEdit(literal.Span, words.Constant(values[i])))];
        }

        return side.IsList ? words.CastItems(side.Syntax, type) : words.Cast(side.Syntax, type);
    }

    private static IEnumerable<LiteralSyntax> LiteralsIn(SyntaxNode? node) =>
        ((node as ListSyntax)?.Items ?? [node!])
            .OfType<LiteralSyntax>()
            .Where(item => item.Value.Kind == ValueKind.String);

    // As in state == 'on' || state == 'On'.
    private static bool IsTriedToo(string spelling, Wording words) =>
        words.Plan.Steps.Any(step => step.Around.Alternatives is not null
            || (step.Around.Parent as ChainSyntax)?.Level() == Precedence.And)
        && SyntaxChildren.AllIn(words.Plan.Tree).Exists(node =>
            node is LiteralSyntax { Value: { Kind: ValueKind.String } text } && text.GetString() == spelling);
}
