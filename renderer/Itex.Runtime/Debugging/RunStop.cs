namespace Itex.Runtime.Debugging;

public enum StopCause
{
    /// <summary>The first command of the run.</summary>
    Entry,
    Step,
    Pause,
    Breakpoint,

    /// <summary>Going forward, the command has just written. Going back, it is about to.</summary>
    Write,
    Error,
}

public enum StepKind
{
    /// <summary>To the next command that runs, wherever it is.</summary>
    In,

    /// <summary>Past the functions and files that this command runs, and past other work while it waits.</summary>
    Over,
    Out,
}

/// <summary>Where the debugger holds a program.</summary>
/// <param name="CallStack">Innermost first, and the last says what started the work. Empty if nothing is running.</param>
public sealed record RunStop(StopCause Cause, ImmutableArray<CallFrame> CallStack)
{
    public ImmutableArray<int> BreakpointIds { get; init; } = [];

    /// <summary>A sentence for the user, where the cause says too little.</summary>
    public string? Description { get; init; }
}
