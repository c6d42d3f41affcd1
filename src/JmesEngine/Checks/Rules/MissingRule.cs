using JmesEngine.Checks.Probes;
using JmesEngine.Checks.Steps;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;
using JmesEngine.Values.Scalars;

namespace JmesEngine.Checks.Rules;

/// <summary><c>[?tags.stage != 'prod']</c>, where no item has a stage.</summary>
internal sealed class MissingRule() : Rule("Missing", "A name or an index was looked up and never found.")
{
    public override bool NeedsChecked => true;

    public override Finding? InRun(Step step, Analysis run)
    {
        // A list without a first or a last item is empty, and no items at all is fine.
        if (step is ListStep { Syntax: IndexStep { Index: not (0 or -1) } } list && run[step].Has<ShortList>()
            && !run[step].HasHit && !step.Around.IsOptional && step.Around.Alternatives is null
            && !AsksWhetherThere(list, run))
        {
            return new Finding(step, Rank.OfAbsence, $"No list had an item {run.Show(step.Span)}.")
                .Advise("The first is [0], and the last [-1]");
        }

        var key = step switch
        {
            NameStep name when IsMissing(name, run) => name.Name,
            ListStep { ItemNames: [var first, ..], Around.IsInFilter: true } when NullBefore(step, run) is not null =>
                first.Name,
            _ => run[step].First<AbsentKey>()?.Key,
        };
        if (key is null || run[step].HasHit || step.Around.IsOptional)
        {
            return null;
        }

        var why = NullBefore(step, run) is { } holder ? $", as {run.Show(holder.Span)} was always null" : "";
        var useDefault = run.IsExtended
            ? "If it may be missing, put it on the left of ??"
            : "Only the Extended dialect can say that it may be missing, with ??";
        var mayBeKept = step.Around.MayBeKeepList || run.FeedsFilter(step);
        return new Finding(step, Rank.OfAbsence, $"The key {run.ShowName(key)} was never found{why}.")
            .Advise(mayBeKept ? "Check the input, which may be an error reply" : useDefault);
    }

    // [?nics[1]] and [?nics[1] != null]
    private static bool AsksWhetherThere(ListStep index, Analysis run) =>
        run.Steps.Exists(step => ReferenceEquals(step.TestedForPresence, index.Position.Path));

    // az prints "tags": null. But the null of an empty list's first item is no items at all, which is fine.
    private static NameStep? NullBefore(Step step, Analysis run) =>
        ((step as NameStep)?.Position ?? (step as ListStep)?.Position)?.Before is { } before
        && run[before].HasHit && run[step] is { WasReached: true, HasMetValue: false }
            ? before
            : null;

    private static bool IsMissing(NameStep step, Analysis run)
    {
        if (run[step].HasHit || step.IsPatchKey || !(run[step].HasMetValue || NullBefore(step, run) is not null))
        {
            return false;
        }

        var isInOtherItems = run[step].All<SeenKey>().Any(seen => seen.Place == KeyPlace.InOtherItem);
        var isSetByEdit = run.Options.IsEdit && run.Names.Exists(other => other.IsPatchKey && other.Name == step.Name);
        return !isInOtherItems && !isSetByEdit
            && !run.NodesAround(step.Span).Any(node => HasFoundAlternative(node, step, run));
    }

    // In a || b and in a == 1 || b == 1, the alternatives are the same text but for a path.
    private static bool HasFoundAlternative(SyntaxNode choice, NameStep step, Analysis run)
    {
        var isAnd = choice.ChainLevel() == Precedence.And;
        if (!(isAnd || run.IsAlternative(choice)) || TextAroundPath(step, choice, run) is not { } around)
        {
            return false;
        }

        // One more way to be selected does no harm where it is absent: phase == 'Failed' || reason == 'Evicted'.
        var isHarmless = !isAnd
            && step.Around is { IsNegated: false, Decision: { Selects: true, Around.IsIndirect: false } };
        return run.Names
            .Where(other => run[other].HasHit && other.Position.IsLast)
            .Where(other => other.Position.Path?.Span != step.Position.Path!.Span)
            .Where(other => !isAnd || (other.Name != step.Name && SimilarNames.Are(step.Name, Value.From(other.Name))))
            .Any(other => TextAroundPath(other, choice, run) is { } text && (isHarmless || text == around));
    }

    // The " == 1" of a.b == 1 || c == 2, for the name b. Null if the name's path is in no operand of the choice.
    private static string? TextAroundPath(NameStep name, SyntaxNode choice, Analysis run) =>
        name.Position.Path is { } path && choice.ChildAround(path.Span) is { } operand
            ? ExpressionEdit.Apply(run.Text, operand.Span, [new(path.Span, "")])
            : null;
}
