using JmesEngine.Functions;
using JmesEngine.Values;

namespace JmesEngine.Evaluation.Passes;

/// <summary>A sort of which only one end is used: it gives that end, and keeps no other items.</summary>
/// <param name="sort">The call of <c>sort</c> or <c>sort_by</c>.</param>
/// <param name="count">How many items are used.</param>
/// <param name="end">Which ones.</param>
/// <param name="dropsNulls">Whether null items are left out after the sort, and so must not take a place.</param>
internal sealed class RankReduction(CallSite sort, int count, RankEnd end, bool dropsNulls) : Reduction
{
    public override Value Apply(in Value whole, Scope scope)
    {
        try
        {
            return whole.Kind == ValueKind.Array ? Start(scope).Reduce(whole, scope.Rules) : sort.Apply(whole, scope);
        }
        catch (JmesException error) when (Locate(error))
        {
            throw;
        }
    }

    public override Accumulator Start(Scope scope) =>
        new Ranking(new Call(sort, scope), count, end) { SkipsNullItems = dropsNulls };

    public override Demand NeedOfItems(Demand result, Demand[] slots) => sort.NeedOfItems(result, slots);

    public override bool Locate(JmesException error) => sort.Locate(error);
}
