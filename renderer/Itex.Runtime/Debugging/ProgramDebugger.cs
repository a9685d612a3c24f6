using System.Diagnostics.CodeAnalysis;
using Itex.Runtime.Scenarios;
using Itex.Runtime.Timelines;

namespace Itex.Runtime.Debugging;

/// <summary>
/// Holds a run at its stops, whoever advances it, and moves it between them. To go back is to play the timeline again.
/// Use it from one thread at a time.
/// </summary>
public sealed partial class ProgramDebugger
{
    /// <summary>A pause runs on to the next command if that is due within so many milliseconds.</summary>
    private const long PauseReach = 1000;

    /// <summary>A step does not wait for the wall clock until so many virtual milliseconds have passed.</summary>
    private const long StepReach = 60_000;

    private readonly IDebugTarget target;
    private readonly BreakpointSet breakpoints = new();
    private StopObserver observer;

    // A step that finds no command to stop at ends where the program waits, unless it began there.
    private bool mayStopWhenIdle = true;

    /// <param name="scenario">The source of the inputs, if there is one.</param>
    public ProgramDebugger(IDebugTarget target, TimelineRun run, ScenarioFeed? scenario = null, bool stopsOnEntry = false)
    {
        this.target = target;
        Scenario = scenario;
        Watch(run, hitCounts: []);
        observer.Goal = stopsOnEntry ? new(StopCause.Entry) : null;
        HurriesUntil = run.Simulator.Now;
    }

    /// <summary>Raised with the message of a breakpoint that logs.</summary>
    public event Action<string, ProgramLocation?>? Logged;

    /// <summary>Another one takes its place each time that the program goes back.</summary>
    public TimelineRun Run { get; private set; }

    public Simulator Simulator => Run.Simulator;

    public ScenarioFeed? Scenario { get; private set; }

    /// <summary>Null while the program may run. Each stop is a new object.</summary>
    public RunStop? Stop => observer.Stop;

    /// <summary>When there is next something to do; null if only the user could cause anything.</summary>
    public long? NextDue => new[] { Run.NextDue, Scenario?.NextTime }.Min();

    /// <summary>The virtual time up to which <see cref="Hurry"/> runs; null if it has nothing to do.</summary>
    public long? HurriesUntil { get; private set; }

    private bool IsBeforeInstruction => observer.Position == Simulator.Position && Simulator.Error is null
        && Simulator.Machine.Scheduler.Current?.Top?.Upcoming is { } upcoming && upcoming == observer.Instruction;

    private bool IsAfterWrite => Stop is { Cause: StopCause.Write } && Simulator.Position == observer.Position + 1;

    private long FirstPositionAhead => Math.Max(Simulator.Position, observer.Position + 1);

    public void SetBreakpoints(IEnumerable<Breakpoint> all)
    {
        breakpoints.Replace(all);
        foreach (var breakpoint in breakpoints.All)
        {
            breakpoint.CountsFrom ??= FirstPositionAhead;
        }
    }

    /// <summary>Runs until a virtual time or a stop. It returns early after each step of the scenario.</summary>
    public RunState AdvanceTo(long time, long stepBudget = long.MaxValue)
    {
        var state = Run.AdvanceTo(Math.Min(time, Scenario?.NextTime ?? time), stepBudget);
        if (Stop is null && state == RunState.Reached && Scenario?.NextTime <= Simulator.Now)
        {
            Scenario!.PlayNext();
        }

        return state;
    }

    /// <summary>Runs a slice of the latest movement, as far as that does not wait for the wall clock.</summary>
    public void Hurry(long stepBudget)
    {
        var stepsLeft = stepBudget;
        while (HurriesUntil is { } latest && stepsLeft > 0)
        {
            var goesOn = Stop is null && Simulator.Error is null && Scenario?.HasEnded != true;
            if (!goesOn || NextDue is not { } due || due > latest)
            {
                EndHurry();
                return;
            }

            var stepsBefore = Simulator.Steps;
            AdvanceTo(due, stepsLeft);
            stepsLeft -= Simulator.Steps - stepsBefore + 1;
        }
    }

