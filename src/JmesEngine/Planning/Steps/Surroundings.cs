using JmesEngine.Errors;
using JmesEngine.Syntax.Tree;

namespace JmesEngine.Planning.Steps;

/// <summary>What stands around a step, as far as that decides whether a miss is a slip, and how it is fixed.</summary>
internal sealed record Surroundings
{
    /// <summary>The expression of which the step's path is a direct part.</summary>
    public SyntaxNode? Parent { get; init; }

    /// <summary>On the left of <c>??</c>, which is how a script says that something may be missing.</summary>
    public bool IsOptional { get; init; }

    public bool IsInSearchTest { get; init; }

    public bool IsInFilter { get; init; }

    /// <summary>Whether <c>@</c> is the input itself.</summary>
    public bool IsOnInput { get; init; }

    /// <summary>Set while <c>@</c> is the item of a projection, or the place of a patch.</summary>
    public ItemScope? Item { get; init; }

    /// <summary>The outermost expression in which several spellings of a key may be tried on purpose.</summary>
    public TextSpan? Alternatives { get; init; }

    /// <summary>The entry of a patch whose value this is part of.</summary>
    public PatchEntry? Entry { get; init; }

    /// <summary>The same, where <c>@</c> has become something else.</summary>
    public Surroundings Elsewhere =>
        IsOnInput || Item is not null ? this with { IsOnInput = false, Item = null } : this;
}

/// <summary>The names that are looked up in the items of one projection, or in the places of one patch entry.</summary>
internal sealed class ItemScope
{
    public List<TalliedName> Names { get; } = [];
}

/// <summary>Where a step stands in its path.</summary>
/// <param name="Path">The whole path, or the field if it stands alone. Null in the path of a patch.</param>
internal sealed record PathPosition(SyntaxNode? Path)
{
    /// <summary>Whether its text starts the path, so that it works on <c>@</c>.</summary>
    public bool IsStart { get; init; }

    public bool IsLast { get; init; }

    public FieldSyntax? FieldBefore { get; init; }

    /// <summary>The projection that applies it to each item.</summary>
    public ProjectionStep? Projection { get; init; }

    /// <summary>Whether it is the first step after that projection.</summary>
    public bool IsOnItem { get; init; }
}
