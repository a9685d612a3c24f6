using Itex.Language.Catalogues;
using Itex.Language.Projects;
using Itex.Runtime.Entities;
using Itex.Runtime.Hardware;

namespace Itex.Runtime.Modules;

/// <summary>Finds the hardware that a program uses: what its text names, and what it has come to name as it ran.</summary>
internal sealed class HardwareSurvey(Project project)
{
    private readonly HashSet<BuiltIn> named = [.. project.Model.References.Select(reference => reference.BuiltIn).OfType<BuiltIn>()];

    public ImmutableArray<string> Ports(Machine machine) =>
        [.. Used(machine).Select(name => name.Kinds.HasFlag(EntityKinds.Port) ? name.Name : name.Port).OfType<string>().Distinct()];

    public HardwareState State(Machine machine)
    {
        var used = Used(machine).ToList();
        var pins = used.SelectMany(name => name.Family is "K" or "CNTK" ? [name.Number] : Pins.GroupOf(name.Name) ?? []).ToHashSet();
        return new(
            [.. Pins.All.Where(pin => pins.Contains(pin.Number) || machine.Pins.IsSetUp(pin.Number))
                .Select(pin => new PinState(pin.Number, pin.Name, machine.Pins.IsOutput(pin.Number), machine.Pins.LevelOf(pin.Number)))],
            [.. machine.Keys.Live.Where(key => key.IsMatrix).Reverse()
                .Select(key => new MatrixKey(key.Name, key.Size.Width, key.Size.Height))],
            [.. used.Where(name => name.Family == "ADC")
                .Select(adc => new InputState(adc.Number, adc.Name, machine.Lasting.AdcReadings.GetValueOrDefault(adc.Number)))],
            [.. used.Select(name => name.Family == "ENC" ? name.Number : BuiltInNames.EncoderOf(name)).OfType<int>().Distinct().Order()
                .Select(number => new InputState(number, $"ENC{number}VAL", machine.BuiltIns.EncoderCounts.GetValueOrDefault(number)))],
            used.Exists(name => name.Name == "PWM") ? [.. PwmOutputs(machine.BuiltIns.SetupOf("PWM").Current)] : [],
            used.Exists(name => name.Name == "BUZZ") ? machine.BuiltIns.Buzzer.IsOn : null,
            machine.System.Backlight);
    }

    // `active` lists the outputs that are on, as in 12; Y is all of them.
    private static IEnumerable<PwmState> PwmOutputs(Parameters setup)
    {
        var active = setup.Word("active").ToUpperInvariant();
        for (var number = 1; setup.Table.Parameters.Find($"duty{number}") is not null; number++)
        {
            yield return new(
                number,
                active == "Y" || active.Contains((char)('0' + number), StringComparison.Ordinal),
                setup.Find($"cycle{number}")?.ToDouble() ?? 0,
                setup.Find($"duty{number}")?.ToDouble() ?? 0,
                setup.Word($"pol{number}"));
        }
    }

    private IEnumerable<BuiltIn> Used(Machine machine) =>
        Catalogue.BuiltIns.Where(name => named.Contains(name) || machine.BuiltIns.Named.Contains(name));
}
