using JmesEngine.Values;
using static JmesEngine.JmesDialect;

namespace JmesEngine.Functions;

/// <summary>Functions that take objects apart or make them.</summary>
internal static class ObjectFunctions
{
    public static FunctionDefinition[] Define()
    {
        Parameter[] subject = [new("subject", Types.Object)];
        var items = new Parameter("items", Types.Array);
        return
        [
            new("keys", Classic, subject, "The keys, in order.", "keys({a: 'x', b: 'y'})")
            {
                Body = call => MapMembers(call[0], member => member.Key),
                Reads = Reads.Outline,
            },
            new("values", Classic, subject, "The values, in order.", "values({a: 'x', b: 'y'})")
            {
                Body = call => ValuesOf(call[0]),
                Reads = Reads.MemberValues,
            },
            new("items", Community, subject, "A pair of key and value for each member.", "items({a: 'x', b: 'y'})")
            {
                Body = call => MapMembers(call[0], member => Value.From([member.Key, member.Value])),
            },
            new("from_items", Community, [new("pairs", Types.Array, Yields: Types.Array)],
                "An object made of pairs of key and value.", "from_items([['a', 'x'], ['b', 'y']])")
            {
                Body = FromItems,
            },
            new("merge", Classic, [new("objects", Types.Object, Occurs.ZeroOrMore)],
                "One object with the members of all. A later value replaces an earlier one.",
                "merge({a: 'x', b: 'y'}, {b: 'z'})")
            {
                Body = Merge,
            },
            new("group_by", Community, [items, new("key", Types.Expression, Yields: Types.Null | Types.String)],
                "An array of items for each key. Items whose key is null are left out.",
                "group_by([{env: 'dev'}, {env: 'prod'}], &env)")
            {
                Fold = call => new Groups(call, isCounting: false),
                Reads = Reads.GroupedItems,
            },
            new("count_by", Extended, [items, new("key", Types.Expression)],
                "The number of items for each key. A key that is no string is written by to_string.",
                "count_by([1, 5, 9], &@ > 3)")
            {
                Fold = call => new Groups(call, isCounting: true),
                Reads = Reads.ItemsForKeys,
            },
        ];
    }

    public static Value ValuesOf(in Value subject) => MapMembers(subject, member => member.Value);

    private static Value MapMembers(in Value subject, Func<Member, Value> change)
    {
        var results = new List<Value>();
        foreach (var member in subject.Members)
        {
            results.Add(change(member));
        }

        return Value.From(results);
    }

    private static Value FromItems(Call call)
    {
        var result = new ObjectBuilder();
        foreach (var pair in call[0].Items)
        {
            call.CheckYield(0, pair);
            if (pair.Count != 2 || pair.ItemAt(0).Kind != ValueKind.String)
            {
                throw call.Invalid(0, "pairs of a string and a value");
            }

            result.Set(pair.ItemAt(0).GetString(), pair.ItemAt(1));
        }

        return result.ToValue();
    }

    private static Value Merge(Call call)
    {
        var result = new ObjectBuilder();
        for (var i = 0; i < call.Count; i++)
        {
            foreach (var member in call[i].Members)
            {
                result.Set(member.Name, member.Value);
            }
        }

        return result.ToValue();
    }

    private sealed class Groups(Call call, bool isCounting) : Accumulator
    {
        private readonly KeyList _keys = new();
        private readonly List<Group> _groups = [];

        public override bool Add(in Value item)
        {
            if (call.Dialect != Extended && item.Kind != ValueKind.Object)
            {
                throw call.WrongYield(0, ValueKind.Object.Phrase(), item.Kind);
            }

            var key = call.Apply(item);
            call.CheckYield(1, key);
            if (key.IsNull && !isCounting)
            {
                return false;
            }

            var index = _keys.Include(Casts.ToText(key, call.Context.Rules));
            if (index == _groups.Count)
            {
                _groups.Add(new Group(isCounting ? null : []));
            }

            _groups[index].Count++;
            _groups[index].Items?.Add(item);
            return !isCounting;
        }

        public override Value Finish() => Value.From(new ObjectValue(
            _keys,
            [.. _groups.Select(group => group.Items is null ? Value.From(group.Count) : Value.From(group.Items))]));

        private sealed class Group(List<Value>? items)
        {
            public List<Value>? Items => items;

            public long Count { get; set; }
        }
    }
}
