namespace Itex.Runtime.Execution;

public enum RunEventKind
{
    /// <summary>An interrupt's handler is about to run. The text is the interrupt's name.</summary>
    Interrupt,

    /// <summary>A command has brought another page to the top. The text is that page's name.</summary>
    Page,

    /// <summary>A command has restarted the module.</summary>
    Reset,
    Note,

    /// <summary>A run-time error has stopped the program.</summary>
    Error,
}

/// <summary>Something that the program has just done, and that its author may want to find again.</summary>
/// <param name="Location">The command that did it, if one did.</param>
public sealed record RunEvent(RunEventKind Kind, string Text, ProgramLocation? Location);
