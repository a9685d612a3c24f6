using System.Globalization;

namespace Itex.Language.Catalogues;

/// <summary>A port's <c>set</c>, which gives several parameters in one text. Serial ports, SPI and I2C each have their own.</summary>
public static class PortShorthand
{
    private const string Digits = "0123456789";
    private const string CommandMode = "C";

    /// <summary>The parameters that it stands for, with values as in source. Null if it is no <c>set</c> of this port.</summary>
    public static IReadOnlyDictionary<string, string>? Expand(ParameterTable port, string text)
    {
        var set = text.Trim().ToUpperInvariant();
        var values = port.Name switch
        {
            "SPI" => ExpandSpi(set),
            "I2C" => ExpandI2c(set),
            _ => ExpandSerial(set),
        };
        return values is not null && values.All(value => Takes(port, value.Key, value.Value)) ? values : null;
    }

    /// <summary>A text that cannot be read may still be right, so any C in it counts.</summary>
    internal static bool MaySetCommandMode(ParameterTable? port, string text) =>
        port is not null && Expand(port, text) is { } values
            ? values.GetValueOrDefault("rxi") == CommandMode
            : text.Contains(CommandMode, StringComparison.OrdinalIgnoreCase);

    /// <summary>How to write one, as a sentence.</summary>
    internal static string Advice(ParameterTable port) => port.Name switch
    {
        "SPI" => "Give M or S, L or H, and R or F, then perhaps C for command mode and a speed, as in \"SHRC\".",
        "I2C" => "Give C and the address in hex, as in \"C3E\".",
        _ => "Give hundreds of baud, the parity (N, O, E, M or S) and the mode (N, Y or C), as in \"96NC\".",
    };

    private static bool Takes(ParameterTable port, string name, string value) =>
        port.Parameters.Find(name) is { } parameter
        && (parameter.Shape != ParameterShape.Choice || parameter.Choices.Find(value) is not null);

    private static Dictionary<string, string>? ExpandSerial(string set)
    {
        var letters = set.AsSpan().TrimStart(Digits).ToString();
        var hundreds = set[..^letters.Length];
        if (hundreds.Length == 0 || letters.Length > 2)
        {
            return null;
        }

        var values = new Dictionary<string, string> { ["baud"] = hundreds + "00", ["rxi"] = letters.Length == 2 ? letters[1..] : "Y" };
        if (letters.Length > 0)
        {
            values["parity"] = letters[..1];
        }

        return values;
    }

    private static Dictionary<string, string>? ExpandSpi(string set)
    {
        var letters = set.AsSpan().TrimEnd(Digits).ToString();
        if (letters is not (['M' or 'S', _, _] or ['M' or 'S', _, _, 'C']))
        {
            return null;
        }

        var values = new Dictionary<string, string> { ["active"] = letters[..1], ["mode"] = letters[1..3] };
        if (letters[3..] == CommandMode)
        {
            values["rxi"] = CommandMode;
        }

        if (letters != set)
        {
            values["speed"] = set[letters.Length..];
        }

        return values;
    }

    private static Dictionary<string, string>? ExpandI2c(string set)
    {
        if (set is not ['C', .. var hex] || !byte.TryParse(hex, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out _))
        {
            return null;
        }

        return new() { ["active"] = "S", ["rxi"] = CommandMode, ["addr"] = @"\\" + hex };
    }
}
