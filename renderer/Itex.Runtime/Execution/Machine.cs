using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Text;
using Itex.Runtime.Display;
using Itex.Runtime.Entities;
using Itex.Runtime.Hardware;
using Itex.Runtime.Time;

namespace Itex.Runtime.Execution;

/// <summary>The module from one power-on to the next.</summary>
internal sealed class Machine
{
    private const int RandomSeed = 1;

    public Machine(Bench bench, long now)
    {
        Bench = bench;
        Clock = new(now);
        Scheduler = new(this);
        Interrupts = new(Scheduler);
        PageLoops = new(Scheduler);
        Screen = new(this);
        System = new(this);
        Pins = new(this);
        Keys = new(this);
        Library = new(this);
        BuiltIns = new(this);
        Names = new(BuiltIns.Find);
        System.Changed += () => Screen.SetBacklight(System.Backlight);
        foreach (var port in bench.WiredPorts.ToList())
        {
            BuiltIns.PortOf(port);
        }

        bench.SceneVersion++;
        var main = bench.Project.Main;
        MainFile = Scheduler.Start(new(Block.OfFile(main, this), FrameKind.File, main.Path.Name), Urgency.Background);
    }

    /// <summary>The reading of the main file, which a WAIT can hold up long after start-up.</summary>
    public Activity MainFile { get; }

    public Bench Bench { get; }

    public ModuleDefinition Module => Bench.Project.Module;

    public StepMeter Meter => Bench.Meter;

    public VirtualClock Clock { get; }

    public Scheduler Scheduler { get; }

    public Interrupts Interrupts { get; }

    public PageLoops PageLoops { get; }

    public Screen Screen { get; }

    public SystemSetup System { get; }

    public Pins Pins { get; }

    public Keys Keys { get; }

    public Library Library { get; }

    public BuiltInNames BuiltIns { get; }

    public NameTable Names { get; }

    public Random Random { get; } = new(RandomSeed);

    /// <summary>Adds a note at the command that is running.</summary>
    public void Note(NoteKind kind, string message) => Bench.Notes.Add(new(kind, message, Scheduler.Here));

    /// <summary>Stops the program, unless the system setup's <c>ignore</c> covers the fault.</summary>
    public void Tolerate(ProgramFaultException fault) =>
        Note(NoteKind.Ignored, System.Ignores(fault) ? $"Ignored: {fault.Message}" : throw fault);

    /// <summary>Runs text from a port in command mode.</summary>
    public Activity RunLine(string text, string name) =>
        Scheduler.Start(new(Block.OfText(text, this), FrameKind.Text, name), Urgency.Handler);

    /// <summary>
    /// What to throw for a name that is not in the table. One that may be a built-in that we lack skips the command instead.
    /// </summary>
    public Exception Undefined(string name, bool maySkip = true)
    {
        if (Bench.Project.Model.Find(name) is { Declaration: var declaration })
        {
            var place = new ProgramLocation(declaration.Document, declaration.Span);
            return new ProgramFaultException(
                $"'{name}' does not exist at this point: its definition at {place} has not run, or it was deleted.");
        }

        Meter.Charge(Names.Count);
        var meant = Names.Spellings.FirstOrDefault(own => own.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? NearMiss.Find(name, Names.Spellings.Concat(Catalogue.BuiltIns.Spellings));
        if (maySkip && meant is null && Catalogue.Colours.Find(name) is not null)
        {
            return new NotSimulatedException($"The colour {Wording.Quote(name)} outside a style");
        }

        var isPastSeries = name.AsSpan().TrimEnd("0123456789").ToString() is var family && family != name
            && Catalogue.FindBuiltIn(family + "1") is { Family: not null, Evidence: Evidence.Documented };
        var mayBeBuiltIn = Bench.Project.Config.Known.Names.Contains(name) || Bench.Project.Model.Unknowns.IsInUncheckedText(name)
            || (meant is null && !isPastSeries && name.Any(char.IsUpper) && !name.Any(char.IsLower));
        return maySkip && mayBeBuiltIn
            ? new NotSimulatedException($"{Wording.Quote(name)}, which is neither defined nor in the catalogue,")
            : new ProgramFaultException($"{Wording.Quote(name)} is not defined.{(meant is null ? "" : $" Did you mean '{meant}'?")}");
    }
}
