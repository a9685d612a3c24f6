using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Runtime.Data;
using Itex.Runtime.Hardware;
using Itex.Runtime.Ports;
using Itex.Runtime.Scenes;
using Itex.Runtime.Time;

namespace Itex.Runtime.Execution;

/// <summary>All that outlasts a power cycle: the card, the battery-backed parts, and the world around the module.</summary>
internal sealed class Bench(Project project, SimulatorOptions options, Action<PortTraffic> report)
{
    private readonly Dictionary<string, Wire> wires = [];

    public Project Project { get; } = project;

    public SimulatorOptions Options { get; } = options;

    public IMediaMetrics Metrics { get; } = options.Metrics ?? new FixedPitchMetrics(file => Open(project, file));

    public Eeprom Eeprom { get; } = new();

    public RealTimeClock Rtc { get; } = new(options.Clock);

    /// <summary>Null for a pin that nothing drives.</summary>
    public bool?[] PinLevels { get; } = new bool?[Pins.All.Length];

    public Dictionary<int, long> AdcReadings { get; } = [];

    public Queue<Action<Machine>> Inputs { get; } = new();

    public StepMeter Meter { get; } = new();

    public NoteLog Notes { get; } = new();

    public long SceneVersion { get; set; }

    public IEnumerable<string> WiredPorts => wires.Keys;

    public Wire WireOf(string port) => wires.GetValueOrDefault(port) ?? (wires[port] = new());

    public void ClearWires()
    {
        foreach (var wire in wires.Values)
        {
            wire.Bytes.Clear();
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
