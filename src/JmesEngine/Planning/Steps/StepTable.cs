using JmesEngine.Errors;

namespace JmesEngine.Planning.Steps;

/// <summary>The steps of an expression, and the way from a piece of its tree to the step for it.</summary>
internal sealed class StepTable
{
    private readonly List<TalliedStep> _all = [];
    private readonly Dictionary<(TextSpan, Type), TalliedStep> _bySpan = [];

    public IReadOnlyList<TalliedStep> All => _all;

    public int NextId => _all.Count;

    /// <summary>An operator is found by the span of its sign, and any other step by its own.</summary>
    public T Add<T>(T step)
        where T : TalliedStep
    {
        _all.Add(step);
        _bySpan[((step as TalliedOperator)?.Operation.Span ?? step.Span, typeof(T))] = step;
        return step;
    }

    public T? Find<T>(TextSpan span)
        where T : TalliedStep => _bySpan.TryGetValue((span, typeof(T)), out var step) ? (T)step : null;
}
