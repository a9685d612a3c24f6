using Itex.Language.Projects;
using Itex.Runtime.Entities;
using Itex.Runtime.Execution;

namespace Itex.Runtime.Operands;

/// <summary>What is needed to read a command's arguments.</summary>
internal sealed record OperandContext(Project Project, NameTable Names, StepMeter Meter, RunObserver? Observer)
{
    /// <summary>The operands are the debugger's, so reading a port leaves its bytes for the program.</summary>
    public bool OnlyLooks { get; init; }
}
