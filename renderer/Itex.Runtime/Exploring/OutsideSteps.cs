using Itex.Language.Catalogues;
using Itex.Runtime.Display;
using Itex.Runtime.Modules;
using Itex.Runtime.Ports;
using Itex.Runtime.Scenarios;

namespace Itex.Runtime.Exploring;

/// <summary>Tells the steps that a person or a host could take from those that only a test can.</summary>
internal static class OutsideSteps
{
    public static bool Allows(ScenarioStep step, Machine machine, bool isPressing) => step switch
    {
        TapStep tap => CanTouch(tap.Target, machine),
        HoldStep hold => CanTouch(hold.Target, machine),
        PressStep press => CanTouch(press.Target, machine),
        DragStep or ReleaseStep => isPressing,
        SendStep send => send.Ports.All(port => FindReceivingPort(port.Name, machine) is not null),
        SetStep set => set.Values.All(value => IsInput(value.Name, machine)),
        WaitStep or ClockStep or PowerCycleStep => true,
        _ => false,
    };

    /// <summary>The ports that take data now. One in command mode is not among them, since a command could do anything.</summary>
    public static IEnumerable<Port> ReceivingPorts(Machine machine) => machine.BuiltIns.Ports.Where(port => port.Framing.Mode == 'Y');

    public static Port? FindReceivingPort(string name, Machine machine) =>
        ReceivingPorts(machine).FirstOrDefault(port => port.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static bool CanTouch(TouchTarget target, Machine machine) =>
        target.Key is null || (machine.Names.Own(target.Key) is KeyComponent key && machine.Keys.IsLive(key));

    private static bool IsInput(string name, Machine machine)
    {
        // A variable of the program may have the name of an input.
        if (machine.Names.Own(name) is not null || Catalogue.FindBuiltIn(name) is not { } builtIn)
        {
            return false;
        }

        return builtIn.Family switch
        {
            "K" => !machine.Pins.IsOutput(builtIn.Number),
            "ADC" => true,
            _ => BuiltInNames.EncoderOf(builtIn) is not null,
        };
    }
}
