namespace Itex.Runtime.Execution;

internal enum PauseCause
{
    StepBudget,
    Position,
    Observer,
}

/// <summary>Counts the instructions of a run through all its power cycles, and pauses before one on request.</summary>
internal sealed class RunControl(RunObserver? observer)
{
    public const long NoPosition = long.MaxValue;

    // The observer is not told again of an instruction that the run has paused before.
    private (long Position, Instruction? Instruction) lastReached;

    public RunObserver? Observer { get; } = observer;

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

        Position++;
        return true;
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
