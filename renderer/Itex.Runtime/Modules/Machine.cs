using Itex.Language.Catalogues;
using Itex.Language.Projects;
using Itex.Runtime.Display;
using Itex.Runtime.Entities;
using Itex.Runtime.Execution;
using Itex.Runtime.Hardware;
using Itex.Runtime.Operands;
using Itex.Runtime.Ports;
using Itex.Runtime.Time;

namespace Itex.Runtime.Modules;

/// <summary>The module from one power-on to the next. It builds the parts, and gives each what it needs of the others.</summary>
internal sealed class Machine : IInputSource
{
    private const int RandomSeed = 1;

    /// <param name="commandsIn">Reads the commands in a line that comes to a port in command mode.</param>
    public Machine(LastingState lasting, long now, Func<string, Machine, Block> commandsIn)
    {
        Lasting = lasting;
        Clock = new(now);
        Scheduler = new(Clock, Meter, lasting.Control, lasting.Notes, this);
        Interrupts = new(Scheduler);
        PageLoops = new(Scheduler);
        BuiltIns = new(this);
        Names = new(BuiltIns.Find, new(Project, Meter));
        Operands = new(Project, Names, Meter, lasting.Control.Observer);
        Library = new(Project, lasting.Metrics, lasting.Options.UsesPlaceholders, Names, Reporter, Meter);
        Settings = new(Module, new(Names, Library), Reporter);
        System = new(Settings);
        Screen = new(Module, System, PageLoops, Clock, Meter, () => lasting.SceneVersion++);
        Components = new(Screen, Names, Library, lasting.Metrics, Scheduler, Meter);
        Pins = new(lasting.PinLevels, Interrupts, Settings);
        Keys = new(Screen, BuiltIns.SetupOf("TOUCH"), Scheduler, Interrupts, Clock);
        PortContext = new(Settings, Interrupts, Meter, Transmit, RunCommands);
        foreach (var port in lasting.PortsWithInput.ToList())
        {
            BuiltIns.PortOf(port);
        }

        lasting.SceneVersion++;

        void Transmit(string port, byte[] bytes) => lasting.Report(port, isSent: true, bytes, Clock.Now);

        Activity RunCommands(string line, string title) =>
            Scheduler.Start(new(commandsIn(line, this), FrameKind.Text, title), Urgency.Handler);
    }

    public LastingState Lasting { get; }

    public Project Project => Lasting.Project;

    public ModuleDefinition Module => Project.Module;

    public StepMeter Meter => Lasting.Meter;

    public RunObserver? Observer => Lasting.Control.Observer;

    public Reporter Reporter => Scheduler.Reporter;

    public VirtualClock Clock { get; }

    public Scheduler Scheduler { get; }

    public Interrupts Interrupts { get; }

    public PageLoops PageLoops { get; }

    public BuiltInNames BuiltIns { get; }

    public NameTable Names { get; }

    public OperandContext Operands { get; }

    public Library Library { get; }

    public SettingContext Settings { get; }

    public SystemSetup System { get; }

    public Screen Screen { get; }

    public ComponentContext Components { get; }

    public Pins Pins { get; }

    public Keys Keys { get; }

    public PortContext PortContext { get; }

    public Random Random { get; } = new(RandomSeed);

    public Page? PageBeingBuilt => PageBodyFrame.PageBeingBuilt(Scheduler);

    bool IInputSource.HasInput => Lasting.Inputs.Count > 0 || BuiltIns.Ports.Exists(port => port.CanPump);

    bool IInputSource.TakeOne()
    {
        foreach (var port in BuiltIns.Ports)
        {
            if (port.Pump())
            {
                return true;
            }
        }

        if (!Lasting.Inputs.TryDequeue(out var input))
        {
            return false;
        }

        input(this);
        return true;
    }
}
