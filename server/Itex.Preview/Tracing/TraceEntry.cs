using Itex.Preview.Messages;
using Itex.Runtime;

namespace Itex.Preview.Tracing;

/// <summary>One thing that happened in a run.</summary>
/// <param name="Text">It may hold characters that cannot be seen.</param>
internal sealed record TraceEntry(TraceKind Kind, string Text)
{
    public long Id { get; set; }

    /// <summary>In virtual milliseconds.</summary>
    public long Time { get; set; }

    /// <summary>How many inputs the program had had.</summary>
    public int Inputs { get; set; }

    public long Count { get; set; } = 1;

    /// <summary>The command that did it.</summary>
    public ProgramLocation? Location { get; init; }

    /// <summary>The name whose definition is its source, if no command did it.</summary>
    public string? Name { get; init; }
}
