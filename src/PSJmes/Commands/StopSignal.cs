namespace PSJmes.Commands;

/// <summary>Carries Ctrl+C to the work. It comes on another thread, at times after the command was disposed.</summary>
internal sealed class StopSignal : IDisposable
{
    private readonly CancellationTokenSource _source = new();
    private bool _isDisposed;

    public CancellationToken Token => _source.Token;

    public void Set()
    {
        lock (_source)
        {
            if (!_isDisposed)
            {
                _source.Cancel();
            }
        }
    }

    public void Dispose()
    {
        lock (_source)
        {
            _isDisposed = true;
            _source.Dispose();
        }
    }
}
