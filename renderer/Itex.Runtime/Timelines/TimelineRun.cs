using Itex.Runtime.Execution;
using Itex.Runtime.Scenarios;

namespace Itex.Runtime.Timelines;

/// <summary>
/// A simulator on a timeline. As it advances, it gets the inputs that the timeline has already; a new input is added to them.
/// To go back, put a new simulator on the same timeline.
/// </summary>
/// <param name="simulator">One that has not yet started.</param>
public sealed class TimelineRun(Simulator simulator, Timeline timeline)
{
    /// <summary>The work of the longest run that is played again. It takes some seconds.</summary>
    public const int MostStepsToPlayAgain = 50_000_000;

    private readonly ScenarioActor actor = new(simulator);

    /// <summary>Raised for each input that the program has got, whether new or played again.</summary>
    public event Action<TimedInput>? Given;

    public Simulator Simulator { get; } = simulator;

    public Timeline Timeline { get; } = timeline;

    /// <summary>How many of the timeline's inputs the program has had.</summary>
    public int Played { get; private set; }

    public bool IsPressing => actor.IsPressing;

    /// <summary>Whether the timeline holds inputs that the program has not yet had.</summary>
    public bool HasInputsAhead => Played < Timeline.Inputs.Count;

    /// <summary>Whether the module is switched off and on in one of those inputs.</summary>
    public bool HasPowerCycleAhead => Timeline.Inputs.Skip(Played).Any(input => input.Step is PowerCycleStep);

    /// <summary>Once it has done more steps than this, the run is not played again.</summary>
    public long StepLimit { get; set; } = MostStepsToPlayAgain;

    /// <summary>Why no other run can come to where this one is; null if one can.</summary>
    public string? WhyNotReplayable => this switch
    {
        { Timeline.IsFull: true } => "This run has had more inputs than its timeline keeps, so it cannot be played again.",
        _ when Simulator.Steps > StepLimit => "This run has done so much work that playing it again would take too long.",
        _ => null,
    };

    /// <summary>As <see cref="Simulator.NextDue"/>, but the timeline's next input counts too.</summary>
    public long? NextDue => HasInputsAhead ? Math.Min(Timeline.Inputs[Played].Time, Simulator.NextDue ?? long.MaxValue) : Simulator.NextDue;

    /// <summary>Runs until a virtual time, as <see cref="Simulator.AdvanceTo"/> does, and gives the inputs that lie on the way.</summary>
    /// <param name="position">It also pauses just before this instruction, once the inputs that came there have been given.</param>
    /// <exception cref="SimulatorException">An input does not apply to this program. The next call goes on after it.</exception>
    public RunState AdvanceTo(
        long time, long stepBudget = long.MaxValue, long position = RunControl.NoPosition, CancellationToken cancellation = default) =>
        AdvanceTo(new Moment(time, position), stepBudget, cancellation);

    /// <summary>Runs all the way to a moment. Neither the observer's pauses nor an error that a power cycle ended hold it up.</summary>
    /// <exception cref="SimulatorException">An input does not apply to this program. The next call goes on after it.</exception>
    public void PlayTo(Moment moment, CancellationToken cancellation = default)
    {
        var goesOn = true;
        while (goesOn)
        {
            var before = (Played, IsRunning: Simulator.Error is null);
            goesOn = AdvanceTo(moment, long.MaxValue, cancellation) switch
            {
                RunState.Paused => Simulator.PauseCause == PauseCause.Observer,
                RunState.Stopped => before.IsRunning || Played > before.Played,
                _ => false,
            };
        }
    }

    /// <summary>Gives the program a new input now. Whatever the timeline held after this moment is forgotten.</summary>
    /// <param name="step">A step that takes no time.</param>
    /// <exception cref="SimulatorException">The step cannot be done now, and the timeline is as it was.</exception>
    public void Take(ScenarioStep step)
    {
        // A step budget may have run out anywhere, but a replay can only find the start of an instruction again.
        var isAtWork = Simulator.AdvanceToNextInstruction();
        var input = new TimedInput(Simulator.Now, step)
        {
            Position = isAtWork ? Simulator.Position : null,
            Key = step is PressStep { Target: { Key: null } touch } ? TouchedKey.At(touch.Point, Simulator) : null,
            WasIgnored = Simulator.Error is not null,
        };
        actor.Act(step);
        ForgetFuture();
        if (Timeline.TryAdd(input))
        {
            Played++;
        }

        Given?.Invoke(input);
    }

    /// <summary>Ends the timeline here.</summary>
    public void ForgetFuture() => Timeline.CutBack(Played, Simulator.Now);

    private RunState AdvanceTo(Moment moment, long stepBudget, CancellationToken cancellation)
    {
        var firstStep = Simulator.Steps;
        while (true)
        {
            var next = NextInputUpTo(moment);
            var wasRunning = Simulator.Error is null;
            var stepsLeft = stepBudget - (Simulator.Steps - firstStep);
            var pauseAt = Math.Min(moment.Position, next?.Position ?? RunControl.NoPosition);
            var state = Simulator.AdvanceUntil(next?.Time ?? moment.Time, pauseAt, stepsLeft, cancellation);
            Timeline.ExtendTo(Simulator.Now);
            var hasJustStopped = wasRunning && state == RunState.Stopped;
            if (next is null || hasJustStopped || !IsDue(next, state))
            {
                return state;
            }

            Played++;
            actor.Act(next.Step, cancellation);
            Given?.Invoke(next);
        }
    }

    private TimedInput? NextInputUpTo(Moment moment)
    {
        var isWithin = HasInputsAhead && Played < moment.Inputs && Timeline.Inputs[Played].Time <= moment.Time;
        return isWithin ? Timeline.Inputs[Played] : null;
    }

    private bool IsDue(TimedInput input, RunState state) => state switch
    {
        RunState.Paused => Simulator.PauseCause == PauseCause.Position && Simulator.Position >= input.Position,
        _ => Simulator.Now >= input.Time,
    };
}
