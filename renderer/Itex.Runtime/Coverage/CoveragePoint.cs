using Itex.Language.Semantics;

namespace Itex.Runtime.Coverage;

public enum CoverageKind
{
    /// <summary>A command began to run.</summary>
    Command,

    /// <summary>A function was called.</summary>
    Function,

    /// <summary>The test of an IF held.</summary>
    Then,

    /// <summary>The test of an IF did not hold, whether or not anything is written for that case.</summary>
    Else,

    /// <summary>The program showed a page.</summary>
    Page,
}

/// <summary>One thing that a run can reach.</summary>
/// <param name="Command">The command itself, or the FUNC, IF or PAGE.</param>
public readonly record struct CoveragePoint(CoverageKind Kind, BoundCommand Command)
{
    public ProgramLocation Location => new(Command.Document, Command.Syntax.Span);

    /// <summary>The name of a function or page, as it is written.</summary>
    public string Name => Command.Syntax.Arguments is [var first, ..] ? Command.Document.Syntax.TextOf(first) : "";
}
