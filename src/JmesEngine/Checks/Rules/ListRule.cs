using System.Text.RegularExpressions;
using JmesEngine.Checks.Probes;
using JmesEngine.Checks.Steps;
using JmesEngine.Errors;
using JmesEngine.Functions.Conversion;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;

namespace JmesEngine.Checks.Rules;

/// <summary><c>vms.name</c>, where vms is a list, and <c>tags[*].env</c>, where tags is none.</summary>
internal sealed class ListRule()
    : Rule("List", "A step needs a list and met one value, or needs one value and met a list.")
{
    public override Finding? InRun(Step step, Analysis run) => step switch
    {
        NameStep name when !run[step].HasHit => OfName(name, run),
        ListStep { Syntax: ValuesStep } star when HasMetListInstead(star, run) =>
            new Finding(step, Rank.OfStep, "* gives the values of an object, but it met a list.",
                new ExpressionEdit(run.WithDot(step.Span), "[*]")),
        ListStep { Syntax: not (ValuesStep or DescentStep) } list => OfList(list, run),
        CastStep { Cast.Type: CastType.Int or CastType.Float or CastType.Version }
            when run[step].HasOnlyMet(ValueKind.Array) => OfCast(step, run),
        _ => null,
    };

    // ports as int
    private static Finding OfCast(Step step, Analysis run)
    {
        var operand = Regex.Replace(run.TextOf(step.Span), @"\s*as\s+\w+$", "");
        var fix = ExpressionEdit.Insert(step.Span.Start + operand.Length, "[*]");
        return new Finding(step, Rank.OfStep, $"{run.Show(step.Span)} casts a whole list, which gives null.", fix);
    }

    // vms.name
    private static Finding? OfName(NameStep step, Analysis run)
    {
        var near = run[step].All<NearKey>().FirstOrDefault(key => key.Place == KeyPlace.InItems);
        if (near is null || run.IsTriedInAnotherForm(step.Around, step.Position))
        {
            return null;
        }

        var before = step.Position.Before;
        var subject = before is null ? $"{run.Show(step.Span)} is looked up in" : $"{run.Show(before.Span)} is";
        var problem = $"{subject} a list, and it is the items that have {run.ShowName(near.Key)}.";
        return new Finding(step, Rank.OfStep, problem, InItems(step, run.Name(near.Key), run))
            .AdviseIfNoFix("Test the items with any()");
    }

    // [?disks.gb > 1] and [?disks.on] ask whether some disk passes. A list of all their values would not tell.
    private static ExpressionEdit[] InItems(NameStep step, string name, Analysis run)
    {
        var (path, isInProjection) = (step.Position.Path, step.Position.Projection is not null);
        var written = step.Position.IsStart ? step.Span : run.WithDot(step.Span);
        ExpressionEdit projection = new(written, (isInProjection ? "[]." : "[*].") + name);
        ExpressionEdit filter = new(written, "[?" + name);
        if (!isInProjection && run.Steps.OfType<TruthStep>().Any(truth => ReferenceEquals(truth.Syntax, path)))
        {
            return [filter, ExpressionEdit.Insert(path!.Span.End, "]")];
        }

        if (step.Around.Parent is not ChainSyntax chain || chain.Level() != Precedence.Comparison)
        {
            return [projection];
        }

        var test = chain.Operations[0];
        var isLeftSide = chain.Operations.Count == 1 && chain.Span.Start == path?.Span.Start;
        return test.Operator switch
        {
            _ when !isLeftSide || isInProjection => [],
            BinaryOperator.Has => [projection],
            _ when !step.Around.IsInFilter || !Constants.IsGiven(test.Operand) => [],
            BinaryOperator.NotEqual => [.. ExpressionEdit.Around(chain.Span, "!(", "])"), filter, new(test.Span, "==")],
            _ => [filter, ExpressionEdit.Insert(chain.Span.End, "]")],
        };
    }

    // After * or .., values of every type are to be expected.
    private static bool FollowsWildcard(ListStep step) =>
        step.Position is { IsOnItem: true, Projection: ValuesStep or SearchStep or DescentStep };

    // vms.*.name
    private static bool HasMetListInstead(ListStep star, Analysis run) =>
        run[star].HasMet(ValueKind.Array) && !run[star].HasMet(ValueKind.Object) && !FollowsWildcard(star);

    // tags[*].env
    private static Finding? OfList(ListStep step, Analysis run)
    {
        var takesText = step.Syntax is SliceStep && run.Dialect != JmesDialect.Classic;
        var hasMetObject = run[step].HasMet(ValueKind.Object);
        var hasMetNonList = hasMetObject || (run[step].HasMet(ValueKind.String) && !takesText);
        if (!hasMetNonList || (FollowsWildcard(step) && run[step].HasMet(ValueKind.Array))
            || run.IsTriedInAnotherForm(step.Around, step.Position))
        {
            return null;
        }

        var (why, fix) = Explain(step, run);
        var problem = $"{run.Show(step.Span)} needs a list, but it met {(hasMetObject ? "an object" : "text")}. {why}";
        return new Finding(step, Rank.OfStep, problem.TrimEnd(), fix)
        {
            Otherwise = step.Around.IsOnInput ? "Use -Slurp to gather the documents into one list" : null,
            IsAboutInput = step.Around.IsOnInput,
        };
    }

    private static (string Why, ExpressionEdit[] Fix) Explain(ListStep step, Analysis run)
    {
        // An object that lacks the names that its items are asked for holds the items as its values.
        var hasMetList = run[step].HasMet(ValueKind.Array);
        var isMap = !hasMetList && run[step].HasMet(ValueKind.Object)
            && step.ItemNames.Count > 0 && !run[step].Has<SingleItem>();
        var picksItems = step.Syntax is IndexStep or SliceStep || (step.Syntax is FilterStep && !isMap);
        var isPerItem = !hasMetList && step.Position.Projection is not null && (step.Position.IsOnItem || picksItems);
        var dot = step.Position.IsStart ? "" : ".";
        return FilterMembers(step, isMap, run) switch
        {
            { } fix => ("The members of an object are filtered by filter_members(), which keeps their keys.", [fix]),
            _ when isPerItem => ("It is applied to each item of the projection before it, which a pipe ends.",
                InsertPipe(step, " | ", run)),
            _ when isMap && run[step].First<OnlyList>() is { Key: var key } =>
                ($"Its list is {run.ShowName(key)}.", [ExpressionEdit.Insert(step.Span.Start, dot + run.Name(key))]),
            _ when isMap => ("The values of an object are a list after *.", ValuesFirst(step, dot + "*", run)),
            _ => (run.IsExtended ? "A single value is a list of one after 'as array'." : "", AsArray(step, run)),
        };
    }

    // After a pipe, the $key of *[?on].[$key] would be an index.
    private static ExpressionEdit? FilterMembers(ListStep step, bool isMap, Analysis run)
    {
        var path = step.Position.Path!;
        var star = step.Position.IsOnItem ? step.Position.Projection as ValuesStep : null;
        var usesKeyLater = SyntaxChildren.AllIn(path)
            .Exists(node => node is VariableSyntax { IsKey: true } && node.Span.Start > step.Span.Start);
        var written = star is null ? step.Span : run.WithDot(star.Span).Through(step.Span);
        var dot = written.Start > path.Span.Start ? "." : "";
        return step.Syntax is FilterStep filter && (isMap || star is not null) && usesKeyLater
            ? new ExpressionEdit(written, $"{dot}filter_members(@, &{run.TextOf(filter.Condition.Span)}).*")
            : null;
    }

    private static ExpressionEdit[] InsertPipe(ListStep step, string pipe, Analysis run)
    {
        var (path, parent) = (step.Position.Path!, step.Around.Parent);
        var standsAlone = ReferenceEquals(path, run.Tree) || parent is HashSyntax or ListSyntax or CallSyntax
            || parent.ChainLevel() == Precedence.Pipe;
        ExpressionEdit[] fix = [ExpressionEdit.Insert(step.Span.Start, pipe)];
        return standsAlone ? fix : fix.InParentheses(path.Span);
    }

    private static ExpressionEdit[] ValuesFirst(ListStep step, string star, Analysis run) => step switch
    {
        { Syntax: ItemsStep or FlattenStep } => [new(step.Span, star)],
        { Position.Projection: null } => InsertPipe(step, star + " | ", run),
        _ => [ExpressionEdit.Insert(step.Span.Start, ".values(@)")],
    };

    private static ExpressionEdit[] AsArray(ListStep step, Analysis run)
    {
        var (start, at) = (step.Position.Path!.Span.Start, step.Span.Start);
        return step.Position switch
        {
            { IsStart: true } => [ExpressionEdit.Insert(at, run.IsExtended ? "(@ as array)" : "to_array(@)")],
            { Projection: not null } => [ExpressionEdit.Insert(at, ".to_array(@)")],
            _ when run.IsExtended => ExpressionEdit.Around(new TextSpan(start, at - start), "(", " as array)"),
            _ => ExpressionEdit.Around(new TextSpan(start, at - start), "to_array(", ")"),
        };
    }
}
