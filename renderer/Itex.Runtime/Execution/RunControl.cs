namespace Itex.Runtime.Execution;

internal enum PauseCause
{
    StepBudget,
    Position,
    Observer,
    Held,
}

/// <summary>Counts the instructions of a run through all its power cycles, and pauses before one on request.</summary>
internal sealed class RunControl(RunObserver? observer)
{
    public const long NoPosition = long.MaxValue;

    // The observer is not told again of an instruction that the run has paused before.
    private (long Position, Instruction? Instruction) lastReached;

    public RunObserver? Observer { get; } = observer;

    public IRunDebugger? Debugger { get; set; }

    /// <summary>The debugger has stopped the run, whoever asks it to advance.</summary>
    public bool IsHeld { get; set; }

    /// <summary>Null while nobody listens, so that no event is made.</summary>
    public Action<RunEvent>? Listeners { get; set; }

    /// <summary>
    /// How many instructions have begun. Unlike the count of steps, it depends only on the program and its inputs.
    /// </summary>
    public long Position { get; private set; }

    public long PauseAt { get; set; } = NoPosition;

    /// <summary>While it is set, the observer is told of nothing. Only for an advance that begins no instruction.</summary>
    public bool SkipsObserver { get; set; }

    /// <summary>Why the latest advance paused, if it did.</summary>
    public PauseCause Cause { get; set; }

    /// <summary>Counts the instruction as begun, unless the run is to pause before it.</summary>
    public bool TryBegin(Instruction instruction, Activity activity)
    {
        if (Observer is not null && !SkipsObserver && ObserverPauses(Observer, instruction, activity))
        {
            Cause = PauseCause.Observer;
            return false;
        }

        if (Position >= PauseAt)
        {
            Cause = PauseCause.Position;
            return false;
        }

        if (Debugger is { } debugger)
        {
            debugger.Reached(instruction, activity);
            if (Holds())
            {
                return false;
            }
        }

        Position++;
        return true;
    }

    /// <summary>Whether the debugger holds the run now that the instruction has run.</summary>
    public bool HoldsAfter(Instruction instruction, Activity activity)
    {
        Debugger!.Finished(instruction, activity);
        return Holds();
    }

    /// <summary>Whether the run is held, which is then the cause of its pause.</summary>
    public bool Holds()
    {
        if (IsHeld)
        {
            Cause = PauseCause.Held;
        }

        return IsHeld;
    }

    private bool ObserverPauses(RunObserver watcher, Instruction instruction, Activity activity)
    {
        if (lastReached == (Position, instruction))
        {
            return false;
        }

        lastReached = (Position, instruction);
        return watcher.Reached(instruction, activity);
    }
}
