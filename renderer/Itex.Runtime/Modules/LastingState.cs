using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Runtime.Entities;
using Itex.Runtime.Execution;
using Itex.Runtime.Hardware;
using Itex.Runtime.Ports;
using Itex.Runtime.Scenes;
using Itex.Runtime.Time;

namespace Itex.Runtime.Modules;

/// <summary>All that outlasts a power cycle: the card, the battery-backed parts, and the world around the module.</summary>
internal sealed class LastingState(
    Project project, SimulatorOptions options, Action<PortTraffic> report, Action<DroppedBytes> reportDropped)
{
    private readonly Dictionary<string, IncomingBytes> incoming = [];

    public Project Project { get; } = project;

    public SimulatorOptions Options { get; } = options;

    public IMediaMetrics Metrics { get; } = options.Metrics ?? new FixedPitchMetrics(file => Open(project, file));

    public Card Card { get; } = new(project);

    public Eeprom Eeprom { get; } = new();

    public RealTimeClock Rtc { get; } = new(options.Clock);

    /// <summary>Null for a pin that nothing drives.</summary>
    public bool?[] PinLevels { get; } = new bool?[Pins.All.Length];

    public Dictionary<int, long> AdcReadings { get; } = [];

    public Queue<Action<Machine>> Inputs { get; } = new();

    public StepMeter Meter { get; } = new();

    public RunControl Control { get; } = new(options.Observer);

    public VariableWatch Variables { get; } = new();

    public NoteLog Notes { get; } = new();

    public long SceneVersion { get; set; }

    public IEnumerable<string> PortsWithInput => incoming.Keys;

    public IncomingBytes IncomingAt(string port) => incoming.GetValueOrDefault(port) ?? (incoming[port] = new(port, reportDropped));

    public void ClearIncoming()
    {
        foreach (var waiting in incoming.Values)
        {
            waiting.DropAll();
        }
    }

    public void Report(string port, bool isSent, byte[] bytes, long time)
    {
        if (bytes.Length > 0)
        {
            report(new(port, isSent, bytes, time));
        }
    }

    private static Stream? Open(Project project, FilePath file)
    {
        try
        {
            return project.Files.Store.OpenRead(file);
        }
        catch (IOException)
        {
            return null;
        }
    }
}
