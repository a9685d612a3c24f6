using Itex.Language.Projects;
using Itex.Runtime.Modules;
using Itex.Runtime.Scenarios;
using Itex.Runtime.Timelines;

namespace Itex.Runtime.Exploring;

/// <summary>What all the trials of a search have in common.</summary>
/// <param name="EndingPlaces">Where long work in one instant has been seen to end by itself.</param>
internal sealed record TrialSetup(
    Project Project, SimulatorOptions Options, ImmutableHashSet<string> EndingPlaces, CancellationToken Cancellation);

/// <summary>One run of a search: a timeline from power-on, which takes only the steps that are possible from outside.</summary>
internal sealed class Trial
{
    // Making the machine and binding each command cost more than the step meter says, and so does finding a key.
    private const long WorkToStart = 5_000;
    private const long WorkForStep = 50;

    private const long WorkInSlice = 5_000;

    // The simulator's own limit takes about a second to reach, which is too long to spend in every run that meets an endless loop.
    private const long WorkBeforeSuspicion = 100_000;

    private readonly TrialSetup setup;
    private readonly TimelineRun run;
    private readonly List<ScenarioStep> steps = [];
    private readonly TrialNotes? notes;

    /// <param name="notes">Null if only the outcome matters.</param>
    public Trial(TrialSetup setup, TrialNotes? notes = null)
    {
        this.setup = setup;
        this.notes = notes;
        run = new(new(setup.Project, setup.Options with { Observer = notes?.Recorder }), new());
        notes?.Begin(Simulator);
        Simulator.Advance(0, cancellation: setup.Cancellation);
        EndStep();
    }

    public Simulator Simulator => run.Simulator;

    public Machine Machine => Simulator.Machine;

    /// <summary>Those that were taken, as they were taken.</summary>
    public IReadOnlyList<ScenarioStep> Steps => steps;

    public RunStop? Stop { get; private set; }

    public long Work => WorkToStart + Simulator.Steps + (WorkForStep * steps.Count);

    public bool IsPressing => run.IsPressing;

    public bool IsOver => Stop is not null || steps.Count >= ExploreLimits.StepsInRun || WorkSinceStartUp >= ExploreLimits.WorkInRun;

    private long WorkSinceStartUp { get; set; }

    public void PlayAll(ReadOnlySpan<ScenarioStep> list)
    {
        foreach (var step in list)
        {
            Play(step);
        }
    }

    /// <summary>False if the step is not possible now.</summary>
    /// <param name="mostWork">A wait or hold is cut short once it has cost this much.</param>
    public bool Play(ScenarioStep step, long mostWork = ExploreLimits.WorkInRun)
    {
        if (IsOver || !OutsideSteps.Allows(step, Machine, IsPressing))
        {
            return false;
        }

        var before = Work;
        try
        {
            steps.Add(Take(step, Math.Min(mostWork, ExploreLimits.WorkInRun - WorkSinceStartUp)));
        }
        catch (SimulatorException)
        {
            // The key is covered by another, or the point is off the screen. Nothing has changed.
            return false;
        }

        WorkSinceStartUp += Work - before;
        EndStep();
        return true;
    }

    private ScenarioStep Take(ScenarioStep step, long mostWork)
    {
        switch (step)
        {
            case TapStep tap:
                Hold(tap.Target, 0, mostWork);
                return step;
            case HoldStep hold:
                var held = Hold(hold.Target, hold.Milliseconds, mostWork);
                return held == hold.Milliseconds ? step : new HoldStep(hold.Target, held);
            case WaitStep wait:
                var waited = Wait(wait.Milliseconds, mostWork);
                return waited == wait.Milliseconds ? step : new WaitStep(waited);
            default:
                Give(step);
                Wait(0, mostWork);
                return step;
        }
    }

    private int Hold(TouchTarget target, int milliseconds, long mostWork)
    {
        Give(new PressStep(target));
        var held = Wait(milliseconds, mostWork);
        if (Stop is null)
        {
            Give(new ReleaseStep());
            Wait(0, mostWork);
        }

        return held;
    }

    private void Give(ScenarioStep step)
    {
        run.Take(step);
        switch (step)
        {
            case PressStep { Target.Key: { } name }:
                notes?.Pressed(name);
                break;
            case PressStep press when notes is not null:
                foreach (var key in Machine.Keys.KeysAt(press.Target.Point))
                {
                    notes.Pressed(key.Name);
                }

                break;
            case PowerCycleStep:
                notes?.PowerCycled();
                break;
        }
    }

    /// <returns>The milliseconds that passed.</returns>
    private int Wait(int milliseconds, long mostWork)
    {
        var (start, firstWork) = (Simulator.Now, Simulator.Steps);
        var end = start + milliseconds;
        var workInInstant = 0L;
        while (Stop is null)
        {
            var before = Simulator.Now;
            if (run.AdvanceTo(end, WorkInSlice, cancellation: setup.Cancellation) != RunState.Paused)
            {
                break;
            }

            workInInstant = Simulator.Now == before ? workInInstant + WorkInSlice : 0;
            if (workInInstant == WorkBeforeSuspicion)
            {
                Suspect();
            }

            if (Simulator.Steps - firstWork >= mostWork)
            {
                end = Simulator.Now;
            }
        }

        NoteError();
        return (int)(Simulator.Now - start);
    }

    private void Suspect()
    {
        var suspicion = RunStop.Suspected(Machine.Scheduler.Current?.CallStack() ?? []);
        if (!setup.EndingPlaces.Contains(suspicion.Place))
        {
            Stop = suspicion;
        }
    }

    private void NoteError()
    {
        if (Simulator.Error is { } error)
        {
            Stop ??= RunStop.At(error, Machine.Meter.IsStuck);
        }
    }

    private void EndStep()
    {
        NoteError();
        notes?.EndStep(steps.Count, Work, hasStopped: Stop is not null);
    }
}
