using System.Globalization;
using Itex.LanguageServer.Preview.Messages;
using Itex.Runtime;

namespace Itex.LanguageServer.Preview.Sections;

/// <summary>The rows of the I/O panel.</summary>
internal static class Controls
{
    /// <summary>No source gives the converter's width. A slider spans ten bits, and grows to hold a larger reading.</summary>
    private const int AdcSpan = 1023;

    public static ValueList<Control> Of(HardwareState hardware) =>
    [
        .. hardware.Pins.Where(pin => !pin.IsOutput).Select(pin => Level(pin, "Inputs", "switch")),
        .. hardware.Adcs.Select(adc => new Control(adc.Name, "Inputs", "slider", adc.Value, Math.Max(AdcSpan, adc.Value))),
        .. hardware.Encoders.Select(encoder => new Control(encoder.Name, "Inputs", "encoder", encoder.Value)),
        .. hardware.MatrixKeys.Select(key =>
            new Control(key.Name, "Key matrix", "key", 0, Detail: $"K{key.FirstPin:00}, K{key.SecondPin:00}")),
        .. hardware.Pins.Where(pin => pin.IsOutput).Select(pin => Level(pin, "Outputs", "lamp")),
        .. hardware.Pwm.Select(pwm => new Control($"PWM{pwm.Number}", "Outputs", "meter", pwm.IsActive ? pwm.Duty : 0, 100, Describe(pwm))),
        .. hardware.IsBuzzing is { } isOn
            ? [new("Buzzer", "Outputs", "lamp", isOn ? 1 : 0, Detail: isOn ? "on" : "off")] : Array.Empty<Control>(),
        new("Backlight", "Outputs", "meter", hardware.Backlight, 100, $"{hardware.Backlight}%"),
    ];

    private static Control Level(PinState pin, string group, string kind) =>
        new(pin.Name, group, kind, pin.Level ? 1 : 0, Detail: pin.Level ? "high" : "low");

    private static string Describe(PwmState pwm) =>
        pwm.IsActive ? string.Create(CultureInfo.InvariantCulture, $"duty {pwm.Duty}, cycle {pwm.Cycle}") : "off";
}