    /// <summary>Lets the program run on from the stop. After going back, it hurries through what it has done before.</summary>
    public void Continue()
    {
        stepStarts.Clear();
        Release(goal: null, reach: Math.Max(0, Run.Timeline.End - Simulator.Now));
    }

    /// <summary>Lets the program run one step from the stop.</summary>
    public void Step(StepKind kind)
    {
        RememberStepStart();
        mayStopWhenIdle = IsBeforeInstruction || IsAfterWrite;
        if (kind == StepKind.In || !mayStopWhenIdle || observer.Activity is not { } activity)
        {
            Release(new(StopCause.Step), StepReach);
            return;
        }

        var depth = StepGoal.DepthOf(activity);
        Release(new(StopCause.Step, Simulator.Machine, activity, kind == StepKind.Out ? depth - 1 : depth), StepReach);
    }

    /// <summary>Stops at the next command if one is near, and else where the program waits.</summary>
    public void Pause()
    {
        if (Stop is null)
        {
            mayStopWhenIdle = true;
            Release(new(StopCause.Pause), PauseReach);
        }
    }

    /// <summary>Stops a program that has done all that was due, or that has had a run-time error.</summary>
    public void StopHere(StopCause cause, string? description = null)
    {
        var stop = StopAtPresentPlace(cause);
        observer.Hold(stop with { Description = description ?? stop.Description });
    }

    /// <summary>Gives the program an input. A stopped program stays stopped.</summary>
    /// <exception cref="SimulatorException">The step cannot be done now.</exception>
    public void Take(ScenarioStep step)
    {
        target.Take(step);
        FollowInputs();
    }

    /// <summary>
    /// Call it after inputs have come. A power cycle lets a stopped program run again, and an input that has ended
    /// the stopped work, as leaving its page does, moves the stop.
    /// </summary>
    public void FollowInputs()
    {
        if (Stop is null)
        {
            return;
        }

        var isAtCommand = Stop is { Cause: not StopCause.Error, CallStack.IsEmpty: false };
        if (observer.HeldMachine != Simulator.Machine)
        {
            Continue();
        }
        else if (isAtCommand && !IsBeforeInstruction && !IsAfterWrite)
        {
            Land(StopCause.Pause);
        }
    }

    /// <summary>Goes on with a run of another program or another timeline, and lets it run.</summary>
    public void SwitchTo(TimelineRun run, bool keepsScenario)
    {
        Detach();
        Scenario = keepsScenario ? Scenario : null;
        Watch(run, hitCounts: []);
        stepStarts.Clear();
    }

    /// <summary>Lets the program run on for good, with no more stops.</summary>
    public void Detach()
    {
        observer.Release(goal: null);
        observer.Detach();
    }

    [MemberNotNull(nameof(Run), nameof(observer))]
    private void Watch(TimelineRun run, Dictionary<Breakpoint, long> hitCounts)
    {
        Run = run;
        observer = new(run.Simulator, breakpoints, (message, location) => Logged?.Invoke(message, location)) { HitCounts = hitCounts };
        HurriesUntil = null;
        Scenario?.ContinueIn(run);
    }

    private void Release(StepGoal? goal, long reach)
    {
        observer.Release(goal);
        HurriesUntil = Simulator.Now + reach;
    }

    private void EndHurry()
    {
        HurriesUntil = null;
        var waits = Stop is null && Simulator.Error is null && Scenario?.HasEnded != true;
        if (waits && mayStopWhenIdle && observer.Goal is { } goal && goal.TakesAnyCommand(Simulator))
        {
            StopHere(goal.Cause);
        }
    }

    /// <summary>Stops before the next instruction of this instant, and takes its breakpoints as passed.</summary>
    private void Land(StopCause cause)
    {
        if (Simulator.AdvanceToNextInstruction() && Simulator.Machine.Scheduler.Current is { Top.Upcoming: { } upcoming } activity)
        {
            observer.MoveTo(upcoming, activity);
        }

        StopHere(cause);
    }

    private RunStop StopAtPresentPlace(StopCause cause)
    {
        if (Simulator.Error is { } error)
        {
            return new(StopCause.Error, error.CallStack) { Description = error.Message };
        }

        return new(cause, IsBeforeInstruction ? observer.Activity!.CallStack(observer.Instruction!.Location) : []);
    }
}
