using System.Globalization;

namespace Itex.Runtime.Data;

/// <summary>Converts between numbers and decimal text.</summary>
internal static class NumberText
{
    /// <summary>
    /// Reads up to the first character that cannot belong to a number. The number and the length are 0 if there is no digit,
    /// or if the text starts with anything but a digit or a sign, even a space.
    /// </summary>
    public static Value ReadStart(ReadOnlySpan<char> text, out int length)
    {
        var digits = text is ['+' or '-', ..] ? 1 : 0;
        var point = SkipDigits(text, digits);
        var end = point < text.Length && text[point] == '.' ? SkipDigits(text, point + 1) : point;
        var decimals = Math.Max(0, end - point - 1);
        if (point == 0 || (point == digits && decimals == 0))
        {
            length = 0;
            return Value.Of(0);
        }

        length = decimals == 0 ? point : end;
        return decimals == 0 && long.TryParse(text[..point], CultureInfo.InvariantCulture, out var whole)
            ? Value.Of(whole)
            : Value.Of(double.Parse(text[..length], NumberStyles.Float, CultureInfo.InvariantCulture), Math.Min(decimals, 17));
    }

    /// <summary>The number, if the text is that and nothing else.</summary>
    public static Value? ReadWhole(string text)
    {
        var number = ReadStart(text, out var length);
        return length > 0 && length == text.Length ? number : null;
    }

    /// <summary>Rounded to so many decimals, with no sign on a zero.</summary>
    public static string Fixed(double number, int decimals)
    {
        var text = number.ToString("F" + decimals.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return text[0] == '-' && !text.AsSpan(1).ContainsAnyExcept('0', '.') ? text[1..] : text;
    }

    /// <summary>Up to six decimals, for a result that has no style of its own.</summary>
    public static string Short(double number) => Fixed(number, 6).TrimEnd('0').TrimEnd('.');

    private static int SkipDigits(ReadOnlySpan<char> text, int index)
    {
        while (index < text.Length && char.IsAsciiDigit(text[index]))
        {
            index++;
        }

        return index;
    }
}
