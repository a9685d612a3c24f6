using System.Globalization;
using System.Text;

namespace Itex.Runtime.Data;

/// <summary>The <c>%spec%</c> that stands before a value.</summary>
internal static class ValueFormat
{
    /// <summary>The conversion that a spec, without its percent signs, stands for; null if it is not known.</summary>
    public static Func<Value, Value>? Parse(string spec) => spec switch
    {
        "" or "s" or "S" => value => Value.Of(value.ToString()),
        "r" or "R" => value => Value.OfBytes(Raw(value)),
        "w" or "W" => value => Encoded(value, 'w'),
        "m" or "M" => value => Encoded(value, 'm'),
        ['h' or 'H', .. var width] when IsSmallNumber(width) => Each(Printf.Parse(width + (spec[0] == 'h' ? "x" : "X"))),
        ['f' or 'F', .. var decimals] when IsSmallNumber(decimals) => Each(Printf.Parse(decimals.Length == 0 ? "f" : $".{decimals}f")),
        ['*', .. var printf] => Each(Printf.Parse(printf)),
        _ => null,
    };

    /// <summary>A number in as few bytes as hold it, an array's elements at their full width; high byte first.</summary>
    public static string Raw(Value value)
    {
        if (value.IsNumber)
        {
            var number = value.ToInteger();
            var byteCount = number switch
            {
                >= sbyte.MinValue and <= byte.MaxValue => 1,
                >= short.MinValue and <= ushort.MaxValue => 2,
                _ => 4,
            };
            return BytesOf(number, byteCount);
        }

        return value.Kind == ValueKind.Array
            ? Map(value, element => element.IsNumber ? BytesOf(element.ToInteger(), value.ElementBytes) : element.ToString())
            : value.ToString();
    }

    private static bool IsSmallNumber(string text) =>
        text.Length == 0 || (text.Length <= 2 && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out _));

    private static Func<Value, Value>? Each(Printf? format) => format is null ? null : value => Value.Of(Map(value, format.Apply));

    private static Value Encoded(Value value, char format) => Value.OfEncoded(Map(value, Characters), format, value.IsReceived);

    private static string Characters(Value value) => !value.IsNumber
        ? value.ToString()
        : (Rune.TryCreate(value.ToCount(), out var rune) ? rune : Rune.ReplacementChar).ToString();

    private static string Map(Value value, Func<Value, string> convert)
    {
        if (value.Kind != ValueKind.Array)
        {
            return convert(value);
        }

        var text = new StringBuilder();
        foreach (var element in value.Elements)
        {
            if (text.Append(convert(element)).Length > RuntimeLimits.TextLength)
            {
                throw ProgramFaultException.Limit("The formatted array", RuntimeLimits.TextLength, "characters");
            }
        }

        return text.ToString();
    }

    private static string BytesOf(long number, int count)
    {
        Span<char> bytes = stackalloc char[count];
        for (var i = 0; i < count; i++)
        {
            bytes[i] = (char)(byte)(number >> (8 * (count - 1 - i)));
        }

        return new(bytes);
    }
}
