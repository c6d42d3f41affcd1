using JmesEngine.Checks;
using JmesEngine.Checks.Probes;
using JmesEngine.Checks.Steps;
using JmesEngine.Errors;
using JmesEngine.Evaluation;
using JmesEngine.Functions.Library;
using JmesEngine.Json.Building;
using JmesEngine.Planning.Binding;
using JmesEngine.Syntax.Parsing;
using JmesEngine.Syntax.Printing;
using JmesEngine.Syntax.Tree;

namespace JmesEngine.Planning;

/// <summary>An expression that is ready to run. Any number of threads may use one plan.</summary>
internal sealed class Plan
{
    private const int CacheSize = 256;
    private const int LongestCached = 10_000;

    private static readonly Dictionary<string, Plan> Cache = new(StringComparer.Ordinal);

    private readonly FieldSet _required;

    private Plan(PlanRequest request)
    {
        Request = request;
        Functions = request.Functions.Count == 0 ? FunctionSet.BuiltIn : new FunctionSet(request.Functions);
        Tree = request.Form switch
        {
            ExpressionForm.Changes => Parser.ParseChanges(Text, Functions),
            ExpressionForm.Place => Parser.ParsePlace(Text, Functions, PlanRequest.ValueName),
            _ => Parser.Parse(Text, Dialect, Functions),
        };
        var isEdit = request.Form != ExpressionForm.Query;
        var options = new CheckOptions(request.Checks, request.Allowed, isEdit, IgnoreCase, request.VariableNames);
        var isChecked = request.Checks == CheckLevel.Checked;
        var steps = request.Checks == CheckLevel.None ? [] : StepFinder.Find(Tree, Text, Functions, isChecked);
        Analysis = new Analysis(Text, Dialect, Tree, Functions, steps, options);
        var probes = new ProbeFactory(Analysis);
        var binder = new Binder(Text, Dialect, IgnoreCase, request.VariableNames, Functions, probes)
        {
            Optimizes = !request.IsPlain,
        };
        Root = binder.BindRoot(Tree);
        (SlotCount, UsesFile, CallsHost) = (binder.SlotCount, binder.UsesFile, binder.CallsHost);
        (CachedCount, ListCount) = (binder.CachedCount, binder.ListCount);
        IsListExpression = ListExpression.Is(Tree, Functions);
        var slots = new FieldSet[SlotCount];
        for (var i = 0; i < slots.Length; i++)
        {
            slots[i] = FieldSet.None;
        }

        _required = Root.Requires(FieldSet.All, slots);
    }

    public PlanRequest Request { get; }

    public string Text => Request.Text;

    public bool IgnoreCase => Request.IgnoreCase;

    /// <summary>
    /// Whether it treats the input itself as a list, so that separate items should be gathered for it.
    /// </summary>
    public bool IsListExpression { get; }

    /// <summary>Whether it reads <c>$file</c>.</summary>
    public bool UsesFile { get; }

    /// <summary>Whether it calls a function of the caller's own, and so must stay on the caller's thread.</summary>
    public bool CallsHost { get; }

    public JmesDialect Dialect => Request.Dialect;

    public FunctionSet Functions { get; }

    public SyntaxNode Tree { get; }

    /// <summary>The expression as the checks see it, with its steps.</summary>
    public Analysis Analysis { get; }

    public Analyzer Analyzer => field ??= new Analyzer(Analysis, IsValidInstead);

    public Node Root { get; }

    public int SlotCount { get; }

    /// <summary>The number of <c>CachedNode</c>s.</summary>
    public int CachedCount { get; }

    /// <summary>The number of <c>SharedListNode</c>s.</summary>
    public int ListCount { get; }

    /// <summary>What to keep of a document.</summary>
    public Selector Selector => field ??= new Selector(_required, IgnoreCase);

    /// <summary>The expression printed from its tree.</summary>
    public string Normalized => Faults.Guard(Text, () => LargeStackRunner.Run(() => Printer.Print(Tree, Dialect)));

    public static Plan Get(string text, JmesDialect dialect, bool ignoreCase, IReadOnlyList<string> variableNames) =>
        Get(new PlanRequest(text) { Dialect = dialect, IgnoreCase = ignoreCase, VariableNames = variableNames });

    public static Plan Get(PlanRequest request)
    {
        var key = request.ToKey();
        lock (Cache)
        {
            if (Cache.TryGetValue(key, out var cached))
            {
                return cached;
            }
        }

        var plan = Faults.Guard(request.Text, () => LargeStackRunner.Run(() => new Plan(request)));
        if (key.Length <= LongestCached)
        {
            lock (Cache)
            {
                if (Cache.Count == CacheSize)
                {
                    Cache.Clear();
                }

                Cache[key] = plan;
            }
        }

        return plan;
    }

    private bool IsValidInstead(string text)
    {
        try
        {
            return Get(Request with { Text = text }) is not null;
        }
        catch (JmesException)
        {
            return false;
        }
    }
}
