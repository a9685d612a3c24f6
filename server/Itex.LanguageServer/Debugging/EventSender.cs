using System.Diagnostics;
using Itex.Preview.Debugging;

namespace Itex.LanguageServer.Debugging;

/// <summary>Sends the debugger's events as those of the protocol.</summary>
internal sealed class EventSender(Outbox outbox, ClientPlaces places, InitializeArguments client)
{
    public void Send(DebugEvent happened)
    {
        switch (happened)
        {
            case StoppedEvent stop:
                outbox.Raise("stopped", BodyOf(stop));
                break;
            case ContinuedEvent:
                outbox.Raise("continued", new { InspectionRequests.ThreadId, AllThreadsContinued = true });
                break;
            case ValuesChangedEvent when client.SupportsInvalidatedEvent == true:
                outbox.Raise("invalidated", new { Areas = ImmutableArray.Create("variables") });
                break;
            case OutputEvent output:
                outbox.Raise("output", BodyOf(output));
                break;
            case BreakpointChangedEvent change:
                outbox.Raise("breakpoint", new { Reason = "changed", Breakpoint = BreakpointRequests.BodyOf(change.Breakpoint, places) });
                break;
            case EndedEvent end:
                outbox.Raise("exited", new { end.ExitCode });
                outbox.Raise("terminated");
                break;
        }
    }

    private static object BodyOf(StoppedEvent stop) => new
    {
        Reason = NameOf(stop.Reason),
        stop.Description,
        Text = stop.Reason == StopReason.Error ? stop.Description : null,
        InspectionRequests.ThreadId,
        AllThreadsStopped = true,
        HitBreakpointIds = stop.BreakpointIds.IsDefaultOrEmpty ? null : stop.BreakpointIds.ToList(),
    };

    private static string NameOf(StopReason reason) => reason switch
    {
        StopReason.Entry => "entry",
        StopReason.Step => "step",
        StopReason.Pause => "pause",
        StopReason.Breakpoint => "breakpoint",
        StopReason.FunctionBreakpoint => "function breakpoint",
        StopReason.DataBreakpoint => "data breakpoint",
        StopReason.Error => "exception",
        _ => throw new UnreachableException(),
    };

    private static string CategoryOf(OutputKind kind) => kind switch
    {
        OutputKind.Message => "console",
        OutputKind.Problem => "stderr",
        OutputKind.Sent => "stdout",
        _ => throw new UnreachableException(),
    };

    private object BodyOf(OutputEvent output)
    {
        var place = places.PlaceOf(output.Location);
        return new { Category = CategoryOf(output.Kind), Output = output.Text, place?.Source, place?.Line, place?.Column };
    }
}
