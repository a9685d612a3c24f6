using Itex.Language.Projects;

namespace Itex.Runtime.Coverage;

/// <summary>The counts of each project that has been run. Use it from one thread at a time.</summary>
public sealed class WorkspaceCoverage
{
    private readonly Dictionary<Project, CoverageCounts> byProject = [];

    public CoverageCounts CountsOf(Project project)
    {
        if (!byProject.TryGetValue(project, out var counts))
        {
            counts = new(new(project));
            byProject.Add(project, counts);
        }

        return counts;
    }

    public ImmutableArray<FileCoverage> ByFile() => FileCoverage.Of(byProject.Values);
}
