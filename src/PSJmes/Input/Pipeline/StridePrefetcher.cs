using JmesEngine.Compatibility;

namespace PSJmes.Input.Pipeline;

/// <summary>
/// Objects that were made in one loop lie one after another in memory, each with its properties. Reading a property
/// follows about eight pointers, and each misses the cache. So while PowerShell binds the next object, this has the
/// processor load the place where that will probably be. A wrong guess does no harm.
/// </summary>
internal struct StridePrefetcher
{
    private const int CacheLine = 64;
    private const int LongestStride = 4096;

    private nint _last;

    public void After(object item)
    {
        var address = Framework.AddressOf(item);
        var stride = address - _last;
        _last = address;
        for (nint offset = 0; offset < stride && stride <= LongestStride; offset += CacheLine)
        {
            Framework.PrefetchAt(address + stride + offset);
        }
    }
}
