using System.Globalization;
using Itex.Language.Catalogues;
using Itex.Runtime.Data;
using Itex.Runtime.Display;
using Itex.Runtime.Entities;
using Itex.Runtime.Hardware;
using Itex.Runtime.Modules;
using Itex.Runtime.Operands;

namespace Itex.Runtime.Debugging;

/// <summary>Shows what a program holds, and changes nothing in it. A formula that cannot be read gives a SimulatorException.</summary>
public sealed class Inspector(Simulator simulator)
{
    /// <summary>In the order of their definition.</summary>
    public ImmutableArray<InspectedValue> Variables() => Look(values => values.Machine.Names.All<Variable>().Select(values.Describe));

    /// <summary>The components of the page that is being built, or else of the top page, back to front.</summary>
    public ImmutableArray<InspectedValue> Components() => Look(values => PageOf(values.Machine)?.Components.Select(values.Describe) ?? []);

    /// <summary>The page that <see cref="Components"/> lists.</summary>
    public string? PageName() => PageOf(simulator.Machine)?.Name;

    /// <summary>The clocks, and the hardware that the program uses.</summary>
    public ImmutableArray<InspectedValue> Hardware() => Look(HardwareOf);

    /// <summary>A pin or an encoder changes only when the program has nothing else to do, since it may raise an interrupt.</summary>
    public bool IsQueuedInput(string path) => simulator.Machine.Names.Own(path) is null && Catalogue.FindBuiltIn(path) is { } name
        && (name.Family == "K" || Pins.GroupOf(name.Name) is not null || BuiltInNames.EncoderOf(name) is not null);

    public InspectedValue Evaluate(string text)
    {
        var formula = Formula.Parse(text);
        return simulator.Inspect(machine =>
        {
            var operand = formula.OperandIn(machine);
            if (operand is NameOperand name)
            {
                return new PlaceDescriber(machine).Describe(name.Unfollowed()) with { Name = formula.Text };
            }

            return PlaceDescriber.Describe(formula.Text, operand.Read());
        });
    }

    /// <summary>The elements of an array, the target of a pointer, or the details of a component, a page, a style or a setup.</summary>
    public ImmutableArray<InspectedValue> ChildrenOf(string path, int start, int count)
    {
        var formula = Formula.Parse(path);
        return Look(values =>
            formula.OperandIn(values.Machine) is NameOperand name ? values.ChildrenOf(name.Unfollowed(), start, count) : []);
    }

    private static Page? PageOf(Machine machine) => machine.PageBeingBuilt ?? machine.Screen.Top;

    private static InspectedValue Input(string name, long value, string type) =>
        PlaceDescriber.Describe(name, Value.Of(value)) with { Type = type, Path = name, IsWritable = true };

    private ImmutableArray<InspectedValue> Look(Func<PlaceDescriber, IEnumerable<InspectedValue>> list) =>
        simulator.Inspect(machine => list(new(machine)).ToImmutableArray());

    private IEnumerable<InspectedValue> HardwareOf(PlaceDescriber values)
    {
        var machine = values.Machine;
        var state = simulator.Hardware;
        yield return new("Time", FormattableString.Invariant($"{simulator.Now} ms"), "virtual time since the start");
        yield return new("RTC", simulator.Clock.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture), "real-time clock");
        yield return Input("Backlight", state.Backlight, "percent") with { Path = "SYSTEM.bled" };
        foreach (var pin in state.Pins)
        {
            yield return Input(pin.Name, pin.Level ? 1 : 0, pin.IsOutput ? "output pin" : "input pin") with { IsWritable = !pin.IsOutput };
        }

        foreach (var input in state.Adcs.Concat(state.Encoders))
        {
            yield return Input(input.Name, input.Value, "input");
        }

        foreach (var output in state.Pwm)
        {
            var summary = FormattableString.Invariant($"{(output.IsActive ? "on" : "off")}, cycle {output.Cycle}, duty {output.Duty}");
            yield return new($"PWM{output.Number}", summary, "PWM output");
        }

        if (state.IsBuzzing is { } isBuzzing)
        {
            yield return new("BUZZ", isBuzzing ? "on" : "off", "buzzer");
        }

        foreach (var timer in machine.BuiltIns.Named.Where(name => name.Family == "TIMER").OrderBy(name => name.Number).ToList())
        {
            var register = machine.BuiltIns.Find(timer.Name, EntityKinds.Register)!;
            yield return values.Describe(register) with { Type = "milliseconds left", IsWritable = false };
        }

        foreach (var port in machine.BuiltIns.Ports)
        {
            yield return values.Describe(port) with { Type = "what the next read would give" };
        }
    }
}
