using System.Text.RegularExpressions;
using JmesEngine.Checks.Probes;
using JmesEngine.Checks.Steps;
using JmesEngine.Functions;
using JmesEngine.Syntax.Tree;

namespace JmesEngine.Checks.Rules;

/// <summary><c>subject ~= '[ALERT]'</c>, and <c>contains(ip, '10.0.0.4')</c> on <c>'10.0.0.41'</c>.</summary>
internal sealed class PatternRule() : Rule(
    "Pattern", "The data has a pattern as plain text, or a text was found both whole and as the start of a number.")
{
    public override bool NeedsChecked => true;

    public override Finding? InRun(Step step, Analysis run)
    {
        if (step is not OperationStep test || !run[step].Has<PlainMatch>()
            || run[step].First<OddMatch>() is not { } odd)
        {
            return null;
        }

        var (text, sought) = (Analysis.Quote(odd.Text), Analysis.Quote(odd.Sought));
        if (odd.IsInNumber)
        {
            // An exclusion that takes in too much leaves more alone.
            var finding = new Finding(step, Rank.OfTest, $"{sought} is also in {text}, where the number goes on.");
            return test.Excludes ? null : finding.Advise("Use ==, or add what follows the number");
        }

        ExpressionEdit[] fix = test is { Role: Role.Regex, Operands: [_, LiteralSyntax pattern] }
            ? [new(pattern.Span, run.Literal(Regex.Escape(odd.Sought)))]
            : [];
        var problem = $"The data has {sought} as plain text, but as a pattern it gives another answer for {text}.";
        return new Finding(step, Rank.OfTest, problem, fix).Advise("Use contains()");
    }
}
