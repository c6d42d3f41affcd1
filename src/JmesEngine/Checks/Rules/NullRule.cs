using JmesEngine.Checks.Probes;
using JmesEngine.Checks.Steps;
using JmesEngine.Errors;
using JmesEngine.Functions;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;

namespace JmesEngine.Checks.Rules;

/// <summary><c>ports + extra</c> where there is no extra, and a patch that writes a null unasked.</summary>
internal sealed class NullRule()
    : Rule("Null", "A null swallowed a list or an object, was the key of every item, or is about to be written.")
{
    public override Finding? InRun(Step step, Analysis run) => step.Around.IsOptional ? null : step switch
    {
        OperationStep call when run[step].First<NullOperand>() is { } operand => OfOperand(call, operand, run),
        OperationStep { Keys: [var key, ..] } call when call.Role.HasKey() =>
            OfKey(step, call.Function!.Name, key, mayBeAllNull: call.Role is not (Role.Sort or Role.Upsert), run),
        KeyPartStep part => OfKey(step, part.Function.Name, part.Key, mayBeAllNull: true, run),
        ChangeStep { Entry.Value: { } value } change when run[step].Has<WroteNull>() && !AllowsNull(value, run) =>
            OfChange(change, value, run),
        _ => null,
    };

    // The + of ports = @ + x
    private static Operation? AsAppend(PatchEntry? entry) =>
        entry is { Appends: false, Value: ChainSyntax { First: CurrentSyntax, Operations: [var only] } }
        && only.Operator == BinaryOperator.Add ? only : null;

    private static Finding? OfOperand(OperationStep step, NullOperand found, Analysis run)
    {
        // With an empty list in its place, every item would count as one that is not to be kept.
        var isKeepList = step.Around.IsKeepList || step.Around.MayBeKeepList
            || (found.Index == 1 && step.Role is Role.Difference or Role.OuterJoin);
        var operand = step.Operands[found.Index];
        var (span, empty) = (operand?.Span ?? step.Span, found.Wanted == ValueKind.Array ? " ?? @()" : " ?? {}");
        var fix = isKeepList || operand is null or ReceiverSyntax ? [] : Analysis.Append(operand, empty);
        var whole = step.Function is null ? "of " + run.Show(step.Span) : $"that {step.Function.Name}() gives";
        var problem = $"{run.Show(span)} was null, which makes all {whole} null.";
        var advice = isKeepList
            ? "Check where that list comes from: the input may be an error reply"
            : "Give what may be missing a default with" + empty;
        fix = step.Function is null ? fix.InParentheses(span) : fix;

        // The @ of ports = @ + x is reported with its change.
        var isPlace = operand is CurrentSyntax && AsAppend(step.Around.ValueOf) is not null;
        return isPlace ? null : new Finding(step, Rank.OfNull, problem, fix) { Span = span }.AdviseIfNoFix(advice);
    }

    private static Finding? OfKey(Step step, string function, SyntaxNode key, bool mayBeAllNull, Analysis run)
    {
        // A key whose names were all found is really null, as a field that nobody has filled in is.
        bool AreAllFound() => run.Names.TrueForAll(name => !key.Span.Contains(name.Span) || run[name].HasHit);

        var wasAlwaysNull = run[step] is { WasReached: true, HasMetValue: false };
        var problem = $"In {function}(), the key {run.Show(key.Span)} was null for every item.";
        return wasAlwaysNull && key.ChainLevel() != Precedence.Coalesce && !(mayBeAllNull && AreAllFound())
            ? new Finding(step, Rank.OfNull, problem) { Span = key.Span }.Advise("Use a key that the items have")
            : null;
    }

    private static Finding OfChange(ChangeStep step, SyntaxNode value, Analysis run)
    {
        var (entry, path) = (step.Entry, run.Show(step.PathSpan));
        var isOverValue = run[step].All<WroteNull>().Any(write => write.IsOverValue);
        if (AsAppend(entry) is { } plus && !isOverValue)
        {
            var append = new ExpressionEdit(new TextSpan(step.PathSpan.End, 0).Through(plus.Span), " +=");
            var missing = $"There is no {path} to add to, so null is written. += sets what is missing.";
            return new Finding(step, Rank.OfNull, missing, append);
        }

        // A fix that is pasted in must not wipe what is there, as on the second run of a rename.
        var fallback = isOverValue && !entry.Appends ? " ?? @" : " ?? $null";
        var fix = value.ChainLevel() > Precedence.Pipe
            ? [ExpressionEdit.Insert(value.Span.End, fallback)]
            : Analysis.Append(value, fallback);
        var outcome = entry.Appends ? "nothing is added" : "null is written";
        var problem = $"The value for {path} was null, so {outcome}. Give it a default with ??.";
        return new Finding(step, Rank.OfNull, problem, fix).Advise("If null is meant, say so with $null");
    }

    private static bool AllowsNull(SyntaxNode value, Analysis run) => value switch
    {
        ChainSyntax chain when run.IsAlternative(chain) || chain.Level() == Precedence.Pipe =>
            AllowsNull(chain.Operations[chain.Operations.Count - 1].Operand, run),
        CallSyntax { Arguments: [.., var last] } when run.IsAlternative(value) => AllowsNull(last, run),
        ConditionalSyntax choice => choice.Cases.Select(branch => branch.Result).Append(choice.Otherwise)
            .Any(result => result is LiteralSyntax { Value.IsNull: true } or VariableSyntax),
        _ => value is LiteralSyntax or VariableSyntax,
    };
}
