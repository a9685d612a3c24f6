using Itex.Language.Projects;
using Itex.Language.Semantics;

namespace Itex.Runtime.Coverage;

/// <summary>Numbers all that a run of a project can reach, from 0 and with no gaps. It never changes, so threads can share it.</summary>
public sealed class CoverageMap
{
    // For each command, the index of its function, page or first branch.
    private readonly int[] firstInnerPoint;

    public CoverageMap(Project project)
    {
        Project = project;
        var commands = project.Model.Commands;
        var points = commands.Select(command => new CoveragePoint(CoverageKind.Command, command)).ToList();
        firstInnerPoint = new int[commands.Count];
        foreach (var command in commands)
        {
            firstInnerPoint[command.Order] = points.Count;
            points.AddRange(InnerKindsOf(command).Select(kind => new CoveragePoint(kind, command)));
        }

        Points = [.. points];
    }

    public Project Project { get; }

    /// <summary>First the commands, each at its <see cref="BoundCommand.Order"/>; then the rest, in reading order.</summary>
    public ImmutableArray<CoveragePoint> Points { get; }

    /// <summary>The index of the function or page that a FUNC or PAGE defines.</summary>
    public int IndexOfDefined(BoundCommand definition) => firstInnerPoint[definition.Order];

    /// <summary>The index of one branch of an IF.</summary>
    public int IndexOfBranch(BoundCommand command, bool holds) => firstInnerPoint[command.Order] + (holds ? 0 : 1);

    private static CoverageKind[] InnerKindsOf(BoundCommand command) => command.Definition?.Name switch
    {
        "FUNC" => [CoverageKind.Function],
        "IF" => [CoverageKind.Then, CoverageKind.Else],
        "PAGE" => [CoverageKind.Page],
        _ => [],
    };
}
