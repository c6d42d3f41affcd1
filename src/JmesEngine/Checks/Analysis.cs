using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using JmesEngine.Checks.Steps;
using JmesEngine.Checks.Tolerance;
using JmesEngine.Errors;
using JmesEngine.Evaluation;
using JmesEngine.Functions;
using JmesEngine.Functions.Library;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;

namespace JmesEngine.Checks;

/// <summary>What rules and probes may ask about a query and, after a run, about what its steps met.</summary>
internal sealed partial record Analysis(
    string Text, JmesDialect Dialect, SyntaxNode Tree, FunctionSet Functions, List<Step> Steps, CheckOptions Options)
{
    public StepStats[] Stats { get; init; } = [];

    public IReadOnlyList<Value> Variables { get; init; } = [];

    public List<SyntaxNode> Nodes => field ??= SyntaxChildren.AllIn(Tree);

    public List<NameStep> Names => field ??= [.. Steps.OfType<NameStep>()];

    public StepStats this[Step step] => Stats[step.Id];

    // These indexes keep an expression of 10,000 terms from taking quadratic time. Each is made at its first use.
    private ILookup<string, NameStep> NamesByText => field ??= Names.ToLookup(name => name.Name);

    private ILookup<int?, Step> StepsByDecision => field ??= Steps.ToLookup(step => step.Around.Decision?.Id);

    private List<LetSyntax> Lets => field ??= [.. Nodes.OfType<LetSyntax>()];

    private int? StartOfLastSelection => field ??= StartOfLast(step =>
        step is DecisionStep { Selects: true } or OperationStep { Role: Role.Difference or Role.OuterJoin });

    private int? StartOfLastMinusOfInput => field ??= StartOfLast(step =>
        step is OperationStep { Role: Role.Difference or Role.OuterJoin, Operands: [_, CurrentSyntax, ..] });

    private NamedValues NamedValues => field ??= new NamedValues(this);

    private ConcurrentDictionary<(TextSpan Within, string Name), bool> HasSeveralForms => field ??= new();

    private bool[] IsInChangeThatHit => field ??= FindStepsInChangesThatHit();

    /// <summary>The steps that look one name up.</summary>
    public IEnumerable<NameStep> NamesOf(string name) => NamesByText[name];

    public IEnumerable<Step> StepsIn(DecisionStep decision) => StepsByDecision[decision.Id];

    public bool IsWatched(Step step)
    {
        // A search meets values of every kind, so only a checked one is watched, for the items that it selects.
        if (step.Around.IsInSearchTest)
        {
            return Options.IsChecked && (step.IsTest || step is TruthStep);
        }

        // On the left of ??, a key may be absent. Evidence of another is only looked for where it matters.
        var mayBeAbsent = step is NameStep or ListStep && step.Around.IsOptional;
        return !mayBeAbsent || step.Around.Decision is not null || (Options.IsChecked && !Options.IsEdit);
    }

    /// <summary>Whether the rules of <c>-Checked</c> apply. In an edit, only where a filter has cost a value.</summary>
    public bool IsJudged(Step step)
    {
        var selects = step.Around.IsInFilter || step is OperationStep { Role: Role.Difference };
        return Options.IsChecked && (!Options.IsEdit || (selects && IsInChangeThatHit[step.Id]));
    }

    /// <summary>A rule's disagreements at a step, if it never succeeded or one of them changed the selection.</summary>
    public List<T> Doubts<T>(Step step, string ruleId)
        where T : Disagreement
    {
        var ofRule = this[step].All<T>().Where(found => found.RuleId == ruleId);
        var all = ofRule.OrderByDescending(found => found.IsDecisive).ToList();
        var hasFailed = !this[step].HasHit && !step.Around.IsInSearchTest;
        return hasFailed || all is [{ IsDecisive: true }, ..] ? all : [];
    }

    /// <summary>
    /// Whether its result may be what a later step selects by: <c>{keep: [?a]} | all - keep</c>,
    /// <c>[?a] | $ - @</c>, or <c>[?a].keep = $true, [?!keep] = DELETE</c>.
    /// </summary>
    public bool FeedsFilter(Step step) =>
        StartOfLastSelection >= step.Around.MultiSelect?.End
        || StartOfLastMinusOfInput >= step.Span.End
        || (step.Around.Change is { Path: [.., var last] } change && KeyOf(last) is { } mark
            && NamesOf(mark).Any(name => name.Around.IsInFilter && name.Span.Start >= change.Span.End));

    /// <summary>Whether an item left out by mistake does no harm, as it would in a filter for a keep-list.</summary>
    public bool IsOneSided(DecisionStep step) => step.Selects && !step.Around.IsIndirect && !FeedsFilter(step);

    /// <summary>Whether a key is tried too, as in <c>tags.owner || tags.Owner</c>.</summary>
    public bool NamesToo(NameStep step, string key)
    {
        if (key == step.Name || (step.Around.Alternatives ?? step.Around.Decision?.Span) is not { } around)
        {
            return false;
        }

        // That a patch reads the key does not excuse deleting another.
        return NamesOf(key).Any(other => around.Contains(other.Span) && (other.IsPatchKey || !step.IsDeleted));
    }

    /// <summary>Whether another test of the data names a value, as in <c>e != 'a' &amp;&amp; e != 'A'</c>.</summary>
    public bool NamesToo(OperationStep step, Part data, bool isLeftData, IReadOnlyList<Value> variables) =>
        step.Side(isLeftData) is { } path && NamedValues.Have(data, path, except: step, variables);

    /// <summary>Whether it is a change of <c>Update-Jmes</c> itself, and not of a patch inside a value.</summary>
    public bool IsEdit(ChangeStep step) => Options.IsEdit && ReferenceEquals(step.Around.Parent, Tree);

    /// <summary>Whether it stands for <c>-Value</c>, which has no text in the expression.</summary>
    public static bool IsValueParameter(SyntaxNode? value) => value is VariableSyntax { Span.Length: 0 };

    /// <summary>The one key that a step of a patch's path names, if that is known.</summary>
    public string? KeyOf(PathStep? step) => step switch
    {
        DotStep { Right: FieldSyntax name } => name.Name,
        KeyStep computed when ValueOf(computed.Key) is { Kind: ValueKind.String } key => key.GetString(),
        _ => null,
    };

    /// <summary>The value of a literal or, in a run, of one of the caller's variables.</summary>
    public Value? ValueOf(SyntaxNode? node)
    {
        if (node is not VariableSyntax variable || Options.IndexOfVariable(variable.Name) is not (>= 0 and var index))
        {
            return Constants.ValueOf(node);
        }

        return index < Variables.Count && !IsHidden(variable) ? Variables[index] : null;
    }

    /// <summary>
    /// The caller's variables that an expression reads, also through a <c>let</c>. None if it has a default or a
    /// condition for them.
    /// </summary>
    public IEnumerable<VariableSyntax> VariablesIn(SyntaxNode? node)
    {
        var all = node is null || Options.VariableNames.Count == 0 ? [] : SyntaxChildren.AllIn(node);
        var hasDefault =
            all.Exists(inner => inner is ConditionalSyntax || (inner is ChainSyntax && IsAlternative(inner)));
        return hasDefault
            ? []
            : all.OfType<VariableSyntax>().Select(use => BindingOf(use.Name, use.Span) as VariableSyntax ?? use)
                .Where(IsCallers);
    }

    /// <summary>What the innermost <c>let</c> around a place binds a name to.</summary>
    public SyntaxNode? BindingOf(string name, TextSpan place) => Lets.Where(let => let.Body.Span.Contains(place))
        .SelectMany(let => let.Bindings).LastOrDefault(binding => binding.Name == name)?.Value;

    /// <summary>Whether it is one of the caller's variables, and no <c>let</c> hides that.</summary>
    public bool IsCallers(VariableSyntax variable) =>
        Options.IndexOfVariable(variable.Name) >= 0 && !IsHidden(variable);

    /// <summary>As <c>tags.keep</c> and <c>from_items(Tags).keep</c> are.</summary>
    public bool IsTag(SyntaxNode value) =>
        value is PathSyntax { Steps: [.., DotStep last] } && Regex.IsMatch(
            TextOf(value.Span.Through(last.Span with { Length = 0 })), @"(?i)\b(tags|labels|annotations)\W*$");

    /// <summary>Whether an operand may be a time that was given as a number.</summary>
    public bool MayBeTimestamp(SyntaxNode? operand) =>
        operand is not null && SyntaxChildren.AllIn(operand).Exists(node => node switch
        {
            LiteralSyntax { Value.Kind: ValueKind.Number } => node.Span.Length >= "1000000000".Length,
            CallSyntax call => Functions.Find(call.Name)?.Role == Role.Timestamp,
            _ => node is VariableSyntax,
        });

    /// <summary>As in <c>Action[0] || Action</c>, which allows for both a list and one value.</summary>
    public bool IsTriedInAnotherForm(Surroundings around, PathPosition position) =>
        IsAlternative(around.Parent)
        && position.Before is { } before
        && HasSeveralForms.GetOrAdd((around.Parent!.Span, before.Name), use => CountForms(use.Within, use.Name) > 1);

    public bool IsAlternative(SyntaxNode? parent) => parent is CallSyntax call
        ? Functions.Find(call.Name)?.Role == Role.Alternatives
        : (parent as ChainSyntax)?.Level() is Precedence.Or or Precedence.Coalesce;

    private int StartOfLast(Predicate<Step> test) =>
        Steps.FindAll(test).ConvertAll(step => step.Span.Start).DefaultIfEmpty(-1).Max();

    // The uses of a name differ in form if different characters follow them.
    private int CountForms(TextSpan within, string name) => NamesOf(name)
        .Where(use => within.Contains(use.Span))
        .Select(use => use.Span.End < Text.Length ? Text[use.Span.End] : default)
        .Distinct()
        .Count();

    private bool IsHidden(VariableSyntax variable) => BindingOf(variable.Name, variable.Span) is not null;

    // A change is numbered after all the steps in it, so the steps are gone through backwards.
    private bool[] FindStepsInChangesThatHit()
    {
        var isInside = new bool[Steps.Count];
        TextSpan? change = null;
        for (var id = Steps.Count - 1; id >= 0; id--)
        {
            isInside[id] = change?.Contains(Steps[id].Span) == true;
            if (!isInside[id] && Steps[id] is ChangeStep && Stats[id].HasHit)
            {
                (change, isInside[id]) = (Steps[id].Span, true);
            }
        }

        return isInside;
    }
}
