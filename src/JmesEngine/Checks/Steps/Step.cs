using JmesEngine.Checks.Tolerance;
using JmesEngine.Errors;
using JmesEngine.Functions;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values.Containers;

namespace JmesEngine.Checks.Steps;

/// <summary>A part of an expression that has stats of its own. Steps are numbered in the order of their work.</summary>
internal record Step(TextSpan Span, Surroundings Around)
{
    public int Id { get; set; }

    /// <summary>Whether it gives true or false.</summary>
    public virtual bool IsTest { get; init; }

    /// <summary>The <c>x</c> of <c>x == $null</c> or <c>x is null</c>.</summary>
    public SyntaxNode? TestedForNull { get; init; }

    /// <summary>The same, or the <c>x</c> of <c>[?x]</c>: both ask whether there is an <c>x</c>.</summary>
    public SyntaxNode? TestedForPresence => (this as TruthStep)?.Syntax ?? TestedForNull;

    /// <summary>The keys that it looks for in the object at hand, on behalf of names that may not be found.</summary>
    public List<Lookout> Lookouts { get; } = [];
}

/// <summary>A name that is looked up, searched for, or on the path of a patch.</summary>
internal sealed record NameStep(TextSpan Span, Surroundings Around, string Name, PathPosition Position)
    : Step(Span, Around)
{
    public bool IsSearch { get; init; }

    public bool IsPatchKey { get; init; }

    /// <summary>Whether it is on the path of a <c>DELETE</c>.</summary>
    public bool IsDeleted => IsPatchKey && Around.Change!.Value is null;

    /// <summary>The longest text from here on that could be one key, as <c>editor.fontSize</c> could.</summary>
    public string? WholeKey => Lookouts.Find(lookout => lookout.Place == KeyPlace.Whole)?.Key.Text;
}

/// <summary>An index or a projection. <c>ItemNames</c> are the names that are looked up in its items.</summary>
internal sealed record ListStep(Surroundings Around, PathStep Syntax, PathPosition Position, List<NameStep> ItemNames)
    : Step(Syntax.Span, Around);

/// <summary>A binary operator or a call. In <c>a + b + c</c>, the second + has null as its first operand.</summary>
internal sealed record OperationStep(TextSpan Span, Surroundings Around, Role Role, IReadOnlyList<SyntaxNode?> Operands)
    : Step(Span, Around)
{
    public override bool IsTest => Role.IsTest();

    public Operation? Operation { get; init; }

    public FunctionDefinition? Function { get; init; }

    /// <summary>The steps for the items of its key, if that is a list to sort by.</summary>
    public List<KeyPartStep> KeyParts { get; init; } = [];

    public bool IsNotEqual => Operation?.Operator == BinaryOperator.NotEqual;

    /// <summary>Whether a match takes an item out of the result. A join counts, as its misses go unseen.</summary>
    public bool Excludes =>
        Around.IsNegated != (IsNotEqual || Role is Role.Difference or Role.InnerJoin or Role.OuterJoin);

    /// <summary>
    /// How similar a text must be to count as evidence. A test that selects nothing is often right. An exclusion that
    /// excludes nothing seldom is, and neither is the one entry of a keep-list that nothing matches.
    /// </summary>
    public Distance? FurthestSimilar(bool hasHit, Analysis query)
    {
        if (!hasHit)
        {
            // In x == 'prd' ? a : b, either answer may be the one that deletes.
            var mayExclude = Around.Parent is ConditionalSyntax
                || (Around.Decision is { } decision && !query.IsOneSided(decision));
            return Excludes ? Distance.Part : mayExclude ? Distance.Typo : Distance.Form;
        }

        return Role switch
        {
            _ when !Excludes => null,
            Role.Membership or Role.Containment or Role.Difference when Constants.Is(Side(isLeft: true)) =>
                Distance.Typo,
            Role.Difference or Role.InnerJoin or Role.OuterJoin => Distance.Form,
            _ => null,
        };
    }

    /// <summary>The bodies of its arguments that are written <c>&amp;e</c>.</summary>
    public List<SyntaxNode> Keys => [.. Operands.OfType<ReferenceSyntax>().Select(key => key.Body)];

    /// <summary>One side of its comparison. The left one is what is looked in: the list after a minus.</summary>
    public SyntaxNode? Side(bool isLeft) => Role switch
    {
        Role.InnerJoin or Role.OuterJoin => isLeft ? Keys.LastOrDefault() : Keys.FirstOrDefault(),
        Role.Difference => Operands[isLeft ? 1 : 0],
        _ => Operands.ElementAtOrDefault(isLeft ? 0 : 1),
    };
}

/// <summary>One of several keys to sort by.</summary>
internal sealed record KeyPartStep(Surroundings Around, FunctionDefinition Function, SyntaxNode Key)
    : Step(Key.Span, Around);

internal sealed record CastStep(Surroundings Around, CastSyntax Cast) : Step(Cast.Span, Around);

/// <summary>An entry of a patch.</summary>
internal sealed record ChangeStep(Surroundings Around, PatchEntry Entry) : Step(Entry.Span, Around)
{
    public TextSpan PathSpan =>
        Entry.Path is [.., var last] ? Span.Through(last.Span) : Span with { Length = "@".Length };
}

/// <summary>A value that is used as a condition, as <c>count</c> is in <c>[?count]</c>.</summary>
internal sealed record TruthStep(Surroundings Around, SyntaxNode Syntax) : Step(Syntax.Span, Around);

/// <summary>A whole condition, with all tests in it. One that <c>Selects</c> is that of a filter.</summary>
internal sealed record DecisionStep(Surroundings Around, SyntaxNode Syntax, bool Selects) : Step(Syntax.Span, Around);

/// <summary>Where a key was found that a name may have meant.</summary>
internal enum KeyPlace
{
    /// <summary>In the same object: <c>env</c> for <c>Env</c>.</summary>
    Beside,

    /// <summary>In the items of a list: <c>vms.name</c>.</summary>
    InItems,

    /// <summary>As the text of an item's <c>Key</c> or <c>Name</c>, as in the tags of AWS.</summary>
    NamedByItem,

    /// <summary>Where the Microsoft Graph SDK puts the properties that its classes lack.</summary>
    InAdditionalProperties,

    /// <summary>The name and the text after it are one key: <c>editor.fontSize</c>.</summary>
    Whole,

    /// <summary>Another key starts with the name and a dot.</summary>
    Dotted,

    /// <summary>Beside a name that is compared with it as text: <c>running != 'desired'</c>.</summary>
    Quoted,

    /// <summary>In an item that an earlier test left out: <c>[?state == 'stopped' &amp;&amp; !ip]</c>.</summary>
    InOtherItem,

    /// <summary>In the object around the item.</summary>
    InHolder,

    /// <summary>In the document that a patch changes.</summary>
    InDocument,
}

/// <summary>A key to look for until the step <c>Until</c> finds its name. <c>For</c> gets the evidence.</summary>
internal sealed record Lookout(Key Key, KeyPlace Place, int Until, int For);
