using System.Drawing;
using Itex.Language.Catalogues;
using Itex.Runtime.Display;
using Itex.Runtime.Modules;

namespace Itex.Runtime;

// Touches, keys, pins, encoders and bytes wait for the next advance, which takes each once the program has dealt with the one before.
// A name or number that the module lacks gives a SimulatorException.
public sealed partial class Simulator
{
    /// <summary>What the real-time clock reads.</summary>
    public DateTime Clock
    {
        get => machine.BuiltIns.Dates.Now;
        set => machine.BuiltIns.Dates.Now = value;
    }

    /// <summary>In the program's coordinates: <see cref="Scenes.Scene.Turn"/> gives them for a pixel of the frame.</summary>
    public void TouchDown(int x, int y) => Queue(live => live.Keys.TouchDown(new(x, y)));

    public void TouchMove(int x, int y) => Queue(live => live.Keys.TouchMove(new(x, y)));

    /// <summary>Lets go of the touch or key that is held.</summary>
    public void Release() => Queue(live => live.Keys.Release());

    /// <summary>Holds down a touch or matrix key until <see cref="Release"/>. It must be one that a finger could reach now.</summary>
    public void PressKey(string name)
    {
        var key = machine.Screen.Top?.Components.OfType<KeyComponent>().FirstOrDefault(key => key.Name == name)
            ?? Own<KeyComponent>(name, EntityKinds.Key);
        if (!machine.Keys.IsLive(key))
        {
            var shown = CurrentPage is { } page ? $"'{page}', the page that is shown" : "the screen, since no page is shown";
            throw new SimulatorException(key.State.IsHidden ? $"The key '{name}' is hidden." : $"The key '{name}' is not on {shown}.");
        }

        if (key.IsMatrix)
        {
            Queue(live => live.Keys.PressMatrix(key.Size.Width, key.Size.Height, key));
            return;
        }

        var area = AreaOnScreen(key);
        if (area is not { Width: > 0, Height: > 0 })
        {
            throw new SimulatorException($"The key '{name}' lies off the screen, or has no area.");
        }

        var point = machine.Keys.PointOn(key, area)
            ?? throw new SimulatorException($"The key '{name}' is covered by '{machine.Keys.KeysAt(area.Location)[0].Name}'.");
        TouchDown(point.X, point.Y);
    }

    /// <summary>The key for which <see cref="PressKey"/> presses the same keys as a touch here; null if there is none.</summary>
    public string? KeyAt(Point point)
    {
        var keys = machine.Keys.KeysAt(point);
        return Array.Find(
            keys,
            key => machine.Keys.PointOn(key, AreaOnScreen(key)) is { } own && machine.Keys.KeysAt(own).SequenceEqual(keys))?.Name;
    }

    /// <summary>Joins two pins of the key matrix until <see cref="Release"/>.</summary>
    public void PressMatrix(int firstPin, int secondPin) => Queue(live => live.Keys.PressMatrix(firstPin, secondPin));

    public void SetPin(int pin, bool level)
    {
        Numbered("K", pin);
        Queue(live => live.Pins.Drive(pin, level));
    }

    /// <summary>Takes effect at once.</summary>
    public void SetAdc(int channel, long reading) => lasting.AdcReadings[Numbered("ADC", channel).Number] = reading;

    /// <summary>Adds to the encoder's count, and raises its interrupt once.</summary>
    public void TurnEncoder(int encoder, long steps)
    {
        Numbered("ENC", encoder);
        Queue(live => live.BuiltIns.TurnEncoder(encoder, steps));
    }

    /// <summary>Sends bytes to a port of the module, named in any letter case.</summary>
    public void Send(string port, ReadOnlySpan<byte> bytes)
    {
        var name = PortName(port);
        if (Waiting(name) + bytes.Length > RuntimeLimits.PortBacklog)
        {
            throw new SimulatorException(
                ProgramFaultException.Limit($"The input that waits for {name}", RuntimeLimits.PortBacklog >> 20, "MiB").Message);
        }

        var copy = bytes.ToArray();
        lasting.Report(name, isSent: false, copy, Now);
        lasting.IncomingAt(name).Promised += copy.Length;
        Queue(live =>
        {
            live.BuiltIns.PortOf(name);
            lasting.IncomingAt(name).Deliver(copy);
        });
    }

    /// <summary>Bytes sent to a port that it has not yet taken in. A link should stop reading while there are many.</summary>
    public int Waiting(string port) => lasting.IncomingAt(PortName(port)).Backlog;

    /// <summary>The catalogue's spelling of a port's name.</summary>
    public static string PortName(string name) => Catalogue.FindBuiltIn(name) is { } port && port.Kinds.HasFlag(EntityKinds.Port)
        ? port.Name
        : throw new SimulatorException($"'{name}' is not a port. The ports are {string.Join(", ", AllPorts)}.");

    private static IEnumerable<string> AllPorts =>
        Catalogue.BuiltIns.Where(name => name.Kinds.HasFlag(EntityKinds.Port)).Select(name => name.Name);

    private static BuiltIn Numbered(string family, int number) =>
        Catalogue.BuiltIns.FirstOrDefault(name => name.Family == family && name.Number == number)
            ?? throw new SimulatorException($"The module has no {family}{number}.");

    private Rectangle AreaOnScreen(KeyComponent key) =>
        Rectangle.Intersect(machine.Keys.AreaOf(key), new(0, 0, machine.Module.Width, machine.Module.Height));

    private void Queue(Action<Machine> input)
    {
        // A stopped program handles nothing, but the pins keep their levels for the next power-on.
        if (Error is null)
        {
            lasting.Inputs.Enqueue(input);
        }
        else
        {
            input(machine);
            lasting.ClearIncoming();
        }
    }
}
