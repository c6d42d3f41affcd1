namespace JmesEngine.Evaluation;

/// <summary>Shares the work on a long list among threads, with the outcome that one thread would have.</summary>
internal static class Slices
{
    public const int Size = 16 * 1024;

    /// <summary>Whether a list is long enough, and the work on it can reach nothing of the host's.</summary>
    public static bool AreWorthIt(int count, Scope scope) =>
        count > 2 * Size && Environment.ProcessorCount > 1
        && scope is { Reading: Reading.Strict, HasTypeMismatch: null, HostFunctions.Count: 0 }
        && !scope.Variables.Any(variable => variable.IsContainer);

    /// <summary>Does the work on all slices, and hands it to the calling thread in order.</summary>
    /// <param name="count">The length of the list.</param>
    /// <param name="scope">The calling thread's scope, which gets the statistics of all slices.</param>
    /// <param name="inPlace">
    /// Does a range on the calling thread. That is the first slice, which usually settles the checks, and any whose
    /// <paramref name="work"/> has failed, so that the error comes in its order.
    /// </param>
    /// <param name="work">Does a range on any thread, and returns what takes its outcome on the calling one.</param>
    public static void Run(int count, Scope scope, Action<int, int> inPlace, Func<int, int, Scope, Action> work)
    {
        inPlace(0, Size);
        var running = new Queue<(Scope Fork, Task<Action?> Task)>();
        var next = Size;
        try
        {
            for (var start = Size; start < count; start = EndOf(start))
            {
                for (; next < count && running.Count < 2 * Environment.ProcessorCount; next = EndOf(next))
                {
                    var (from, fork) = (next, scope.Fork());
                    running.Enqueue((fork, Task.Run(() => Try(from, fork))));
                }

                var slice = running.Dequeue();
                if (slice.Task.Result is { } take)
                {
                    scope.Merge(slice.Fork);
                    take();
                }
                else
                {
                    inPlace(start, EndOf(start));
                }
            }
        }
        finally
        {
            // The memory of the list may be reused once the query has ended.
            Task.WaitAll([.. running.Select(slice => slice.Task)]);
        }

        int EndOf(int start) => start + Math.Min(Size, count - start);

        Action? Try(int start, Scope fork)
        {
            try
            {
                return work(start, EndOf(start), fork);
            }
            catch (Exception)
            {
                return null;
            }
        }
    }
}
