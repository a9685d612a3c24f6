using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Preview.Running;
using Itex.Rendering.Scenarios;

namespace Itex.Preview.Debugging;

/// <summary>The project that a launch names, and its scenario if it has one.</summary>
internal sealed record LaunchedProgram(Project Project, OpenedScenario? Scenario)
{
    /// <exception cref="DebugException">There is nothing that could run.</exception>
    public static LaunchedProgram Load(Workspace workspace, DebugLaunch launch)
    {
        var projects = launch.Program is { } program ? ProjectsOf(workspace, program) : null;
        var scenario = launch.Scenario is { } file ? OpenScenario(workspace, file, projects) : null;
        var project = scenario?.Project ?? Choose(projects, launch.Program);
        if (ProgramLoader.ProblemOf(project) is { } problem)
        {
            throw new DebugException($"{problem.Location}: {problem.Message}");
        }

        return new(project, scenario);
    }

    private static IReadOnlyList<Project> ProjectsOf(Workspace workspace, FilePath path)
    {
        var isFolder = workspace.Files.List(path).Entries.Any();
        if (!isFolder && !workspace.Files.FileExists(path))
        {
            throw new DebugException($"There is no file '{path}', and no folder of that name with files in it.");
        }

        var projects = isFolder && workspace.ProjectsUnder(path) is { Count: > 0 } below ? below : workspace.ProjectsOf(path);
        return projects.Count > 0
            ? projects
            : throw new DebugException($"'{path}' is not part of an iTex project: no main file, such as TU480A.mnu, is there or above it.");
    }

    private static Project Choose(IReadOnlyList<Project>? projects, FilePath? path)
    {
        if (projects is null)
        {
            throw new DebugException("Set \"program\" to a .mnu file or to the project's folder.");
        }

        // Of the projects that share a source file, the nearest is first.
        if (projects.Count == 1 || projects[0].Contains(path!))
        {
            return projects.FirstOrDefault(project => project.Main.Path == path, projects[0]);
        }

        var names = projects.Select(project => project.Main.Path.Name);
        throw new DebugException($"'{path}' has several main files. Set \"program\" to one of them: {string.Join(" or ", names)}.");
    }

    private static OpenedScenario OpenScenario(Workspace workspace, FilePath file, IReadOnlyList<Project>? projects)
    {
        if (!workspace.Files.FileExists(file))
        {
            throw new DebugException($"There is no scenario '{file}'.");
        }

        var (opened, refusals) = projects is null
            ? OpenedScenario.Open(workspace, file)
            : OpenedScenario.OpenFor(projects, workspace.Files.DocumentOf(file));
        return opened ?? throw new DebugException($"{refusals[0].File.Name}:{refusals[0].Span.Start.Line + 1}: {refusals[0].Message}");
    }
}
