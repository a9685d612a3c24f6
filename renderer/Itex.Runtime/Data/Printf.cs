using System.Globalization;

namespace Itex.Runtime.Data;

/// <summary>One conversion of C's printf, on a 32-bit processor, and any text after it.</summary>
internal sealed record Printf(string Flags, int Width, int? Precision, char Conversion, string Suffix)
{
    private const int MaxDigits = 3;

    /// <summary>Reads what follows the percent sign, such as <c>08X</c>; null if it is no conversion.</summary>
    public static Printf? Parse(string spec)
    {
        var rest = spec.AsSpan().TrimStart("-+ #0");
        var flags = spec[..^rest.Length];
        var width = TakeNumber(ref rest);
        int? precision = null;
        if (rest.StartsWith('.'))
        {
            rest = rest[1..];
            precision = TakeNumber(ref rest);
        }

        rest = rest.TrimStart("hlL");
        return rest is [var conversion, ..] && "diuoxXfFeEgGcs".Contains(conversion, StringComparison.Ordinal)
            ? new(flags, width, precision, conversion, rest[1..].ToString())
            : null;
    }

    public string Apply(Value value) => Conversion switch
    {
        's' => Pad("", Cut(value.ToString(), Precision), zeros: false),
        'c' => Pad("", value.IsNumber ? ((char)value.ToInteger()).ToString() : Cut(value.ToString(), 1), zeros: false),
        'd' or 'i' => Whole(Sign(value.ToInteger() < 0), value.ToInteger().ToString(CultureInfo.InvariantCulture).TrimStart('-')),
        'u' or 'o' or 'x' or 'X' => Unsigned((uint)value.ToInteger()),
        _ => Real(value.ToDouble()),
    } + Suffix;

    private static int TakeNumber(ref ReadOnlySpan<char> text)
    {
        var number = 0;
        for (var i = 0; i < MaxDigits && text is [>= '0' and <= '9', ..]; i++, text = text[1..])
        {
            number = (number * 10) + text[0] - '0';
        }

        return number;
    }

    private static string Cut(string text, int? length) => text.Length > length ? text[..length.Value] : text;

    private static (string Mantissa, int Exponent) Scientific(double size, int decimals)
    {
        var parts = size.ToString("e" + decimals.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture).Split('e');
        return (parts[0], int.Parse(parts[1], CultureInfo.InvariantCulture));
    }

    private static string Exponent(int exponent) => exponent.ToString("'e+'00;'e-'00", CultureInfo.InvariantCulture);

    private bool Has(char flag) => Flags.Contains(flag, StringComparison.Ordinal);

    private string Sign(bool negative) => negative switch
    {
        true => "-",
        _ when Has('+') => "+",
        _ when Has(' ') => " ",
        _ => "",
    };

    private string Unsigned(uint number)
    {
        var showsBase = Has('#') && number != 0;
        return Conversion switch
        {
            'u' => Whole("", number.ToString(CultureInfo.InvariantCulture)),
            'o' => Whole(showsBase ? "0" : "", Convert.ToString(number, 8)),
            _ => Whole(showsBase ? "0" + Conversion : "", number.ToString(Conversion.ToString(), CultureInfo.InvariantCulture)),
        };
    }

    private string Whole(string prefix, string digits) => Pad(prefix, digits.PadLeft(Precision ?? 0, '0'), Has('0') && Precision is null);

    private string Real(double number)
    {
        var size = Math.Abs(number);
        var digits = !double.IsFinite(size) ? "inf" : char.ToLowerInvariant(Conversion) switch
        {
            'f' => NumberText.Fixed(size, Precision ?? 6),
            'e' when Scientific(size, Precision ?? 6) is var (mantissa, exponent) => mantissa + Exponent(exponent),
            _ => Shortest(size, Math.Max(1, Precision ?? 6)),
        };
        return Pad(Sign(number < 0), char.IsUpper(Conversion) ? digits.ToUpperInvariant() : digits, Has('0'));
    }

    private string Shortest(double size, int significant)
    {
        var (mantissa, exponent) = Scientific(size, significant - 1);
        var isPlain = exponent >= -4 && exponent < significant;
        var digits = isPlain ? NumberText.Fixed(size, significant - 1 - exponent) : mantissa;
        if (!Has('#') && digits.Contains('.', StringComparison.Ordinal))
        {
            digits = digits.TrimEnd('0').TrimEnd('.');
        }

        return isPlain ? digits : digits + Exponent(exponent);
    }

    private string Pad(string prefix, string body, bool zeros)
    {
        if (Has('-'))
        {
            return (prefix + body).PadRight(Width);
        }

        return zeros ? prefix + body.PadLeft(Math.Max(0, Width - prefix.Length), '0') : (prefix + body).PadLeft(Width);
    }
}
