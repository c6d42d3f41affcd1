using JmesEngine.Values;

namespace JmesEngine.Json;

/// <summary>Tells the reader where the items of a large array go.</summary>
internal interface IArraySinks
{
    /// <summary>What takes the items of an array with that selection, and then stands for it.</summary>
    Accumulator For(ISelection array);
}
