using System.Text;
using JmesEngine.Json;

namespace PSJmes.Tests.Unit.Evaluation;

/// <summary>
/// What a query does not keep costs no memory: further items add next to no allocation while one thread does all.
/// </summary>
public class AllocationTests
{
    private const int Few = 5_000;
    private const int Many = 25_000;
    private const int LessThanAnObject = 16;
    private const int OneString = 40;
    private const int GrowingTable = 48;

    [Theory]
    [InlineData("length([?state.name == 'running' && cpu > 90])", LessThanAnObject)]
    [InlineData("sum([*].disks[].size)", LessThanAnObject)]
    [InlineData("length([?starts_with(id, 'i-1') || contains(tags, 'prod')])", LessThanAnObject)]
    [InlineData("max_by(@, &cpu).id", LessThanAnObject)]
    [InlineData("[?id == 'i-7']", LessThanAnObject)]
    [InlineData("[3].id", LessThanAnObject)]
    [InlineData("..missing", LessThanAnObject)]
    [InlineData("count_by(@, &state.name)", OneString + LessThanAnObject)]
    [InlineData("[*].id | length(@)", LessThanAnObject)]
    public void A_further_item_allocates_at_most(string expression, int bytes)
    {
        var options = new ReadOptions { BlockSize = 32 * 1024, Threads = 1 };
        var gathered = options with { IsGathered = true };

        Assert.InRange(PerItem(expression, options, items => $"[{string.Join(",", items)}]"), -64, bytes);
        Assert.InRange(PerItem(expression, gathered, items => string.Join("\n", items)), -64, bytes);
    }

    [Theory]
    [InlineData("length(@)")]
    [InlineData("sum(*.cpu)")]
    [InlineData("values(@)[?id == 'i-7']")]
    [InlineData("max_by(values(@), &cpu).id")]
    public void A_further_member_of_a_map_costs_only_the_hash_of_its_key(string expression)
    {
        var options = new ReadOptions { BlockSize = 32 * 1024, Threads = 1 };

        Assert.InRange(PerItem(expression, options, AsMap), -64, GrowingTable);

        static string AsMap(IEnumerable<string> items) =>
            $"{{{string.Join(",", items.Select((item, index) => $"\"key {index}\":{item}"))}}}";
    }

    private static IEnumerable<string> Items(int count) => Enumerable.Range(0, count).Select(n =>
        $$"""{"id":"i-{{n}}","state":{"name":"running"},"cpu":{{n % 100}}.5,"""
        + """ "tags":["a\n","prod"],"disks":[{"size":8}]}""");

    private static long PerItem(string expression, ReadOptions options, Func<IEnumerable<string>, string> join)
    {
        var (few, many) = (Encoding.UTF8.GetBytes(join(Items(Few))), Encoding.UTF8.GetBytes(join(Items(Many))));
        Allocated(few);
        return (Allocated(many) - Allocated(few)) / (Many - Few);

        long Allocated(byte[] json)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            new Reading(options, expression).OfFile(json);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }
}
