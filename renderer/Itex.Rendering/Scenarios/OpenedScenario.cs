using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Runtime.Debugging;
using Itex.Runtime.Scenarios;

namespace Itex.Rendering.Scenarios;

/// <summary>A scenario that has been read with no mistake, and the project that it is for.</summary>
public sealed record OpenedScenario(Project Project, SourceDocument Document, Scenario Scenario)
{
    /// <summary>Opens it for the project that it lies in. Gives the scenario or the reasons against it, never both.</summary>
    public static (OpenedScenario? Opened, ImmutableArray<ScenarioFailure> Refusals) Open(Workspace workspace, FilePath file)
    {
        var files = workspace.Files;
        var projects = workspace.ProjectsOf(file);
        if (projects.Count == 0)
        {
            return Refused(file, "This scenario is not part of a project: no main file, such as TU480A.mnu, is beside or above it.");
        }

        if (!projects.All(project => files.RealPathOf(file).IsInside(files.RealPathOf(project.Folder))))
        {
            return Refused(file, "This file is a link that leads out of the project's folder, so it is not read.");
        }

        return OpenFor(projects, files.DocumentOf(file));
    }

    /// <summary>Opens it for one of these projects, wherever it lies.</summary>
    public static (OpenedScenario? Opened, ImmutableArray<ScenarioFailure> Refusals) OpenFor(
        IReadOnlyList<Project> projects, SourceDocument document)
    {
        var file = document.Path;
        if (document.Problem is { } problem)
        {
            return Refused(file, problem.Message);
        }

        var (scenario, mistakes) = ScenarioReader.Read(document.Text);
        if (scenario is null)
        {
            var lines = document.Text.Lines;
            return (null, [.. mistakes.Select(each => new ScenarioFailure(file, lines.GetLinePositionSpan(each.Span), each.Message))]);
        }

        var meant = projects.Where(project =>
            scenario.Main is null || project.Main.Path.Name.Equals(scenario.Main, StringComparison.OrdinalIgnoreCase));
        if (meant.ToList() is not [var only])
        {
            var names = projects.Select(project => $"\"{project.Main.Path.Name}\"");
            return Refused(file, $"Set \"main\" to the file to start from: {string.Join(" or ", names)}.");
        }

        if (only.Config is { Problems: [var mistake, ..], Path: { } settings, Text: { } text })
        {
            return (null, [new(settings, text.Lines.GetLinePositionSpan(mistake.Span), mistake.Message)]);
        }

        return (new(only, document, scenario), []);
    }

    /// <summary>Its steps, for a debugger to play.</summary>
    public ScenarioFeed NewFeed(SceneRenderer renderer) =>
        new(Scenario, Document, new Screenshots(Project, Document.Path.Parent!, renderer, update: false).Check);

    private static (OpenedScenario?, ImmutableArray<ScenarioFailure>) Refused(FilePath file, string message) =>
        (null, [new(file, default, message)]);
}
