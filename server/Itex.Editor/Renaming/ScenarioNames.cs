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
        from step in JsonTree.Parse(document.Text).Root?.Find("steps")?.Items ?? []
        from quoted in NamesIn(step)
        where document.Text.ToString(quoted).Trim('"').Split('.')[0] == name
        select (document, new TextSpan(quoted.Start + 1, name.Length));

    private static bool IsInside(FileSnapshot files, FilePath file, Project project) =>
        files.RealPathOf(file).IsInside(files.RealPathOf(project.Folder));

    private static IEnumerable<TextSpan> NamesIn(JsonItem step) => step.Members.SelectMany(member => member.Name switch
    {
        "tap" or "press" or "hold" or "release" or "page" when member.Value.String is not null => [member.Value.Span],
        "set" or "values" or "visible" => member.Value.Members.Select(named => named.NameSpan),
        "expect" => NamesIn(member.Value),
        _ => [],
    });
}
