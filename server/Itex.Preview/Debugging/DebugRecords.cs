using Itex.Language.Files;
using Itex.Preview.Messages;

namespace Itex.Preview.Debugging;

// What a DebugSession takes and gives. Lines and columns count from 0.

/// <summary>A request cannot be done. The message is for the user.</summary>
internal sealed class DebugException(string message) : Exception(message);

/// <param name="Program">A source file or a folder of the project. With a scenario it may be null, for the scenario's own project.</param>
internal sealed record DebugLaunch(FilePath? Program)
{
    /// <summary>A file whose steps are the inputs. The session ends with them.</summary>
    public FilePath? Scenario { get; init; }

    public bool StopOnEntry { get; init; }

    /// <summary>Runs without stopping anywhere.</summary>
    public bool NoDebug { get; init; }

    /// <summary>The bytes that ports send are reported as output.</summary>
    public bool ReportsSentBytes { get; init; }
}

/// <param name="Condition">As in an IF, such as <c>count &gt; 3</c>.</param>
/// <param name="HitCount"><c>5</c> (the fifth hit), <c>&gt;5</c>, <c>&gt;=5</c>, <c>&lt;5</c>, <c>&lt;=5</c> or <c>%5</c>.</param>
/// <param name="LogMessage">Is written in place of a stop. A name in braces stands for its value.</param>
internal sealed record BreakpointOptions(string? Condition = null, string? HitCount = null, string? LogMessage = null);

/// <param name="Column">Picks one of the commands in the line. Null for the first.</param>
internal sealed record LineBreakpoint(int Line, int? Column = null, BreakpointOptions? Options = null);

internal sealed record FunctionBreakpoint(string Name, BreakpointOptions? Options = null);

/// <param name="DataId">From <see cref="DataTarget"/>. It is a variable's name, so it holds in a later session too.</param>
internal sealed record DataBreakpoint(string DataId, BreakpointOptions? Options = null);

/// <param name="DataId">Null if writes to it cannot be watched; the description then says why.</param>
internal sealed record DataTarget(string? DataId, string Description);

/// <param name="Problem">Why it will never stop. Null for one that works.</param>
/// <param name="Location">The command at which it stops. Null for a data breakpoint, and where there is no such command.</param>
internal sealed record BreakpointState(int Id, string? Problem, Location? Location);

/// <param name="Id">Its place in the stack, from 1 for the innermost.</param>
/// <param name="IsCause">The last frame, which says what started the work: a key, an interrupt, a loop or start-up.</param>
internal sealed record DebugFrame(int Id, string Name, Location? Location, bool IsCause = false);

/// <param name="Reference">For <see cref="DebugSession.VariablesAsync"/>.</param>
internal sealed record DebugScope(string Name, int Reference);

/// <param name="Reference">For its children, or 0 if it has none.</param>
internal sealed record DebugVariable(string Name, string Value, string? Type = null, int Reference = 0)
{
    /// <summary>How many elements an array has. They can be asked for in pages.</summary>
    public int? Elements { get; init; }

    /// <summary>What to evaluate to get this value again.</summary>
    public string? Expression { get; init; }

    public bool IsReadOnly { get; init; }
}

/// <param name="Caveat">A sentence to show with the message, if the stop is only inferred.</param>
/// <param name="IsLimit">The program passed a limit of the simulator, not of the module.</param>
internal sealed record DebugError(string Message, string? Caveat, bool IsLimit)
{
    /// <summary>The program is well, but a step of its scenario has failed.</summary>
    public bool IsOfScenario { get; init; }
}

internal enum Movement
{
    Continue,
    StepOver,
    StepIn,
    StepOut,
    StepBack,
    ReverseContinue,
}

internal enum StopReason
{
    Entry,
    Step,
    Pause,
    Breakpoint,
    FunctionBreakpoint,
    DataBreakpoint,
    Error,
}

internal enum OutputKind
{
    /// <summary>From the debugger: log messages, notes and results.</summary>
    Message,

    /// <summary>A run-time error, a failed check or a bad condition.</summary>
    Problem,

    /// <summary>Bytes that a port sent.</summary>
    Sent,
}

internal abstract record DebugEvent;

/// <param name="Description">A sentence about the stop, where the reason alone says too little.</param>
internal sealed record StoppedEvent(StopReason Reason, string? Description, ImmutableArray<int> BreakpointIds) : DebugEvent;

/// <summary>The program runs again, though no <see cref="DebugSession.MoveAsync"/> asked for it.</summary>
internal sealed record ContinuedEvent : DebugEvent;

/// <summary>Values have changed while the program is stopped, so what the client shows is out of date.</summary>
internal sealed record ValuesChangedEvent : DebugEvent;

/// <param name="Text">Ends with a line break.</param>
internal sealed record OutputEvent(OutputKind Kind, string Text, Location? Location = null) : DebugEvent;

internal sealed record BreakpointChangedEvent(BreakpointState Breakpoint) : DebugEvent;

/// <summary>The last event. The exit code is 1 after a failed check or a run-time error, and else 0.</summary>
internal sealed record EndedEvent(int ExitCode) : DebugEvent;
