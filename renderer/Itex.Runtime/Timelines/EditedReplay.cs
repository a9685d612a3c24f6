using System.Drawing;
using Itex.Runtime.Scenarios;

namespace Itex.Runtime.Timelines;

/// <summary>An input that the edited program could not take.</summary>
/// <param name="Reason">A whole sentence.</param>
public sealed record SkippedInput(TimedInput Input, string Reason);

/// <summary>
/// Gives the inputs that one run has had to a run of the edited program, which puts them on a timeline of its own.
/// A touch goes to the key that it pressed, wherever that is now.
/// </summary>
/// <param name="run">One that has not yet started, on an empty timeline.</param>
/// <param name="shortensWaits">No wait between two inputs is longer than <see cref="ShortWait"/>, unless a key is held.</param>
public sealed class EditedReplay(TimelineRun earlier, TimelineRun run, bool shortensWaits)
{
    /// <summary>The work that a replay may take. An edit must be shown while its author still looks.</summary>
    public const int MostSteps = 2_000_000;

    /// <summary>In virtual milliseconds. It lets a program that reads its inputs each second see every one.</summary>
    public const int ShortWait = 2000;

    /// <summary>Giving an input costs about as much as this many commands.</summary>
    private const int StepsPerInput = 20;

    private readonly Simulator simulator = run.Simulator;
    private int next;

    // When the last input came in the earlier run, and when it came in this one.
    private long earlierTime;
    private long ownTime;

    // How far the finger that is down lies from where it lay in the earlier run.
    private Size fingerShift;

    public bool ShortensWaits => shortensWaits;

    public bool IsTooLong => Work > MostSteps;

    /// <summary>The program has had an input since it was switched on.</summary>
    public bool HasGivenInput { get; private set; }

    /// <summary>A run-time error has kept the program from some of the earlier run.</summary>
    public bool WasStopped { get; private set; }

    public SkippedInput? FirstSkipped { get; private set; }

    public int SkippedCount { get; private set; }

    private long Work => WorkOf(simulator, next);

    /// <summary>Whether a program as busy as this one was would take too long to play it all again.</summary>
    public static bool WouldBeTooLong(TimelineRun earlier) => WorkOf(earlier.Simulator, earlier.Played) > MostSteps;

    /// <summary>Plays a slice. True once it has come as far as the earlier run is now, or is too long.</summary>
    public bool Continue(long stepBudget)
    {
        var lastStep = Work + stepBudget;
        while (!IsTooLong)
        {
            var input = next < earlier.Played ? earlier.Timeline.Inputs[next] : null;
            var cameBeforeStartUp = input is { Position: 0 };
            if (!cameBeforeStartUp && !WaitFor(input?.Time ?? earlier.Simulator.Now, lastStep - Work))
            {
                return IsTooLong;
            }

            if (input is null)
            {
                MakeUpForShortWaits();
                return true;
            }

            Give(input);
            HasGivenInput |= !cameBeforeStartUp && !WasStopped;
            earlierTime = input.Time;
            ownTime = simulator.Now;
            next++;
        }

        return true;
    }

    private static long WorkOf(Simulator simulator, int inputs) => simulator.Steps + ((long)inputs * StepsPerInput);

    /// <summary>False if the budget ran out first.</summary>
    private bool WaitFor(long timeInEarlierRun, long stepBudget)
    {
        var wait = timeInEarlierRun - earlierTime;
        if (shortensWaits && !run.IsPressing)
        {
            wait = Math.Min(wait, ShortWait);
        }

        var state = run.AdvanceTo(ownTime + wait, stepBudget);
        WasStopped |= state == RunState.Stopped;
        return state != RunState.Paused;
    }

    private void MakeUpForShortWaits()
    {
        if (simulator.Now < earlier.Simulator.Now && shortensWaits)
        {
            run.Take(new ClockStep(earlier.Simulator.Clock));
        }
    }

    private void Give(TimedInput input)
    {
        var needsRunningProgram = input.Step is PressStep or SendStep or ShowPageStep;
        if (needsRunningProgram && (input.WasIgnored || simulator.Error is not null))
        {
            return;
        }

        try
        {
            if (StepFor(input) is { } step)
            {
                run.Take(step);
            }
        }
        catch (SimulatorException refusal)
        {
            FirstSkipped ??= new(input, refusal.Message);
            SkippedCount++;
        }
    }

    /// <summary>Null for an input that would now mean nothing, or something that its author did not mean.</summary>
    private ScenarioStep? StepFor(TimedInput input)
    {
        switch (input.Step)
        {
            case PressStep { Target.Key: null } press:
                return Touch(press.Target.Point, input.Key);
            case DragStep or ReleaseStep when !run.IsPressing:
                return null;
            case DragStep drag:
                return new DragStep(OnScreen(drag.To + fingerShift));
            case ShowPageStep show:
                simulator.RunPastSplash(show.Page);
                return show;
            default:
                return input.Step;
        }
    }

    private PressStep? Touch(Point point, TouchedKey? key)
    {
        fingerShift = Size.Empty;
        if (key is null)
        {
            // A key that has been moved under a stray touch must not be pressed by it.
            return TouchedKey.At(point, simulator) is null ? new(new(null, point)) : null;
        }

        var found = key.FindIn(simulator, point);

        // The edit may have made a splash screen longer.
        if (found is null && key.Page is not null && simulator.RunPastSplash(key.Page))
        {
            found = key.FindIn(simulator, point);
        }

        var place = found ?? throw new SimulatorException($"The key '{key.Name}' cannot be pressed there any more.");
        fingerShift = (Size)place - (Size)point;
        return new(new(null, place));
    }

    private Point OnScreen(Point point)
    {
        var module = simulator.Project.Module;
        return new(Math.Clamp(point.X, 0, module.Width - 1), Math.Clamp(point.Y, 0, module.Height - 1));
    }
}
