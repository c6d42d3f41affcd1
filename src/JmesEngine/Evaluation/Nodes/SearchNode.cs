using JmesEngine.Errors;
using JmesEngine.Evaluation.Evidence;
using JmesEngine.Evaluation.Folding;
using JmesEngine.Evaluation.Passes;
using JmesEngine.Values;

namespace JmesEngine.Evaluation.Nodes;

/// <summary><c>..name</c>: the array of the values of that key at any depth, for a projection to go over.</summary>
internal sealed class SearchNode : Node
{
    private readonly Name _name;
    private readonly Value _key;
    private readonly TextSpan _span;
    private readonly SearchWatch? _watch;
    private readonly ArrayPass _itemSearch;

    public SearchNode(Name name, TextSpan span, SearchWatch? watch)
    {
        (_name, _key, _span, _watch) = (name, Value.FromConstant(name.Key.Text), span, watch);
        _itemSearch = new ArrayPass([], new ItemSearch(this), isSelfContained: true);
    }

    public override Value Evaluate(in Value current, Scope scope)
    {
        if (!current.IsContainer)
        {
            return Value.Null;
        }

        try
        {
            var finder = new Finder(this, scope, detaches: false);
            finder.Add(current);
            return finder.Finish();
        }
        catch (JmesException error) when (error.Locate(_span))
        {
            throw;
        }
    }

    public override Demand Need(Demand result, Demand[] slots) => Demand.ForSearch(_name.InDemands, _itemSearch);

    /// <summary>Searches a large array as it is read, so that only what is found is kept.</summary>
    private sealed class ItemSearch(SearchNode search) : Reduction
    {
        public override Value Apply(in Value whole, Scope scope) => search.Evaluate(whole, scope);

        public override Accumulator Start(Scope scope) => new Finder(search, scope, detaches: true);

        public override Demand NeedOfItems(Demand result, Demand[] slots) => search.Need(result, slots);

        public override bool Locate(JmesException error) => error.Locate(search._span);
    }

    private sealed class Finder(SearchNode search, Scope scope, bool detaches) : Collector
    {
        private readonly Walk _walk = new(scope.Rules);
        private bool _holdsItem;

        public override bool Add(in Value item)
        {
            _holdsItem = false;
            Visit(item, Value.Null);
            return _holdsItem;
        }

        private void Visit(in Value value, in Value step)
        {
            if (!value.IsContainer || !_walk.See(value).IsContainer)
            {
                return;
            }

            _walk.Enter(value, step);
            if (value.Kind == ValueKind.Object)
            {
                VisitMembers(value);
            }
            else if (value.View is FoldedArray folded)
            {
                foreach (var found in folded.ResultOf(search._itemSearch, scope).Items)
                {
                    Keep(found);
                }
            }
            else
            {
                var index = 0;
                foreach (var item in value.Items)
                {
                    Visit(item, Value.From(index++));
                }
            }

            _walk.Leave();
        }

        private void VisitMembers(in Value container)
        {
            var key = container.SpellingOf(search._key, scope.IgnoreCase);
            foreach (var member in container.Members)
            {
                var (name, value) = (member.Key, member.Value);
                var isMatch = Strings.AreEqual(name, key, ignoreCase: false);
                search._watch?.Note(name, isMatch, scope);
                if (isMatch)
                {
                    Keep(value);
                }

                Visit(value, name);
            }
        }

        private void Keep(in Value found)
        {
            _holdsItem |= found.IsContainer;
            base.Add(detaches ? found.Detached() : found);
        }
    }
}
