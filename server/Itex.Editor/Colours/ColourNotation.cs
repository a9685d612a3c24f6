using System.Globalization;
using Itex.Language.Catalogues;

namespace Itex.Editor.Colours;

/// <summary>Reads a colour as it is written, and writes another in the same way.</summary>
public static class ColourNotation
{
    /// <summary>Null for text that is no colour.</summary>
    public static uint? Read(string written)
    {
        if (HexDigitsOf(written) is { } digits)
        {
            return digits.Length <= 8 && uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var hex)
                ? Colour.ArgbOf(hex, digits.Length)
                : null;
        }

        return uint.TryParse(written, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? Colour.ArgbOf(number, hexDigits: 0)
            : Catalogue.Colours.Find(written.Trim('"'))?.Argb;
    }

    /// <summary>
    /// The ways to write a colour in place of <paramref name="written"/>, with the author's own first wherever it can say it.
    /// </summary>
    public static IReadOnlyList<string> Spellings(string written, uint argb)
    {
        var (digits, isSolid) = (HexDigitsOf(written), argb >= Colour.Solid);
        var hasAlpha = !isSolid || digits?.Length > Colour.SolidDigits;
        var format = (digits?.Any(char.IsAsciiLetterLower) == true ? "x" : "X") + (hasAlpha ? "8" : "6");
        var hex = (digits is null ? @"\\" : written[..2])
            + (hasAlpha ? argb : argb & ~Colour.Solid).ToString(format, CultureInfo.InvariantCulture);
        var quote = written.StartsWith('"') ? "\"" : "";
        string[] name = Catalogue.Colours.FirstOrDefault(colour => colour.Argb == argb) is { } named ? [quote + named.Name + quote] : [];
        string[] spellings = written switch
        {
            _ when Read(written) == argb => [written, hex, .. name],
            _ when digits is not null => [hex, .. name],
            [>= '0' and <= '9', ..] when isSolid => [(argb & ~Colour.Solid).ToString(CultureInfo.InvariantCulture), hex, .. name],
            _ => [.. name, hex],
        };
        return [.. spellings.Distinct(StringComparer.OrdinalIgnoreCase)];
    }

    private static string? HexDigitsOf(string written) => written is ['\\', '\\', ..] or ['0', 'x' or 'X', ..] ? written[2..] : null;
}
