using System.Runtime.CompilerServices;
using JmesEngine.Checks.Rules;
using JmesEngine.Functions;
using JmesEngine.Functions.Library;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;
using JmesEngine.Values.Containers;
using JmesEngine.Values.Scalars;

namespace JmesEngine.Checks.Steps;

// The steps of paths, in queries and in patches. A "holder" is the name whose probe sees the object around a list.
internal sealed partial class StepFinder
{
    private const int MostLookouts = 16;
    private const int LongestWholeKey = 128;

    // In vms[*].disks[*].name, the name may have been meant for the vm.
    private static void AddLookoutsForItems(Step? holder, List<NameStep> itemNames, KeyPlace place = KeyPlace.InHolder)
    {
        // The name of the list itself is always there, as in children[?children].
        holder?.Lookouts.AddRange(itemNames
            .Where(name => name.Position.IsStart && !name.Around.IsOptional && name.Name != (holder as NameStep)?.Name)
            .Take(MostLookouts)
            .Select(name => new Lookout(new Key(name.Name), place, Until: name.Id, For: name.Id)));
    }

    // For a.b-c, looks out for the keys "a.b" and "a.b-c", each until the names that end its operands are found.
    private static void AddLookoutsForKeysFrom(NameStep name, string text, Dictionary<int, NameStep> namesByEnd)
    {
        var (start, end, count) = (name.Span.Start, name.Span.End, 0);
        List<NameStep> lastNames = [name];
        while (count < MostLookouts && end < text.Length && text[end] is '.' or '-' or '/')
        {
            var next = Names.EndOf(text, end + 1);
            if (next == end + 1 || next - start > LongestWholeKey)
            {
                return;
            }

            // A name after a dash or a slash starts another operand, and either may be the one that is missing.
            if (namesByEnd.TryGetValue(next, out var later))
            {
                lastNames.RemoveAll(earlier => earlier.Span.End == end && text[end] == '.');
                lastNames.Add(later);
            }

            (end, count) = (next, count + lastNames.Count);
            var key = new Key(text.Substring(start, end - start));
            name.Lookouts.InsertRange(0, lastNames.Select(last => new Lookout(key, KeyPlace.Whole, last.Id, name.Id)));
        }
    }

    // labels.app.kubernetes.io/name may have been meant as labels."app.kubernetes.io/name".
    private void AddLookoutsForWholeKeys(string text)
    {
        var names = _steps.OfType<NameStep>().ToList();
        var byEnd = new Dictionary<int, NameStep>();
        names.ForEach(name => byEnd[name.Span.End] = name);
        foreach (var name in names.Where(name => !name.IsSearch && text[name.Span.Start] != '"'))
        {
            AddLookoutsForKeysFrom(name, text, byEnd);
        }
    }

    // The first name that is looked up in an object sees every item, so it looks out for the later ones.
    private void AddLookoutsForLaterNames()
    {
        var firsts = new Dictionary<(List<NameStep>, string), NameStep>();
        foreach (var name in _steps.OfType<NameStep>().Where(name => !name.IsSearch && !name.IsPatchKey))
        {
            var (start, path) = (name, "");
            for (; start.Position.Before is { } before && path.Length < LongestWholeKey; start = before)
            {
                path += "." + before.Name;
            }

            if (start.Around.ItemNames is not { } item)
            {
                continue;
            }

            var first = firsts.TryGetValue((item, path), out var known) ? known : firsts[(item, path)] = name;
            if (first.Name != name.Name && first.Lookouts.Count < MostLookouts)
            {
                first.Lookouts.Add(new Lookout(new Key(name.Name), KeyPlace.InOtherItem, name.Id, name.Id));
            }
        }
    }

    // In running != 'desired', the text may have been meant as a key. The last two steps are the name and the test.
    private void AddLookoutForQuotedKey(SyntaxNode?[] sides, Role role)
    {
        if (isChecked && role is Role.Equality or Role.Order
            && sides.FirstLiteral(ValueKind.String)?.Value.GetString() is { } text
            && _steps is [.., NameStep name, var test] && sides.Any(side => side is FieldSyntax) && name.Name != text)
        {
            name.Lookouts.Add(new Lookout(new Key(text), KeyPlace.Quoted, Until: test.Id, For: test.Id));
        }
    }

    private void VisitPath(PathSyntax path, Surroundings around)
    {
        var position = new PathPosition(path) { IsStart = path.Head is CurrentSyntax { Span.Length: 0 } };
        if (path.Head is FieldSyntax field)
        {
            var head = AddName(field, around, position with { IsStart = true });
            VisitSteps(path.Steps, around, around.Elsewhere, position with { Before = head }, holder: head);
            return;
        }

        Visit(path.Head, around with { Parent = path });
        var onHead = path.Head is CurrentSyntax
            ? around
            : around.Elsewhere with { IsOnInput = path.Head is RootSyntax };
        VisitSteps(path.Steps, around, onHead, position, holder: null);
    }

