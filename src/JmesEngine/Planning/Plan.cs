using JmesEngine.Diagnostics;
using JmesEngine.Errors;
using JmesEngine.Evaluation;
using JmesEngine.Json.Building;
using JmesEngine.Planning.Binding;
using JmesEngine.Syntax.Parsing;
using JmesEngine.Syntax.Printing;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;

namespace JmesEngine.Planning;

/// <summary>An expression that is ready to run. Any number of threads may use one plan.</summary>
internal sealed class Plan
{
    private const int CacheSize = 256;
    private const int LongestCached = 10_000;

    private static readonly Dictionary<string, Plan> Cache = new(StringComparer.Ordinal);

    private readonly SyntaxNode _tree;
    private readonly JmesDialect _dialect;
    private readonly Demand _demand;

    private Plan(string text, JmesDialect dialect, bool ignoreCase, IReadOnlyList<string> variableNames)
    {
        (Text, _dialect, IgnoreCase) = (text, dialect, ignoreCase);
        _tree = Parser.Parse(text, dialect);
        Suspects = Diagnostics.Suspects.Find(_tree, dialect);
        foreach (var suspect in Suspects)
        {
            WatchedNames.Include(suspect.Name);
            WatchedNames.Include(suspect.OnlyIfFound ?? suspect.Name);
        }

        var binder = new Binder(dialect, ignoreCase, variableNames, WatchedNames);
        Root = binder.BindRoot(_tree);
        SlotCount = binder.SlotCount;
        IsListExpression = ListExpression.Is(_tree);

        var slots = new Demand[SlotCount];
        for (var i = 0; i < slots.Length; i++)
        {
            slots[i] = Demand.None;
        }

        _demand = Root.Need(Demand.All, slots);
    }

    public string Text { get; }

    public bool IgnoreCase { get; }

    /// <summary>
    /// Whether it treats the input itself as a list, so that separate items should be gathered for it.
    /// </summary>
    public bool IsListExpression { get; }

    public IReadOnlyList<Suspect> Suspects { get; }

    /// <summary>The names whose look-ups decide which suspects get a warning.</summary>
    public KeyList WatchedNames { get; } = new();

    public Node Root { get; }

    public int SlotCount { get; }

    /// <summary>What to keep of a document.</summary>
    public Selector Selector => field ??= new Selector(_demand, IgnoreCase);

    /// <summary>The expression printed from its tree.</summary>
    public string Normalized => Faults.Guard(Text, () => RoomyStack.Run(() => Printer.Print(_tree, _dialect)));

    public static Plan Get(string text, JmesDialect dialect, bool ignoreCase, IReadOnlyList<string> variableNames)
    {
        var key = CacheKey(text, dialect, ignoreCase, variableNames);
        lock (Cache)
        {
            if (Cache.TryGetValue(key, out var cached))
            {
                return cached;
            }
        }

        var plan = Faults.Guard(text, () => RoomyStack.Run(() => new Plan(text, dialect, ignoreCase, variableNames)));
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

    // Counts and lengths stand before what they measure, so no two requests share a key.
    private static string CacheKey(
        string text, JmesDialect dialect, bool ignoreCase, IReadOnlyList<string> variableNames)
    {
        var key = new System.Text.StringBuilder().Append((int)dialect).Append(ignoreCase).Append(variableNames.Count);
        for (var i = 0; i < variableNames.Count; i++)
        {
            key.Append(',').Append(variableNames[i].Length).Append(':').Append(variableNames[i]);
        }

        return key.Append(';').Append(text).ToString();
    }
}
