using JmesEngine.Compatibility;

namespace JmesEngine.Json.Sharing;

/// <summary>Bounds the memory that one job holds until its turn, by what its thread has allocated since.</summary>
internal readonly struct Allowance(long start)
{
    private const long MostBytes = 8 * 1024 * 1024;

    public static Allowance FromNow => new(Framework.AllocatedBytes());

    public bool IsSpent => Framework.AllocatedBytes() - start > MostBytes;
}
