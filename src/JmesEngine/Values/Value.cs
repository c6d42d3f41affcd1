using System.Numerics;
using System.Text;
using JmesEngine.Values.Containers;
using JmesEngine.Values.Scalars;

namespace JmesEngine.Values;

/// <summary>
/// Any JSON value: read from text, viewed in a host's object, or computed. Scalars are not boxed, and text from a
/// document stays UTF-8 until someone asks for a string. The default is null.
/// </summary>
internal readonly partial struct Value
{
    private const int KindMask = 7;

    private readonly object? _reference;
    private readonly long _bits;
    private readonly Form _form;

    private Value(Form form, object? reference, long bits = 0)
    {
        _form = form;
        _reference = reference;
        _bits = bits;
    }

    // The low bits of a form are its kind. It fills its word, since copying a word of which one byte was just written
    // stalls the processor.
    private enum Form : long
    {
        Null = ValueKind.Null,
        Boolean = ValueKind.Boolean,
        Int64 = ValueKind.Number,
        Double = ValueKind.Number + 8,
        BigInteger = ValueKind.Number + 16,
        NumberText = ValueKind.Number + 24,
        String = ValueKind.String,
        Utf8 = ValueKind.String + 8,
        TextView = ValueKind.String + 16,
        ConstantText = ValueKind.String + 24,
        ArrayView = ValueKind.Array,
        ArrayRow = ValueKind.Array + 8,
        ObjectView = ValueKind.Object,
        ObjectRow = ValueKind.Object + 8,
    }

    public static Value Null => default;

    public ValueKind Kind => (ValueKind)((int)_form & KindMask);

    public bool IsNull => _form == Form.Null;

    public bool IsContainer => Kind >= ValueKind.Array;

    /// <summary>False for null, false, and an empty string, array or object. Zero is true.</summary>
    public bool IsTruthy => _form == Form.Boolean ? _bits != 0 : Kind switch
    {
        ValueKind.Null => false,
        ValueKind.Number => true,
        ValueKind.String => IsUtf8 ? Utf8.Length > 0 : GetString().Length > 0,
        _ => !IsEmpty,
    };

    /// <summary>The host's object that this value is a view of, if there is one.</summary>
    public object? Origin => _form switch
    {
        Form.Int64 or Form.Double => _reference,
        Form.BigInteger => ((BigNumber)_reference!).Origin,
        _ => View?.Origin,
    };

    public bool IsView => _form is Form.TextView or Form.ArrayView or Form.ObjectView;

    public View? View => IsView ? (View)_reference! : null;

    /// <summary>Whether this is a string whose text is in <see cref="Utf8"/>.</summary>
    public bool IsUtf8 => _form is Form.Utf8 or Form.ConstantText;

    /// <summary>Whether this is a number whose text, as it was read, is in <see cref="Utf8"/>.</summary>
    public bool IsNumberText => _form == Form.NumberText;

    public ReadOnlySpan<byte> Utf8 => _form == Form.ConstantText
        ? ((ConstantText)_reference!).Utf8
        : new ReadOnlySpan<byte>((byte[])_reference!, (int)(_bits >> 32), (int)_bits);

    /// <summary>Whether this is a string that <see cref="GetString"/> would have to decode.</summary>
    public bool IsOnlyUtf8 => _form == Form.Utf8;

    /// <summary>
    /// This and the next two are false for a number that is still text: call <see cref="Parsed"/> first.
    /// </summary>
    public bool IsInt64 => _form == Form.Int64;

    public bool IsDouble => _form == Form.Double;

    public bool IsInteger => _form is Form.Int64 or Form.BigInteger;

    public static Value From(bool value) => new(Form.Boolean, null, value ? 1 : 0);

    public static Value From(long value, object? origin = null) => new(Form.Int64, origin, value);

    /// <summary>A number, which must be finite.</summary>
    public static Value From(double value, object? origin = null) =>
        new(Form.Double, origin, BitConverter.DoubleToInt64Bits(value));

    public static Value From(BigInteger value, object? origin = null) =>
        value >= long.MinValue && value <= long.MaxValue
            ? From((long)value, origin)
            : new(Form.BigInteger, new BigNumber(value, origin));

    public static Value From(string? value) => value is null ? Null : new(Form.String, value);

    /// <summary>A string held both ways, for a constant that will meet documents and live objects alike.</summary>
    public static Value FromConstant(string value) => CodePoints.IsWellFormed(value)
        ? new(Form.ConstantText, new ConstantText(value, Encoding.UTF8.GetBytes(value)))
        : From(value);

    public static Value From(TextView view) => new(Form.TextView, view);

    public static Value From(ArrayView view) => new(Form.ArrayView, view);

    public static Value From(ObjectView view) => new(Form.ObjectView, view);

    /// <summary>An array that takes the items over: the caller must not change them afterwards.</summary>
    public static Value From(List<Value> items) => From(new ArrayValue(items));

    public static Value FromUtf8(byte[] bytes, int start, int length) =>
        new(Form.Utf8, bytes, ((long)start << 32) | (uint)length);

    /// <summary>A number that keeps its text, which must be a valid JSON number.</summary>
    public static Value FromNumberText(byte[] bytes, int start, int length) =>
        new(Form.NumberText, bytes, ((long)start << 32) | (uint)length);

    public static Value FromRow(ValueKind kind, TokenTape rows, int row) =>
        new(kind == ValueKind.Array ? Form.ArrayRow : Form.ObjectRow, rows, row);

    /// <summary>This value, with the text of a number turned into an integer or a double.</summary>
    public Value Parsed() => IsNumberText ? Numbers.Parse(Utf8) : this;

    /// <summary>A copy of a scalar that does not point into the reader's buffer, which may be reused.</summary>
    public Value Detached() => IsOnlyUtf8 ? From(GetString())
        : IsNumberText ? FromNumberText(Utf8.ToArray(), 0, Utf8.Length)
        : this;

    /// <summary>A number that is still text, as the string of that text.</summary>
    public Value NumberTextAsString() => new(Form.Utf8, _reference, _bits);

    public bool GetBoolean() => _bits != 0;

    public long GetInt64() => _bits;

    public BigInteger GetBigInteger() => IsInt64 ? _bits : ((BigNumber)_reference!).Value;

    /// <summary>The double nearest to any number.</summary>
    public double GetDouble() => _form switch
    {
        Form.Double => BitConverter.Int64BitsToDouble(_bits),
        Form.Int64 => _bits,
        Form.BigInteger => Numbers.ToDouble(GetBigInteger()),
        _ => Parsed().GetDouble(),
    };

    public string GetString() => _form switch
    {
        Form.String => (string)_reference!,
        Form.TextView => ((TextView)_reference!).Text,
        Form.ConstantText => ((ConstantText)_reference!).Text,
        _ => Encoding.UTF8.GetString((byte[])_reference!, (int)(_bits >> 32), (int)_bits),
    };

    private sealed record BigNumber(BigInteger Value, object? Origin);

    private sealed record ConstantText(string Text, byte[] Utf8);
}
