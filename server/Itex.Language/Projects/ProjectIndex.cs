using Itex.Language.Files;

namespace Itex.Language.Projects;

/// <summary>Finds which of some projects include a file, without asking each.</summary>
internal sealed class ProjectIndex(FileSnapshot files, IEnumerable<Project> projects)
{
    private readonly ILookup<FilePath, Project> byRealPath = projects
        .SelectMany(project => project.Documents, (project, document) => (document.RealPath, Project: project))
        .ToLookup(pair => pair.RealPath, pair => pair.Project);

    public IEnumerable<Project> ProjectsOf(FilePath file) =>
        byRealPath[files.RealPathOf(file)].Distinct().Where(project => project.Contains(file));
}
