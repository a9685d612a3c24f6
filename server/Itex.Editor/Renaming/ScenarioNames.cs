using Itex.Editor.References;
using Itex.Language.Configuration;
using Itex.Language.Files;
using Itex.Language.Projects;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Renaming;

/// <summary>Finds where scenarios name a key, page, component or variable, so that a rename does not break the tests.</summary>
internal static class ScenarioNames
{
    public static IEnumerable<(SourceDocument Document, TextSpan Span)> Find(
        Workspace workspace, IReadOnlyList<Project> projects, string name) =>
        from file in projects
            .Where(project => !project.IsLoose)
            .SelectMany(project => workspace.FilesUnder(project.Folder, ProjectConfig.ScenarioSuffix))
            .Distinct()
        where workspace.ProjectsOf(file).Any(project => projects.Contains(project) && IsInside(workspace.Files, file, project))
        let document = workspace.Files.DocumentOf(file)
        from use in ScenarioName.In(document.Text)
        where use.Name == name
        select (document, use.Span);

    private static bool IsInside(FileSnapshot files, FilePath file, Project project) =>
        files.RealPathOf(file).IsInside(files.RealPathOf(project.Folder));
}
