#if NET
using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace JmesEngine.Compatibility;

/// <summary>What .NET does better than .NET Standard 2.0. The other half is in Framework.Standard.cs.</summary>
internal static class Framework
{
    /// <summary>The option that makes a pattern run in linear time, where there is one.</summary>
    public const RegexOptions LinearRegex = RegexOptions.NonBacktracking;

    /// <summary>A count that grows as this thread allocates memory.</summary>
    public static long AllocatedBytes() => GC.GetAllocatedBytesForCurrentThread();

    /// <summary>The most bytes that the heap may have, or 0 if only the machine limits it.</summary>
    public static long HeapLimit() => GC.GetConfigurationVariables().GetValueOrDefault("GCHeapHardLimit") as long? ?? 0;

    /// <summary>Asks the processor to load a place into its cache. It is only a hint, so the place may move.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Prefetch<T>(ref T place)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(Unsafe.AsPointer(ref place));

            // A struct may lie in two cache lines.
            if (Unsafe.SizeOf<T>() > sizeof(long))
            {
                Sse.Prefetch0((byte*)Unsafe.AsPointer(ref place) + Unsafe.SizeOf<T>() - 1);
            }
        }
    }

    /// <summary>Where an object lies now. It is good for nothing but a hint.</summary>
    public static nint AddressOf(object item) => Unsafe.As<object, nint>(ref item);

    /// <inheritdoc cref="Prefetch{T}"/>
    public static unsafe void PrefetchAt(nint address)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0((void*)address);
        }
    }

    /// <summary>An item at an index that is known to be in range. Reading the length could be a cache miss.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T ItemInRange<T>(T[] array, int index) =>
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(array), index);

    public static double ParseDouble(string text) =>
        double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);

    public static string FormatShortest(double number) => number.ToString("R", CultureInfo.InvariantCulture);

    /// <summary>The text of blocks that each hold whole characters, and that many UTF-16 units in all.</summary>
    public static string DecodeUtf8(List<ArraySegment<byte>> blocks, int length) =>
        string.Create(length, blocks, (text, source) =>
        {
            foreach (var block in source)
            {
                text = text[Encoding.UTF8.GetChars(block, text)..];
            }
        });

    /// <summary>The length of the longest start of the bytes that is whole, valid UTF-8.</summary>
    public static int ValidUtf8Length(ReadOnlySpan<byte> bytes) =>
        Utf8.IsValid(bytes) ? bytes.Length : FindInvalidUtf8(bytes);

    private static int FindInvalidUtf8(ReadOnlySpan<byte> bytes)
    {
        Span<char> scratch = stackalloc char[1024];
        var length = 0;
        OperationStatus status;
        do
        {
            status = Utf8.ToUtf16(bytes[length..], scratch, out var read, out _, replaceInvalidSequences: false);
            length += read;
        }
        while (status == OperationStatus.DestinationTooSmall);
        return length;
    }
}
#endif
