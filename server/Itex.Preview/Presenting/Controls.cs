using System.Globalization;
using Itex.Preview.Messages;
using Itex.Runtime;

namespace Itex.Preview.Presenting;

/// <summary>The rows of the I/O panel.</summary>
internal static class Controls
{
    /// <summary>No source gives the converter's width. A slider spans ten bits, and grows to hold a larger reading.</summary>
    private const int AdcSpan = 1023;

    public static ValueList<Control> Of(HardwareState hardware) => [.. Inputs(hardware), .. Outputs(hardware)];

    private static IEnumerable<Control> Inputs(HardwareState hardware) =>
    [
        .. hardware.Pins.Where(pin => !pin.IsOutput).Select(pin => Level(pin, "Inputs", ControlKind.Switch)),
        .. hardware.Adcs.Select(adc => new Control(adc.Name, "Inputs", ControlKind.Slider, adc.Value, Math.Max(AdcSpan, adc.Value))),
        .. hardware.Encoders.Select(encoder => new Control(encoder.Name, "Inputs", ControlKind.Encoder, encoder.Value)),
        .. hardware.MatrixKeys.Select(key =>
            new Control(key.Name, "Key matrix", ControlKind.Key, 0, Detail: $"K{key.FirstPin:00}, K{key.SecondPin:00}")),
    ];

    private static IEnumerable<Control> Outputs(HardwareState hardware)
    {
        foreach (var pin in hardware.Pins.Where(pin => pin.IsOutput))
        {
            yield return Level(pin, "Outputs", ControlKind.Lamp);
        }

        foreach (var pwm in hardware.Pwm)
        {
            yield return new($"PWM{pwm.Number}", "Outputs", ControlKind.Meter, pwm.IsActive ? pwm.Duty : 0, 100, Describe(pwm));
        }

        if (hardware.IsBuzzing is { } isOn)
        {
            yield return new("Buzzer", "Outputs", ControlKind.Lamp, isOn ? 1 : 0, Detail: isOn ? "on" : "off");
        }

        yield return new("Backlight", "Outputs", ControlKind.Meter, hardware.Backlight, 100, $"{hardware.Backlight}%");
    }

    private static Control Level(PinState pin, string group, ControlKind kind) =>
        new(pin.Name, group, kind, pin.Level ? 1 : 0, Detail: pin.Level ? "high" : "low");

    private static string Describe(PwmState pwm) =>
        pwm.IsActive ? string.Create(CultureInfo.InvariantCulture, $"duty {pwm.Duty}, cycle {pwm.Cycle}") : "off";
}
