using System.Runtime.InteropServices;

namespace JmesEngine.Values;

internal readonly partial struct Value
{
    /// <summary>The object that it points to. The items of one tape all have the same.</summary>
    public object? Reference => _reference;

    /// <summary>A value with a number in place of its <see cref="Reference"/>, which a list keeps for it.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1)]
    public readonly struct Packed(in Value value, int referenceNumber)
    {
        private readonly long _bits = value._bits;
        private readonly byte _form = (byte)value._form;

        public int ReferenceNumber { get; } = referenceNumber;

        public Value With(object? reference) => new((Form)_form, reference, _bits);
    }
}
