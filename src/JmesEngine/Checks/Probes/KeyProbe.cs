using JmesEngine.Checks.Steps;
using JmesEngine.Evaluation;
using JmesEngine.Syntax.Tree;
using JmesEngine.Values;
using JmesEngine.Values.Containers;

namespace JmesEngine.Checks.Probes;

/// <summary>A computed key that was not there.</summary>
internal sealed record AbsentKey(string Key) : Observation;

/// <summary>Watches a computed key, as in <c>get(tags, $name)</c>, as if it were <c>tags has $name</c>.</summary>
internal sealed class KeyProbe(OperationStep step, Analysis query) : MatchProbe(step, query)
{
    private readonly bool _isKeyGiven = Constants.Is(step.Side(isLeft: false));

    // Saves making a key for each item. Threads may overwrite each other's, which only costs that saving.
    private Key? _lastKey;

    public override Value OnCall(ReadOnlySpan<Value> arguments, in Value result, Scope scope)
    {
        ref var stats = ref scope.Stats[Step];
        if (!stats.IsSettled && arguments is [{ Kind: ValueKind.Object } map, { Kind: ValueKind.String } name])
        {
            var text = name.GetString();
            var key = _lastKey is { } last && last.Text == text ? last : _lastKey = new Key(text);
            var isThere = HasKey(map, key, scope);
            if (OnOperands(map, name, Value.From(isThere), scope).IsTruthy && !isThere)
            {
                // This is a trial, in which the key of another case is taken.
                return map.TryGetMember(key, ignoreCase: true, out var member) ? member : result;
            }

            if (!isThere && IsLeftData && _isKeyGiven && !stats.Has<AbsentKey>())
            {
                stats.Note(new AbsentKey(text));
            }
        }

        return base.OnCall(arguments, result, scope);
    }
}