    // The arguments of a method see what the path started from, and so have the surroundings at its start.
    private NameStep? VisitSteps(
        IReadOnlyList<PathStep> steps, Surroundings atStart, Surroundings around, PathPosition position,
        NameStep? holder)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        for (var i = 0; i < steps.Count; i++)
        {
            position = position with { IsLast = i == steps.Count - 1 };
            var (next, name) = (around.Elsewhere, (NameStep?)null);
            switch (steps[i])
            {
                case DotStep { Right: FieldSyntax field }:
                    holder = name = AddName(field, around, position);
                    break;
                case ProjectionStep projection:
                    holder = VisitProjection(projection, around, position, holder);
                    break;
                case DotStep dot:
                    Visit(dot.Right, around with { Parent = position.Path });
                    holder = null;
                    break;
                case MethodStep or KeyStep:
                    var call = (steps[i] as MethodStep)?.Call ?? ((KeyStep)steps[i]).AsCall();
                    VisitCall(call, atStart, steps[i] is KeyStep ? FunctionTable.Find(call.Name) : null);
                    holder = null;
                    break;
                default:
                    var index = Add(new ListStep(around, steps[i], position, []));
                    var isNameNext = !position.IsLast && steps[i + 1] is DotStep { Right: FieldSyntax };
                    next = next with { ItemNames = isNameNext ? index.ItemNames : null };
                    break;
            }

            (around, position) = (next, position with { IsStart = false, IsOnItem = false, Before = name });
        }

        return holder;
    }

    private NameStep? VisitProjection(ProjectionStep step, Surroundings around, PathPosition position, NameStep? holder)
    {
        var onItem = VisitTestOf(step, around);
        Add<Step>(step is SearchStep search
            ? new NameStep(step.Span, around, search.Name, position) { IsSearch = true }
            : new ListStep(around, step, position, onItem.ItemNames!));
        holder = step is ValuesStep or SearchStep or DescentStep ? null : holder;
        var first = new PathPosition(position.Path) { Projection = step, IsOnItem = true };
        var last = VisitSteps(step.Then, onItem, onItem, first, holder);
        AddLookoutsForItems(holder, onItem.ItemNames!);
        return last;
    }

    // Returns the surroundings of the projection's items.
    private Surroundings VisitTestOf(ProjectionStep step, Surroundings around)
    {
        var onItem = around with { IsOnInput = false, ItemNames = [], ValueOf = null };
        if (step.Test is { } test)
        {
            var isSearch = around.IsInSearchTest || step is DescentStep;
            VisitCondition(test, onItem with { Parent = null, IsInSearchTest = isSearch }, selects: true);
        }

        return onItem;
    }

    private void VisitPatch(PatchSyntax patch, Surroundings outside)
    {
        Visit(patch.Target, outside with { Parent = patch });
        foreach (var entry in patch.Entries)
        {
            var around = outside.Elsewhere with { Parent = patch, Change = entry, ValueOf = null };
            VisitPatchPath(entry.Path, around, patch);
            var onPlace = around with { ItemNames = [] };
            if (entry.Condition is not null)
            {
                VisitCondition(entry.Condition, onPlace, selects: true);
            }

            if (entry.Value is not null)
            {
                // What a filter in the value leaves out is deleted, as in users = @[?active].
                Visit(entry.Value, onPlace with { ValueOf = entry, IsIndirect = true });
            }

            var change = Add(new ChangeStep(around, entry));
            AddLookoutsForItems(change, onPlace.ItemNames);
            if (patch.Target is RootSyntax && entry.Path.Count > 1 && entry.Condition is null)
            {
                AddLookoutsForItems(change, onPlace.ItemNames, KeyPlace.InDocument);
            }
        }
    }

    private void VisitPatchPath(IReadOnlyList<PathStep> path, Surroundings around, PatchSyntax patch)
    {
        NameStep? holder = null;
        foreach (var step in path)
        {
            var field = (step as DotStep)?.Right as FieldSyntax;
            if ((field?.Name ?? (step as SearchStep)?.Name) is { } key)
            {
                // A patch that names two spellings of a key renames it.
                var inPatch = around with { Alternatives = patch.Span };
                var position = new PathPosition(Path: null) { IsStart = step == path[0] };
                var name = Add(new NameStep(field?.Span ?? step.Span, inPatch, key, position)
                {
                    IsPatchKey = true,
                    IsSearch = field is null,
                });
                holder = field is null ? null : name;
            }
            else if (step is KeyStep computed)
            {
                Visit(computed.Key, around with { Alternatives = null });
            }
            else if (step is ProjectionStep projection)
            {
                AddLookoutsForItems(holder, VisitTestOf(projection, around with { Alternatives = null }).ItemNames!);
            }
        }
    }
}
