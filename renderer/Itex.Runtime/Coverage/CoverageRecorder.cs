using Itex.Language.Semantics;
using Itex.Runtime.Execution;

namespace Itex.Runtime.Coverage;

/// <summary>Counts what a run reaches. An observer that watches more derives from it.</summary>
/// <param name="counts">For the project that is run.</param>
internal class CoverageRecorder(CoverageCounts counts) : RunObserver
{
    public CoverageCounts Counts { get; } = counts;

    internal override bool Reached(Instruction instruction, Activity activity)
    {
        if (instruction.Command is { } command)
        {
            Counts.Hit(command.Order);
        }

        return false;
    }

    internal override void Branched(BoundCommand command, bool holds) => Counts.Hit(Counts.Map.IndexOfBranch(command, holds));

    internal override void Called(BoundCommand definition) => Counts.Hit(Counts.Map.IndexOfDefined(definition));

    internal override void Showed(BoundCommand definition) => Counts.Hit(Counts.Map.IndexOfDefined(definition));
}
