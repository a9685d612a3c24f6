using Itex.Language.Catalogues;
using Itex.Runtime.Data;
using Itex.Runtime.Entities;

namespace Itex.Runtime.Hardware;

/// <summary>The digital pins, their edge counters and the bytes that group them.</summary>
/// <param name="drivenLevels">What the world outside holds each pin at; null for one that nothing drives.</param>
internal sealed class Pins(bool?[] drivenLevels, Interrupts interrupts, SettingContext context) : Setup("KEYIO", context)
{
    public static readonly ImmutableArray<BuiltIn> All = [.. Catalogue.BuiltIns.Where(builtIn => builtIn.Family == "K")];

    private readonly uint[] edges = new uint[All.Length];
    private readonly bool?[] written = new bool?[All.Length];

    /// <summary>
    /// The pins of KA to KE, lowest bit first: KC takes the even ones of the first sixteen and KD the odd. Null for another name.
    /// </summary>
    public static int[]? GroupOf(string name) => name switch
    {
        "KA" => Eight(0, 1),
        "KB" => Eight(8, 1),
        "KC" => Eight(0, 2),
        "KD" => Eight(1, 2),
        "KE" => Eight(16, 1),
        _ => null,
    };

    /// <summary>Where the setup does not say, a pin becomes an output when the program writes to it.</summary>
    public bool IsOutput(int pin) =>
        Has("inp", pin) != true && Has("keyb", pin) != true
            && (written[pin] is not null || (Has("active", pin) == true && Has("inp", pin) == false));

    public bool IsSetUp(int pin) => Has("active", pin) == true && Has("keyb", pin) != true;

    public bool LevelOf(int pin) => IsOutput(pin) ? written[pin] ?? false : drivenLevels[pin] ?? Has("pullup", pin) ?? false;

    /// <summary>The world outside drives a pin.</summary>
    public void Drive(int pin, bool level)
    {
        var before = LevelOf(pin);
        drivenLevels[pin] = level;
        if (LevelOf(pin) != before && level == (Has("edge", pin) ?? true))
        {
            edges[pin]++;
            if (Has("trig", pin) ?? true)
            {
                interrupts.Raise(All[pin].Name);
            }
        }
    }

    /// <summary>Null if the name is not one of the pins'.</summary>
    public Register? Find(BuiltIn name) => name.Family switch
    {
        "K" => new(name, () => Value.Of(LevelOf(name.Number)), values => written[name.Number] = Value.Join(values).ToInteger() != 0),
        "CNTK" => new(name, () => Value.Of(edges[name.Number]), values => edges[name.Number] = (uint)Value.Join(values).ToInteger()),
        _ when GroupOf(name.Name) is { } pins => new(name, () => ReadGroup(pins), values => WriteGroup(pins, Value.Join(values))),
        _ => null,
    };

    private static int[] Eight(int first, int step) => [.. Enumerable.Range(0, 8).Select(bit => first + (bit * step))];

    private Value ReadGroup(int[] pins) => Value.Of(pins.Select((pin, bit) => LevelOf(pin) ? 1 << bit : 0).Sum());

    private void WriteGroup(int[] pins, Value bits)
    {
        for (var bit = 0; bit < pins.Length; bit++)
        {
            written[pins[bit]] = ((bits.ToInteger() >> bit) & 1) != 0;
        }
    }

    private bool? Has(string mask, int pin) => Current.Find(mask) is { } bits ? ((bits.ToInteger() >> pin) & 1) != 0 : null;
}
