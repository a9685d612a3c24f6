using System.Globalization;
using System.Text;

namespace Itex.Runtime.Data;

public enum ValueKind : byte
{
    Integer,
    Float,
    Text,

    /// <summary>Text whose characters are bytes, which a port sends as they are.</summary>
    Bytes,
    Array,
}

/// <summary>A number, a text, or the elements of an array.</summary>
public readonly struct Value
{
    private const sbyte AsNeeded = -1;

    // In the bits of a text: its characters are the bytes that a port received.
    private const long ReceivedMark = 1;

    private readonly object? content;
    private readonly long bits;

    // A float's decimals, the digits of a hex number, the bytes in each element of an array, or a text's format: w or m.
    private readonly sbyte width;

    private Value(ValueKind kind, long bits, object? content, int width)
    {
        Kind = kind;
        this.bits = bits;
        this.content = content;
        this.width = (sbyte)width;
    }

    public ValueKind Kind { get; }

    public bool IsNumber => Kind <= ValueKind.Float;

    public ReadOnlySpan<Value> Elements => content as Value[];

    internal int ElementBytes => width;

    /// <summary>How many digits a hex number was written with, which tells a colour with an alpha of 00 from one with none.</summary>
    internal int HexDigits => Kind == ValueKind.Integer ? width : 0;

    /// <summary>A text that is just the bytes that a port received, which <c>%w%</c> and <c>%m%</c> decode.</summary>
    internal bool IsReceived => Kind == ValueKind.Text && bits == ReceivedMark && width == 0;

    /// <summary>For a text with <c>%w%</c> or <c>%m%</c>, the bytes that it gives to a port or an array. Otherwise null.</summary>
    internal byte[]? EncodedBytes => TextEncoding?.GetBytes((string)content!);

    private Encoding? TextEncoding => (Kind, (char)width) switch
    {
        (ValueKind.Text, 'w') => Encoding.BigEndianUnicode,
        (ValueKind.Text, 'm') => Encoding.UTF8,
        _ => null,
    };

    /// <summary>Characters or elements held, as a measure of the work of handling it.</summary>
    internal int Size => content switch
    {
        null => 0,
        string text => text.Length,
        _ => Elements.Length,
    };

    public static Value Of(long number) => new(ValueKind.Integer, number, null, 0);

    public static Value Of(bool truth) => Of(truth ? 1L : 0L);

    public static Value Of(double number, int decimals = AsNeeded) =>
        new(ValueKind.Float, BitConverter.DoubleToInt64Bits(number), null, decimals);

    public static Value Of(string text) => new(ValueKind.Text, 0, text, 0);

    public static Value OfHex(long number, int digits) => new(ValueKind.Integer, number, null, Math.Min(digits, 16));

    public static Value OfBytes(string bytes) => new(ValueKind.Bytes, 0, bytes, 0);

    public static Value OfArray(Value[] elements, int elementBytes = 1) => new(ValueKind.Array, 0, elements, elementBytes);

    internal static Value OfReceived(string bytes) => new(ValueKind.Text, ReceivedMark, bytes, 0);

    /// <summary>A text with <c>%w%</c> or <c>%m%</c>. It stays a text until a port sends it, so it is converted only once.</summary>
    internal static Value OfEncoded(string text, char format, bool isReceived) =>
        new(ValueKind.Text, isReceived ? ReceivedMark : 0, text, format);

    /// <summary>The values one after another, as LOAD joins them. A single value keeps its type and precision.</summary>
    public static Value Join(ReadOnlySpan<Value> values) => values.Length == 1 ? values[0] : Of(Concatenate(values));

    /// <summary>The number, or the number that a text starts with.</summary>
    public Value ToNumber() => Kind switch
    {
        ValueKind.Integer or ValueKind.Float => this,
        ValueKind.Array => Elements.IsEmpty ? default : Elements[0].ToNumber(),
        _ => NumberText.ReadStart(ToString(), out _),
    };

    public double ToDouble() => Kind switch
    {
        ValueKind.Integer => bits,
        ValueKind.Float => BitConverter.Int64BitsToDouble(bits),
        _ => ToNumber().ToDouble(),
    };

    /// <summary>Drops any fraction.</summary>
    public long ToInteger() => Kind switch
    {
        ValueKind.Integer => bits,
        ValueKind.Float => (long)BitConverter.Int64BitsToDouble(bits),
        _ => ToNumber().ToInteger(),
    };

    /// <summary>As a count, position or size: small enough that adding a few of them cannot overflow.</summary>
    internal int ToCount() => (int)Math.Clamp(ToInteger(), -(1 << 28), 1 << 28);

    /// <summary>As the byte methods see it: each element of a numeric array is one byte.</summary>
    internal string ToBuffer() => Elements is [{ IsNumber: true }, ..] ? ValueFormat.Raw(this) : ToString();

    public override string ToString() => Kind switch
    {
        ValueKind.Integer => bits.ToString(CultureInfo.InvariantCulture),
        ValueKind.Float => width == AsNeeded ? NumberText.Short(ToDouble()) : NumberText.Fixed(ToDouble(), width),
        ValueKind.Array => Concatenate(Elements),
        ValueKind.Text when bits == ReceivedMark && TextEncoding is { } encoding =>
            encoding.GetString(Encoding.Latin1.GetBytes((string)content!)),
        _ => (string)content!,
    };

    private static string Concatenate(ReadOnlySpan<Value> values)
    {
        var text = new StringBuilder();
        foreach (var value in values)
        {
            if (text.Append(value.ToString()).Length > RuntimeLimits.TextLength)
            {
                throw ProgramFaultException.Limit("The joined text", RuntimeLimits.TextLength, "characters");
            }
        }

        return text.ToString();
    }
}
