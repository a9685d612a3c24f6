using Itex.Language.Catalogues;
using Itex.Runtime.Data;
using Itex.Runtime.Entities;
using Itex.Runtime.Hardware;
using Itex.Runtime.Ports;
using Itex.Runtime.Time;

namespace Itex.Runtime.Modules;

/// <summary>Ties each built-in name of the catalogue to the part of the module that it stands for, when it is first used.</summary>
internal sealed class BuiltInNames(Machine machine)
{
    private readonly Dictionary<string, Entity> entities = [];
    private readonly Dictionary<string, Setup> setups = [];
    private readonly long poweredOn = machine.Clock.Now;

    /// <summary>Those that have been looked up.</summary>
    public HashSet<BuiltIn> Named { get; } = [];

    public List<Port> Ports { get; } = [];

    public RunTimeCounters Counters { get; } = new(machine.Clock, machine.Interrupts.Raise);

    public ClockRegisters Dates { get; } = new(machine.Clock, machine.Lasting.Rtc, () => machine.Interrupts.Raise("RTA"));

    public Buzzer Buzzer { get; } = new(machine.Clock);

    public Dictionary<int, long> EncoderCounts { get; } = [];

    /// <summary>The encoder whose count this is.</summary>
    public static int? EncoderOf(BuiltIn name) => name.Name is ['E', 'N', 'C', var digit, 'V', 'A', 'L'] ? digit - '0' : null;

    public Entity? Find(string name, EntityKinds wanted)
    {
        if (Catalogue.FindBuiltIn(name) is not { } builtIn)
        {
            return null;
        }

        Named.Add(builtIn);

        // TOUCH is both a setup and a key style.
        var isStyle = (builtIn.Kinds & EntityKinds.Style) != 0 && (builtIn.Kinds & wanted & EntityKinds.Setup) == 0;
        if (builtIn.IsSimulated && builtIn.Kinds.HasFlag(EntityKinds.Setup) && !isStyle)
        {
            return SetupOf(builtIn.Name);
        }

        return entities.GetValueOrDefault(builtIn.Name) ?? (entities[builtIn.Name] = isStyle ? StyleOf(builtIn) : Create(builtIn));
    }

    public Setup SetupOf(string name) => name switch
    {
        "SYSTEM" => machine.System,
        "KEYIO" => machine.Pins,
        _ => setups.GetValueOrDefault(name) ?? (setups[name] = NewSetup(name)),
    };

    public Port PortOf(string name) => (Port)SetupOf(name);

    public void TurnEncoder(int number, long steps)
    {
        if (steps != 0)
        {
            EncoderCounts[number] = EncoderCounts.GetValueOrDefault(number) + steps;
            machine.Interrupts.Raise($"ENC{number}");
            machine.Interrupts.Raise("ENC");
        }
    }

    private Setup NewSetup(string name)
    {
        if (!Catalogue.FindBuiltIn(name)!.Kinds.HasFlag(EntityKinds.Port))
        {
            return new(name, machine.Settings);
        }

        Ports.Add(new(name, machine.Lasting.IncomingAt(name), machine.PortContext));
        return Ports[^1];
    }

    private Style StyleOf(BuiltIn name)
    {
        var table = Catalogue.StyleTypes.First(type => (type.Kind & name.Kinds) != 0);
        var style = new Style(name.Name, new(table, machine.Module), machine.Settings, machine.Screen.Pending)
        {
            MakesConstants = name.IsReadOnly,
        };
        foreach (var (parameter, value) in name.Settings)
        {
            style.Set(table.Parameters.Find(parameter)!, Value.Of(value));
        }

        return style;
    }

    private Entity Create(BuiltIn name) => name switch
    {
        { IsSimulated: false } => new Unsimulated(name.Name, name.Kinds, name.Name),
        { Kinds: EntityKinds.LibraryFont } => machine.Library.Fonts.BuiltIn(name.Name),
        { Name: "THIS_PAGE" } => new PageAlias(name, () => machine.PageBeingBuilt ?? machine.Screen.Top),
        { Name: "PREV_PAGE" } =>
            new PageAlias(name, () => machine.Names.Own(machine.Screen.Previous ?? "") as Display.Page ?? machine.Screen.Top),
        _ when (name.Kinds & ~(EntityKinds.InterruptSource | EntityKinds.ResetTarget)) == 0 => new Keyword(name),
        _ => (Entity?)RegisterOf(name) ?? new Unsimulated(name.Name, name.Kinds, name.Name),
    };

    private Register? RegisterOf(BuiltIn name) => name switch
    {
        { Name: "ON" } => new(name, () => Value.Of(Buzzer.On)),
        { Name: "OFF" or "FOREVER" } => new(name, () => Value.Of(0)),
        { Name: "TOUCHX" } => new(name, () => Value.Of(machine.Keys.LastTouch.X)),
        { Name: "TOUCHY" } => new(name, () => Value.Of(machine.Keys.LastTouch.Y)),
        { Name: "BUZZ" } => new(name, () => Value.Of(Buzzer.IsOn), Buzzer.Load),
        { Name: "CNTRUN" } => new(name, () => Value.Of(machine.Clock.Now - poweredOn)),
        { Name: ['V', 'E', 'R', 'S', '_', ..] } => new(name, () => Value.Of("simulator")),
        { Family: "ADC" } => new(name, () => Value.Of(machine.Lasting.AdcReadings.GetValueOrDefault(name.Number)))
        {
            Setup = SetupOf(name.Setup!),
        },
        { Family: "TIMER" } when new Time.Timer(machine.Clock, () => machine.Interrupts.Raise(name.Name)) is var timer =>
            new(name, timer.Read, timer.Load),
        _ when EncoderOf(name) is { } number =>
            new(
                name,
                () => Value.Of(EncoderCounts.GetValueOrDefault(number)),
                values => EncoderCounts[number] = Value.Join(values).ToInteger()),
        _ when Counters.Reader(name.Name) is { } read =>
            new(name, read, values => Counters.Set(name.Name, Value.Join(values).ToCount())),
        _ => Dates.Find(name) ?? machine.Pins.Find(name),
    };
}
