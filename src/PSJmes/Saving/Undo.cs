namespace PSJmes.Saving;

/// <summary>Does something at the end of a <c>using</c>.</summary>
internal sealed class Undo(Action? action) : IDisposable
{
    public static Undo Nothing => new(null);

    public void Dispose() => action?.Invoke();
}
