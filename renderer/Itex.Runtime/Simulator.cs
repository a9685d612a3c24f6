using System.Diagnostics.CodeAnalysis;
using Itex.Language.Projects;
using Itex.Runtime.Commands;
using Itex.Runtime.Execution;
using Itex.Runtime.Modules;
using Itex.Runtime.Ports;

namespace Itex.Runtime;

public enum RunState
{
    /// <summary>The time has come, and all that was due by then has run.</summary>
    Reached,

    /// <summary>The step budget ran out first. Call again to go on: the outcome does not depend on where it paused.</summary>
    Paused,

    /// <summary>A run-time error has stopped the program.</summary>
    Stopped,
}

/// <summary>
/// A module with a project on its card. Nothing runs until <see cref="AdvanceTo"/>, which never blocks; <c>Advance(0)</c> runs start-up.
/// The same calls always give the same results. Use it from one thread at a time.
/// </summary>
public sealed partial class Simulator
{
    // What a restart counts for, so that a program that only ever resets itself is stopped quickly.
    private const int RestartSteps = 5_000;

    private readonly LastingState lasting;
    private Machine machine;

    // The reading of the main file, which a WAIT can hold up long after start-up.
    private Activity mainFile;

    public Simulator(Project project, SimulatorOptions? options = null)
    {
        lasting = new(project, options ?? new(), traffic => Traffic?.Invoke(traffic), bytes => Dropped?.Invoke(bytes));
        lasting.Notes.Added += TellOf;
        PowerOn(now: 0);
    }

    /// <summary>Raised inside the call that moves the bytes.</summary>
    public event Action<PortTraffic>? Traffic;

    /// <summary>Raised when a port does not receive, its buffer is full, or the program has stopped.</summary>
    public event Action<DroppedBytes>? Dropped;

    /// <summary>Raised when the module starts again, after a power cycle or the program's own reset.</summary>
    public event Action? Restarted;

    public Project Project => lasting.Project;

    /// <summary>Virtual milliseconds since the first power-on.</summary>
    public long Now => machine.Clock.Now;

    /// <summary>How many instructions have begun since the first power-on. The same inputs always lead to the same count.</summary>
    public long Position => lasting.Control.Position;

    /// <summary>The module since the latest power-on.</summary>
    internal Machine Machine => machine;

    /// <summary>The work done so far, in the units of a step budget.</summary>
    internal long Steps => lasting.Meter.Total;

    /// <summary>Why the latest advance paused, if it did.</summary>
    internal PauseCause PauseCause => lasting.Control.Cause;

    /// <summary>
    /// When there is next something to do: <see cref="Now"/> if there is work waiting, null if only an input could make any.
    /// </summary>
    public long? NextDue => Error switch
    {
        not null => null,
        _ when machine.Scheduler.HasWork => Now,
        _ => machine.Clock.NextDue,
    };

    /// <summary>Set once the program has stopped, until <see cref="PowerCycle"/>.</summary>
    public RunTimeError? Error => machine.Scheduler.Error;

    /// <summary>In the order that they arose, once for each place. The list only grows.</summary>
    public IReadOnlyList<Note> Notes => lasting.Notes.All;

    public RunState Advance(long milliseconds, long stepBudget = long.MaxValue, CancellationToken cancellation = default) =>
        AdvanceTo(Now + Math.Min(milliseconds, Time.VirtualClock.End), stepBudget, cancellation);

    /// <summary>Takes the waiting inputs, and runs until a virtual time.</summary>
    /// <param name="stepBudget">About how many commands it may run before it pauses; a million take well under a second.</param>
    /// <exception cref="OperationCanceledException">It was cancelled, and can go on later.</exception>
    public RunState AdvanceTo(long time, long stepBudget = long.MaxValue, CancellationToken cancellation = default) =>
        AdvanceUntil(time, RunControl.NoPosition, stepBudget, cancellation);

    /// <summary>As <see cref="AdvanceTo"/>, but it also pauses just before the instruction at a <see cref="Position"/>.</summary>
    internal RunState AdvanceUntil(long time, long position, long stepBudget = long.MaxValue, CancellationToken cancellation = default)
    {
        // An input must come at the same place as in a replay, so even a held run goes as far as its next instruction.
        if (!lasting.Control.SkipsObserver && lasting.Control.Holds())
        {
            return Error is null ? RunState.Paused : RunState.Stopped;
        }

        lasting.Control.PauseAt = position;
        lasting.Control.Cause = PauseCause.StepBudget;
        time = Math.Clamp(time, Now, Math.Max(Now, Time.VirtualClock.End));
        var lastStep = lasting.Meter.Total + Math.Min(stepBudget, long.MaxValue / 2);
        while (true)
        {
            var isSettled = machine.Scheduler.Settle(lastStep, cancellation);
            if (Error is not null)
            {
                return RunState.Stopped;
            }

            if (machine.Scheduler.WantsRestart)
            {
                lasting.Meter.Charge(RestartSteps);
                PowerOn(Now);
            }
            else if (!isSettled)
            {
                return RunState.Paused;
            }
            else if (Now == time)
            {
                return RunState.Reached;
            }
            else
            {
                lasting.Meter.Charge(1);
                lasting.Meter.NoteProgress();
                machine.Clock.MoveTo(Math.Min(time, machine.Clock.NextDue ?? time));
            }
        }
    }

    /// <summary>
    /// Goes as far as the next instruction of this instant. False if there is none.
    /// The observer hears of it at the next advance, which is the one that it can pause.
    /// </summary>
    internal bool AdvanceToNextInstruction()
    {
        lasting.Control.SkipsObserver = true;
        var state = AdvanceUntil(Now, Position);
        lasting.Control.SkipsObserver = false;
        return state == RunState.Paused;
    }

    /// <summary>
    /// Switches off and on. EEPROM variables, the real-time clock, pin levels and ADC readings stay. Start-up runs at the next advance.
    /// </summary>
    public void PowerCycle()
    {
        lasting.ClearIncoming();
        lasting.Meter.NoteProgress();
        PowerOn(Now);
        runAhead = (Now + LongestRunAhead, StepsToRunAhead);
    }

    [MemberNotNull(nameof(machine), nameof(mainFile))]
    private void PowerOn(long now)
    {
        var main = Project.Main;
        machine = new(lasting, now, Blocks.OfText);
        mainFile = machine.Scheduler.Start(new(Blocks.OfFile(main, machine), FrameKind.File, main.Path.Name), Urgency.Background);
        Restarted?.Invoke();
    }

    // A fault in what a caller asked for is the caller's, and does not stop the program.
    private static T ForCaller<T>(Func<T> request)
    {
        try
        {
            return request();
        }
        catch (ProgramFaultException fault)
        {
            throw new SimulatorException(fault.Message);
        }
        catch (NotSimulatedException unknown)
        {
            throw new SimulatorException(unknown.Refusal);
        }
    }
}
