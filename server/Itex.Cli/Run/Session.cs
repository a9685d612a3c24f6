using System.Diagnostics;
using Itex.Cli.Hosting;
using Itex.Cli.Output;
using Itex.Runtime;

namespace Itex.Cli.Run;

/// <summary>Drives the simulator: flat out for a fixed time, or in step with the wall clock until it is stopped.</summary>
internal sealed class Session(Simulator simulator, Connections connections, CancellationToken stop)
{
    private const int StepsPerSlice = 50_000;

    // A busy FOREVER loop is due every millisecond, and waking that often would cost more than running it.
    private const int ShortestSleep = 10;

    private int notesShown;

    public int Run(long? duration)
    {
        if (duration is { } end)
        {
            RunFor(end);
        }
        else
        {
            RunInRealTime();
        }

        if (simulator.Error is not { } error)
        {
            return ExitCode.Success;
        }

        RunReport.Print(error, simulator.Project);
        return ExitCode.Failed;
    }

    private void RunFor(long end)
    {
        if (RunTo(0))
        {
            connections.FeedAllOfStdin(stop);
            RunTo(end);
        }
    }

    private void RunInRealTime()
    {
        var clock = Stopwatch.StartNew();

        // Time is brought up to date before input is taken, so that what arrives after a long sleep is not dated to its start.
        while (RunTo(clock.ElapsedMilliseconds, slices: 1))
        {
            connections.TakeInput();
            if (simulator.NextDue != simulator.Now)
            {
                var sleep = simulator.NextDue is { } due
                    ? (int)Math.Clamp(due - clock.ElapsedMilliseconds, ShortestSleep, int.MaxValue)
                    : Timeout.Infinite;
                connections.WaitForInput(sleep, stop);
            }
        }
    }

    // False once the run is over.
    private bool RunTo(long time, long slices = long.MaxValue)
    {
        while (true)
        {
            var state = simulator.AdvanceTo(time, StepsPerSlice, stop);
            var isOpen = connections.Flush(stop);
            foreach (var note in simulator.Notes.Skip(notesShown).Where(note => note.Kind != NoteKind.StandInFont))
            {
                RunReport.Print(note, simulator.Project);
            }

            notesShown = simulator.Notes.Count;
            if (!isOpen || state != RunState.Paused || --slices == 0)
            {
                return isOpen && state != RunState.Stopped;
            }

            connections.TakeInput(fromStdin: false);
        }
    }
}
