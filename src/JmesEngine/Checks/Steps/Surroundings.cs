using JmesEngine.Errors;
using JmesEngine.Syntax.Tree;

namespace JmesEngine.Checks.Steps;

/// <summary>What stands around a step, as far as that decides whether a miss is a mistake, and its fix.</summary>
internal sealed record Surroundings
{
    /// <summary>The expression of which the step's path is a direct part.</summary>
    public SyntaxNode? Parent { get; init; }

    /// <summary>On the left of <c>??</c>, which is how a script says that something may be missing.</summary>
    public bool IsOptional { get; init; }

    /// <summary>In the test of <c>..[?test]</c>, which meets values of every kind.</summary>
    public bool IsInSearchTest { get; init; }

    public DecisionStep? Decision { get; init; }

    public bool IsInFilter => Decision is { Selects: true };

    /// <summary>Under <c>!</c> or <c>!=</c>, or after a minus: more here means less in the result.</summary>
    public bool IsNegated { get; init; }

    /// <summary>In a test or a <c>let</c>: what a filter leaves out here may add to the result.</summary>
    public bool IsIndirect { get; init; }

    /// <summary>In the list that is subtracted or looked in, for which an empty default would be a disaster.</summary>
    public bool IsKeepList { get; init; }

    /// <summary>The same, or in a list that a <c>let</c> or a filter's own look-up may use as one.</summary>
    public bool MayBeKeepList => IsInFilter ? IsApartFromItem : IsKeepList || (IsIndirect && Change is null);

    /// <summary>On a path from <c>$</c> or a variable, which may be evaluated once for all items.</summary>
    public bool IsApartFromItem { get; init; }

    /// <summary>Whether <c>@</c> is the input itself.</summary>
    public bool IsOnInput { get; init; }

    /// <summary>Set while <c>@</c> is the item of a projection or the place of a patch: the names used on it.</summary>
    public List<NameStep>? ItemNames { get; init; }

    /// <summary>The outermost expression in which several spellings of a key may be tried on purpose.</summary>
    public TextSpan? Alternatives { get; init; }

    /// <summary>The outermost <c>{...}</c> or <c>[..., ...]</c>.</summary>
    public TextSpan? MultiSelect { get; init; }

    /// <summary>The entry of a patch that this is part of.</summary>
    public PatchEntry? Change { get; init; }

    /// <summary>The same, but only in its value and outside any projection there.</summary>
    public PatchEntry? ValueOf { get; init; }

    public Surroundings Negate() => this with { IsNegated = !IsNegated };

    /// <summary>The same surroundings, where <c>@</c> has become something else.</summary>
    public Surroundings Elsewhere =>
        IsOnInput || ItemNames is not null ? this with { IsOnInput = false, ItemNames = null } : this;
}

/// <summary>Where a step stands in its path.</summary>
/// <param name="Path">The whole path, or the field if it stands alone. Null in the path of a patch.</param>
internal sealed record PathPosition(SyntaxNode? Path)
{
    /// <summary>Whether its text starts the path, so that it works on <c>@</c>.</summary>
    public bool IsStart { get; init; }

    public bool IsLast { get; init; }

    /// <summary>The name directly before it.</summary>
    public NameStep? Before { get; init; }

    /// <summary>The projection that applies it to each item.</summary>
    public ProjectionStep? Projection { get; init; }

    /// <summary>Whether it is the first step after that projection.</summary>
    public bool IsOnItem { get; init; }
}
