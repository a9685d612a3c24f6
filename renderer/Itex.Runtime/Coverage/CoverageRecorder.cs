using Itex.Language.Semantics;
using Itex.Runtime.Execution;

namespace Itex.Runtime.Coverage;

/// <summary>Counts what a run reaches. An observer that watches more derives from it.</summary>
/// <param name="counts">For the project that is run.</param>
internal class CoverageRecorder(CoverageCounts counts) : RunObserver
{
    public CoverageCounts Counts { get; } = counts;

    public override bool Reached(Instruction instruction, Activity activity)
    {
        if (instruction.Command is { } command)
        {
            Counts.Hit(command.Order);
        }

        return false;
    }

    public override void Branched(BoundCommand command, bool holds) => Counts.Hit(Counts.Map.IndexOfBranch(command, holds));

    public override void Called(BoundCommand definition) => Counts.Hit(Counts.Map.IndexOfDefined(definition));

    public override void Showed(BoundCommand definition) => Counts.Hit(Counts.Map.IndexOfDefined(definition));
}
