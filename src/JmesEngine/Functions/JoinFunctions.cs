using JmesEngine.Values;
using static JmesEngine.JmesDialect;

namespace JmesEngine.Functions;

/// <summary>Functions that pair the objects of two lists by a key.</summary>
internal static class JoinFunctions
{
    public static FunctionDefinition[] Define()
    {
        Parameter[] parameters =
        [
            new("a", Types.Array, Yields: Types.Object),
            new("b", Types.Array, Yields: Types.Object),
            new("key", Types.Expression),
            new("keyOfB", Types.Expression, Occurs.Optional),
        ];
        return
        [
            new("inner_join", Extended, parameters,
                "For each pair with equal keys, the two merged, in the order of a, which wins a name that both have. "
                + "Null keys match nothing.",
                "inner_join([{id: 1}, {id: 2}], [{vm: 2, team: 'hr'}], &id, &vm)")
            {
                Body = call => Join(call, keepsUnmatched: false),
            },
            new("left_join", Extended, parameters, "As inner_join, and an item of a with no match stays as it is.",
                "left_join([{id: 1}, {id: 2}], [{id: 2, team: 'hr'}], &id)")
            {
                Body = call => Join(call, keepsUnmatched: true),
            },
        ];
    }

    private static Value Join(Call call, bool keepsUnmatched)
    {
        var (others, keys) = (new List<Value>(), new ValueIndex(call.Context.Equality));
        foreach (var (other, key) in Keyed(call, list: 1, expression: call.Count - 3))
        {
            others.Add(other);
            keys.Add(key);
        }

        var rows = new List<Value>();
        var nearMatches = new NearMatches(keys);
        foreach (var (item, key) in Keyed(call, list: 0, expression: 0))
        {
            var matches = key.IsNull ? [] : keys.PositionsOf(key);
            if (call.Step is { } step)
            {
                call.Context.Tallies[step].Meet(key.Kind);
                nearMatches.Note(key, hasMatch: matches.Count > 0, ref call.Context.Tallies[step]);
            }

            foreach (var position in matches)
            {
                call.Context.CheckForStop();
                rows.Add(Merge(item, others[position]));
            }

            if (matches.Count == 0 && keepsUnmatched)
            {
                rows.Add(item);
            }
        }

        return Value.From(rows);
    }

    private static IEnumerable<(Value Item, Value Key)> Keyed(Call call, int list, int expression)
    {
        var items = call[list].ToList();
        for (var index = 0; index < items.Count; index++)
        {
            call.CheckYield(list, items[index]);
            yield return (items[index], call.Apply(items[index], Value.From(index), expression));
        }
    }

    private static Value Merge(in Value winner, in Value other)
    {
        var row = new ObjectBuilder();
        foreach (var member in winner.Members)
        {
            row.Set(member.Name, member.Value);
        }

        foreach (var member in other.Members)
        {
            if (!row.Has(member.Name))
            {
                row.Set(member.Name, member.Value);
            }
        }

        return Value.From(row.ToView(winner.View is ObjectView { IgnoresCase: true }));
    }
}
