using System.Runtime.CompilerServices;
using JmesEngine.Diagnostics.Slips;
using JmesEngine.Diagnostics.Suspicion;
using JmesEngine.Planning;
using JmesEngine.Planning.Steps;
using JmesEngine.Syntax.Advice;
using JmesEngine.Tallying;

namespace JmesEngine.Diagnostics;

/// <summary>
/// Reads the tally of a run for slips. A false warning teaches people to ignore true ones, so in doubt it is silent.
/// </summary>
internal sealed class Review
{
    private const int MostWarnings = 20;

    private static readonly ConditionalWeakTable<Plan, Review> OfPlans = new();

    private readonly Plan _plan;
    private readonly Wording _words;
    private readonly IReadOnlyList<Suspect> _suspects;
    private readonly List<(Slip Slip, int? Step)> _inText = [];

    private Review(Plan plan)
    {
        (_plan, _words) = (plan, new Wording(plan));
        _suspects = Suspects.Find(plan.Tree, plan.Dialect, plan.Functions);
        foreach (var step in plan.Steps)
        {
            if (FindInText(step) is { } slip)
            {
                _inText.Add((slip, step.Id));
            }
        }

        _inText.AddRange(TextSlips.InText(_words).Select(slip => (slip, (int?)null)));
    }

    public static Review Of(Plan plan) => OfPlans.GetValue(plan, static plan => new Review(plan));

    /// <summary>The warnings that the text alone gives away.</summary>
    public List<string> OfText() =>
    [
        .. _suspects.Where(suspect => suspect.IsEvident).Select(suspect => suspect.Message).Distinct(),
        .. Merge(_inText).Select(warning => warning.Message),
    ];

    /// <summary>The warnings for all documents so far, one for each slip.</summary>
    public List<Warning> OfRun(StepTally[] tallies)
    {
        var found = new List<(Slip Slip, int? Step)>(_inText);
        for (var i = 0; i < tallies.Length; i++)
        {
            var step = _plan.Steps[i];
            if (!step.Around.IsOptional && !step.Around.IsInSearchTest && Find(step, tallies) is { } slip)
            {
                found.Add((slip, i));
            }
        }

        if (tallies is [{ WasReached: false }, ..] && Hints.ForFileName(_plan.Text) is { } hint)
        {
            found.Add((new Slip(SlipRank.InText, default, hint), null));
        }

        if (_suspects.Count > 0)
        {
            AddSuspects(found, tallies);
        }

        return found.Count == 0 ? [] : Merge(Causes(found));
    }

    // One slip spoils all that is made of its result. Only the slip itself is told.
    private static List<(Slip Slip, int? Step)> Causes(List<(Slip Slip, int? Step)> found)
    {
        var causes = new List<(Slip Slip, int? Step)>();
        foreach (var (slip, step) in found.OrderBy(each => each.Slip.Rank).ThenBy(each => each.Step))
        {
            var isExplained = causes.Exists(cause => cause.Slip.Span.Overlaps(slip.Span)
                || (slip.Rank == SlipRank.OfNull && cause.Slip.Rank != SlipRank.OfNull && cause.Step < step));
            if (!isExplained && causes.Count < MostWarnings)
            {
                causes.Add((slip, step));
            }
        }

        return [.. causes.OrderBy(cause => cause.Step)];
    }

    private List<Warning> Merge(List<(Slip Slip, int? Step)> slips) =>
    [
        .. slips.GroupBy(each => each.Slip.Problem).Select(same =>
            WarningFor([.. same.Select(each => each.Slip)]) with
            {
                Steps = [.. same.Select(each => each.Step).OfType<int>()],
                IsAboutInput = same.All(each => each.Slip.IsAboutInput),
            }),
    ];

    // A fix can take the meaning from what is around it, as a pipe does from $parent. Then it is better left out.
    private Warning WarningFor(List<Slip> slips)
    {
        var warning = Warning.Of(slips, _plan.Text);
        return warning.Fixed is null || IsValid(warning.Fixed)
            ? warning
            : Warning.Of([slips[0] with { Fix = [] }], _plan.Text);
    }

    private bool IsValid(string text)
    {
        try
        {
            Plan.Get(_plan.Request with { Text = text });
            return true;
        }
        catch (JmesException)
        {
            return false;
        }
    }

    private Slip? FindInText(TalliedStep step) => step switch
    {
        TalliedList list => ListSlips.InText(list, _words),
        TalliedOperator operation => OperatorSlips.InText(operation, _words),
        TalliedCall call when _plan.Functions.IsBuiltIn(call.Call.Name) => CallSlips.InText(call, _words),
        _ => null,
    };

    private Slip? Find(TalliedStep step, StepTally[] tallies) => step switch
    {
        TalliedName name => NameSlips.Find(name, tallies, _words),
        TalliedList list => ListSlips.Find(list, tallies[step.Id], _words),
        TalliedOperator operation => OperatorSlips.Find(operation, tallies[step.Id], _words),
        TalliedCall call when _plan.Functions.IsBuiltIn(call.Call.Name) =>
            CallSlips.Find(call, tallies, _words),
        TalliedKeyPart part => CallSlips.OfKey(part, tallies, _words),
        TalliedCast cast => ListSlips.OfCast(cast, tallies[step.Id], _words),
        TalliedChange change => PatchSlips.Find(change, tallies[step.Id], _words),
        _ => null,
    };

    // A suspect name is judged by all the places that look it up.
    private void AddSuspects(List<(Slip Slip, int? Step)> found, StepTally[] tallies)
    {
        var uses = _plan.Steps.OfType<TalliedName>().Where(step => !step.IsPatchKey).ToLookup(step => step.Name);
        foreach (var suspect in _suspects)
        {
            var missed = uses[suspect.Name]
                .FirstOrDefault(step => !step.Around.IsOptional && tallies[step.Id].WasReached);
            if (suspect.IsCertain)
            {
                found.Add((new Slip(SlipRank.InText, default, suspect.Message), null));
            }
            else if (missed is not null
                && !IsFound(suspect.Name)
                && (suspect.OnlyIfFound is not { } other || IsFound(other)))
            {
                var rank = suspect.IsEvident ? SlipRank.InText : SlipRank.Suspected;
                found.Add((new Slip(rank, missed.Span, suspect.Message), missed.Id));
            }
        }

        bool IsFound(string name) => uses[name].Any(step => tallies[step.Id].HasHit);
    }
}
