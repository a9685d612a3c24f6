using System.Globalization;
using System.Text;
using Itex.Preview.Messages;
using Itex.Runtime;
using Itex.Runtime.Execution;
using Itex.Runtime.Ports;
using Itex.Runtime.Scenarios;
using Itex.Runtime.Timelines;

namespace Itex.Preview.Tracing;

/// <summary>Says in a few words what happened.</summary>
internal static class TraceEntries
{
    private const int LongestValue = 64;

    public static TraceEntry Of(RunEvent happened) => happened.Kind switch
    {
        RunEventKind.Interrupt => new(TraceKind.Interrupt, $"Interrupt {happened.Text}") { Name = happened.Text },
        RunEventKind.Page => new(TraceKind.Page, $"Page {happened.Text}") { Location = happened.Location, Name = happened.Text },
        RunEventKind.Reset => new(TraceKind.Note, "The program restarts the module") { Location = happened.Location },
        RunEventKind.Note => new(TraceKind.Note, happened.Text) { Location = happened.Location },
        _ => new(TraceKind.Error, happened.Text) { Location = happened.Location },
    };

    public static TraceEntry OfSent(PortTraffic traffic, ProgramLocation? command)
    {
        var start = Encoding.Latin1.GetString(traffic.Bytes, 0, Math.Min(traffic.Bytes.Length, LongestValue + 1));
        return new(TraceKind.Sent, $"{traffic.Port} sends {Clipped(start)}") { Location = command };
    }

    public static TraceEntry Of(TimedInput input) => input.Step switch
    {
        PressStep { Target: var target } => OfPress(target, target.Key ?? input.Key?.Name),
        DragStep => new(TraceKind.Input, "Drag"),
        ReleaseStep => new(TraceKind.Input, "Release"),
        SendStep send => new(TraceKind.Received, string.Join(", ", send.Ports.Select(DescribeReceived))),
        SetStep set => OfSet(set),
        ShowPageStep show => new(TraceKind.Input, $"Go to {show.Page}") { Name = show.Page },
        ClockStep clock => new(TraceKind.Input, $"Set the clock to {clock.Time.ToString(ClockStep.Format, CultureInfo.InvariantCulture)}"),
        PowerCycleStep => new(TraceKind.Input, "Restart"),
        CommandStep commands => new(TraceKind.Input, $"Run {Clipped(commands.Text)}"),
        _ => throw new ArgumentException($"A timeline has no {input.Step.GetType().Name}.", nameof(input)),
    };

    private static TraceEntry OfPress(TouchTarget target, string? key) => key is null
        ? new(TraceKind.Input, string.Create(CultureInfo.InvariantCulture, $"Touch at {target.Point.X}, {target.Point.Y}, on no key"))
        : new(TraceKind.Input, $"Press {key}") { Name = key };

    private static TraceEntry OfSet(SetStep set)
    {
        var changes = set.Values.Select(value => $"{value.Name} to {Clipped(value.Value.Text)}");
        return new(TraceKind.Input, $"Set {string.Join(", ", changes)}") { Name = set.Values.FirstOrDefault()?.Name.Split('.')[0] };
    }

    private static string DescribeReceived(Named<string> port) => $"{port.Name} receives {Clipped(port.Value)}";

    private static string Clipped(string text) => text.Length > LongestValue ? $"{text[..LongestValue]}…" : text;
}
