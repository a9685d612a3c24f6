using System.Text;
using Itex.Preview.Messages;
using Itex.Preview.Presenting;
using Itex.Runtime;
using Itex.Runtime.Debugging;
using Itex.Runtime.Ports;
using Itex.Runtime.Scenarios;

namespace Itex.Preview.Debugging;

// What the client is told about the program.
internal sealed partial class PreviewDebugger
{
    private const int FailureExitCode = 1;

    private readonly HashSet<(string Message, string? Place)> reportedNotes = [];
    private (Simulator? Of, int Count) notesSeen;
    private RunStop? reportedStop;
    private RunTimeError? reportedError;

    // The latest stop at a check of the scenario, and the place of that check.
    private (RunStop Stop, DebugFrame Frame)? failedCheck;

    private bool StopsAtFailures => StopsOnError && launch is { NoDebug: false };

    public ImmutableArray<DebugFrame> Stack()
    {
        var stop = Program.Stop ?? throw new DebugException(IsRunning);
        if (ReferenceEquals(stop, failedCheck?.Stop))
        {
            return [failedCheck!.Value.Frame];
        }

        var calls = stop.CallStack;
        if (calls.IsEmpty)
        {
            var name = Program.Simulator.Error is null ? "waiting for an input or a timer" : "stopped by a run-time error";
            return [new(1, name, PlaceOfWaiting(), IsCause: true)];
        }

        return [.. calls.Select((call, i) => new DebugFrame(i + 1, call.Name, Locations.Of(call.Location), i == calls.Length - 1))];
    }

    public DebugError? Error()
    {
        if (Program.Stop is not { Cause: StopCause.Error } stop)
        {
            return null;
        }

        var error = Program.Simulator.Error;
        return new(stop.Description!, error?.Caveat, error is { IsLimit: true }) { IsOfScenario = error is null };
    }

    /// <summary>Sends the events for what has happened since the last call.</summary>
    public void Report()
    {
        ReportNotes();
        ReportError();
        var stop = Program.Stop;
        if (!ReferenceEquals(stop, reportedStop))
        {
            ReportChangeOfStop(stop);
        }

        if (stop is not null)
        {
            return;
        }

        // In the preview, the user can switch the module off and on after an error.
        var hasFailedForGood = Program.Simulator.Error is not null && (scenario is not null || !hasPreview);
        if (hasFailedForGood || scenario is { HasEnded: true, HasFailed: true })
        {
            End(message: null, FailureExitCode);
        }
        else if (scenario is { HasEnded: true })
        {
            End("The scenario has passed.");
        }
    }

    /// <summary>An editor keeps the reason for a stop until it is told that the program has left it, even for another stop.</summary>
    private void ReportChangeOfStop(RunStop? stop)
    {
        session!.ShowChange(isStopped: true);
        if (reportedStop is not null)
        {
            send(new ContinuedEvent());
        }

        reportedStop = stop;
        if (stop is not null)
        {
            send(new StoppedEvent(ReasonOf(stop), stop.Description, stop.BreakpointIds));
        }
    }

    /// <summary>The page that is shown, or else the top of the main file. An editor shows no variables for a frame that has no place.</summary>
    private Location PlaceOfWaiting()
    {
        var project = Program.Simulator.Project;
        var page = new Inspector(Program.Simulator).PageName() is { } name ? project.Model.Find(name) : null;
        return page?.Declarations.Select(declaration => declaration.Command).FirstOrDefault() is { } command
            ? Location.Of(command.Document, new(command.Syntax.Span.Start, 0))
            : Location.Of(project.Main, default);
    }

    private StopReason ReasonOf(RunStop stop) => stop.Cause switch
    {
        StopCause.Entry => StopReason.Entry,
        StopCause.Step => StopReason.Step,
        StopCause.Breakpoint when stop.BreakpointIds.All(Breakpoints.IsOnFunction) => StopReason.FunctionBreakpoint,
        StopCause.Breakpoint => StopReason.Breakpoint,
        StopCause.Write => StopReason.DataBreakpoint,
        StopCause.Error => StopReason.Error,
        _ => StopReason.Pause,
    };

    private void ReportError()
    {
        if (Program.Simulator.Error is not { } error || ReferenceEquals(error, reportedError))
        {
            return;
        }

        reportedError = error;
        var place = error.Location is { } location ? $"{location}: " : "";
        send(new OutputEvent(OutputKind.Problem, $"{place}{error.Message}\n", Locations.Of(error.Location)));
        if (StopsAtFailures && Program.Stop is null)
        {
            Program.StopHere(StopCause.Error);
        }
    }

    /// <summary>Each is told once, however often the program goes back past it.</summary>
    private void ReportNotes()
    {
        var simulator = Program.Simulator;
        var first = notesSeen.Of == simulator ? notesSeen.Count : 0;
        notesSeen = (simulator, simulator.Notes.Count);
        foreach (var note in simulator.Notes.Skip(first).Where(note => reportedNotes.Add((note.Message, note.Location?.ToString()))))
        {
            send(new OutputEvent(OutputKind.Message, $"Note: {note.Message}\n", Locations.Of(note.Location)));
        }
    }

    private void ReportSent(PortTraffic traffic) =>
        send(new OutputEvent(OutputKind.Sent, $"{traffic.Port}: {Escaping.Visible(Encoding.Latin1.GetString(traffic.Bytes))}\n"));

    /// <summary>Where somebody is watching, the program stops at a failed check, so that they can go back from it.</summary>
    private void ReportFailure(ScenarioFailure failure)
    {
        var (start, end) = (failure.Span.Start, failure.Span.End);
        var location = new Location(failure.File, new(new(start.Line, start.Character), new(end.Line, end.Character)));
        send(new OutputEvent(OutputKind.Problem, $"{failure.Message}\n", location));
        if (hasPreview && StopsAtFailures && Program.Stop is null)
        {
            Program.StopHere(StopCause.Error, failure.Message);
            failedCheck = (Program.Stop!, new(1, $"step {failure.Step} of the scenario", location, IsCause: true));
        }
    }
}
