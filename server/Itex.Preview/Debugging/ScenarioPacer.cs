using System.Diagnostics;
using Itex.Preview.Messages;
using Itex.Preview.Running;
using Itex.Runtime;
using Itex.Runtime.Debugging;

namespace Itex.Preview.Debugging;

/// <summary>Plays a scenario slowly enough to be watched: it rests after each input, and shortens a long wait.</summary>
internal sealed class ScenarioPacer
{
    private const double LongestWaitMilliseconds = 3000;

    private static readonly TimeSpan RestAfterInput = TimeSpan.FromMilliseconds(150);
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(30);

    /// <summary>The editor opens the preview at about the time that it starts the debugger.</summary>
    private static readonly TimeSpan TimeToOpenPreview = TimeSpan.FromSeconds(3);

    private readonly Stopwatch real = Stopwatch.StartNew();
    private TimeSpan? lastRun;
    private TimeSpan restsUntil;
    private long? awaitedTime;
    private double slowestSpeed;
    private double target;

    /// <summary>The real time until the next <see cref="Run"/> does not count.</summary>
    public void Interrupt() => lastRun = null;

    /// <summary>Runs a slice, and gives the time until the next; null while the view's clock is stopped.</summary>
    public TimeSpan? Run(ProgramDebugger program, ViewParams view, bool isPreviewOpen)
    {
        var now = real.Elapsed;
        var start = isPreviewOpen || restsUntil > TimeToOpenPreview ? restsUntil : TimeToOpenPreview;
        var isClockStopped = view.Paused || view.IsDesign || view.Speed is not > 0;
        if (isClockStopped || now < start)
        {
            Interrupt();
            return isClockStopped ? null : start - now;
        }

        var played = program.Run.Played;
        var state = program.AdvanceTo(TargetAt(now, program, view.Speed), Pacer.StepsPerSlice);
        if (program.Run.Played != played)
        {
            program.Run.AdvanceTo(program.Simulator.Now, Pacer.StepsPerSlice);
            restsUntil = real.Elapsed + (RestAfterInput / Math.Max(view.Speed, 1));
        }

        return state == RunState.Paused || program.Scenario!.NextTime <= program.Simulator.Now ? TimeSpan.Zero : Tick;
    }

    private long TargetAt(TimeSpan now, ProgramDebugger program, double speed)
    {
        var virtualNow = program.Simulator.Now;
        var next = program.Scenario!.NextTime ?? virtualNow;
        if (next != awaitedTime)
        {
            awaitedTime = next;
            slowestSpeed = (next - virtualNow) / LongestWaitMilliseconds;
        }

        var passed = (now - (lastRun ?? now)).TotalMilliseconds;
        target = lastRun is null ? virtualNow : Math.Min(target + (passed * Math.Max(speed, slowestSpeed)), next);
        lastRun = now;
        return (long)target;
    }
}
