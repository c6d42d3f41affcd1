using JmesEngine.Checks.Rules;
using JmesEngine.Checks.Steps;

namespace JmesEngine.Checks;

/// <summary>One kind of mistake: its id, its explanation, its check, its message and its fix.</summary>
/// <param name="id">What a warning shows, and <c>-Allow</c> takes.</param>
/// <param name="explanation">One sentence for completion and for the table in the manual.</param>
internal class Rule(string id, string explanation)
{
    /// <summary>The warnings of the commands themselves, about how the input was given.</summary>
    public static readonly Rule Input = new("Input", "The input was not read as it was probably meant to be.");

    // Update-Jmes finds these three in the text and in its arguments, not in the expression.
    public static readonly Rule Comment = new("Comment", "An edit would lose a comment inside a value that goes.");

    public static readonly Rule Unwritable = new(
        "Unwritable", "An edit is given a value that JSON cannot hold, such as NaN or a SecureString.");

    public static readonly Rule Alias = new("Alias", "An edit of YAML changes an anchored value, and so its aliases.");

    /// <summary>Of two findings of one rank at one place, that of the earlier rule is reported.</summary>
    public static readonly Rule[] All =
    [
        new CaseRule(), new TypeRule(), new ShapeRule(), new TruthRule(), new ParentRule(), new NameRule(),
        new ConstantRule(), new LostRule(), new MissingRule(), new SimilarRule(), new EmptyRule(),
        new PatternRule(), new JsonRule(), new HabitRule(), new ListRule(), new QuotesRule(), new NullRule(),
        new PlaceRule(), new EnumRule(), new WrapperRule(), new PagesRule(),
        new NewTypeRule(), new PathRule(), new RenameRule(), new WildcardRule(), Comment, Unwritable, Alias, Input,
    ];

    public string Id => id;

    public string Explanation => explanation;

    /// <summary>Whether it is only applied with <c>-Checked</c>, and to the filters of <c>Update-Jmes</c>.</summary>
    public virtual bool NeedsChecked => false;

    /// <summary>What the text alone gives away. It is asked once for a plan.</summary>
    public virtual IEnumerable<Finding?> InText(Analysis query) => query.Steps.Select(step => InText(step, query));

    /// <summary>What a run shows. Without <c>-Checked</c>, a step that has only succeeded is left out.</summary>
    public virtual Finding? InRun(Step step, Analysis run) => null;

    protected virtual Finding? InText(Step step, Analysis query) => null;
}
