namespace PSJmes.Input.Live;

/// <summary>The time by which a read counts as long.</summary>
internal static class Clock
{
    /// <summary>Tests stop it, so that a busy machine cannot make a short read a long one.</summary>
    public static bool IsStopped { get; set; }

    /// <summary>Only the difference between two readings means anything.</summary>
    public static int Milliseconds => IsStopped ? 0 : Environment.TickCount;
}
