using JmesEngine.Checks.Steps;
using JmesEngine.Checks.Tolerance;
using JmesEngine.Evaluation;
using JmesEngine.Functions;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;

namespace JmesEngine.Checks.Probes;

/// <summary>A text had what was sought as it is written, and with no digit that goes on from it.</summary>
internal sealed record PlainMatch : Observation;

/// <summary>A text for which the test gave another answer than that plain reading would.</summary>
internal sealed record OddMatch(string Text, string Sought, bool IsInNumber) : Observation
{
    public override bool TryMerge(Observation later) => true;
}

/// <summary>
/// Watches a test of text for two matches that do not go together: <c>'10.1'</c> in both <c>'10.1.0.4'</c> and
/// <c>'10.12.0.4'</c>, or the pattern <c>'[ALERT]'</c> in both <c>'[ALERT] Disk'</c> and <c>'RE: Lunch'</c>.
/// </summary>
internal sealed class PatternProbe(OperationStep step, Analysis query) : MatchProbe(step, query)
{
    private const string RegexSigns = @"[|(+?\$";

    public static bool Suits(OperationStep step) => step.Role.IsOfText() && Constants.Is(step.Side(isLeft: false));

    protected override Value OnOperands(in Value left, in Value right, in Value result, Scope scope)
    {
        if (left.Kind == ValueKind.String && right is { Kind: ValueKind.String, IsTruthy: true })
        {
            ref var stats = ref scope.Stats[Step];
            var takesPattern = Site.Role is Role.Regex or Role.Wildcard;
            var isPlain = takesPattern ? HasAsWritten(left, right)
                : result.IsTruthy ? HasWholeNumber(left, right)
                : null;
            if (isPlain == true)
            {
                stats.GetOrAdd<PlainMatch>();
            }

            if (isPlain == !result.IsTruthy && !stats.Has<OddMatch>())
            {
                stats.Note(new OddMatch(left.GetString(), right.GetString(), IsInNumber: !takesPattern));
            }

            if (Site.Role == Role.Regex && result.IsTruthy && Tolerant.ExcludesInAnyCase(left, right))
            {
                var miss = new NearMiss(new InnerValue(left).ToPart(), new InnerValue(right).ToPart(), Likeness.Case);
                if (Disagree(miss, scope))
                {
                    return Value.From(false);
                }
            }
        }

        return base.OnOperands(left, right, result, scope);
    }

    // Null if the pattern has no sign with a meaning of its own.
    private bool? HasAsWritten(in Value text, in Value pattern)
    {
        var written = Site.Role == Role.Regex ? Chars.OfOther(pattern) : Chars.OfOther(pattern).Trim('*');
        var hasSign = written.IndexOfAny((Site.Role == Role.Regex ? RegexSigns : "[").AsSpan()) >= 0;
        return hasSign && written.Length > 2 ? Chars.Of(text).IndexOf(written) >= 0 : null;
    }

    // For a text that has matched. Null if what is sought does not end in a digit, or is digits alone, as '5' is.
    private bool? HasWholeNumber(in Value text, in Value sought)
    {
        var part = Chars.OfOther(sought);
        if (Site.Role == Role.Suffix || !char.IsDigit(part[part.Length - 1])
            || Chars.Count(part, char.IsDigit) == part.Length)
        {
            return null;
        }

        var whole = Chars.Of(text);
        var end = whole.IndexOf(part, StringComparison.OrdinalIgnoreCase) + part.Length;
        return end >= whole.Length || !char.IsDigit(whole[end]);
    }
}
