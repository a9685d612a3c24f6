using System.Diagnostics;
using Itex.Language.Configuration;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Runtime;
using Itex.Runtime.Coverage;
using Itex.Runtime.Scenarios;

namespace Itex.Rendering.Scenarios;

/// <summary>Finds scenario files and runs them, for <c>itex test</c> and the editor alike.</summary>
public static class ScenarioRunner
{
    /// <summary>
    /// The scenarios in and below a folder, in order of path, but for hidden folders, links and what <c>itex.json</c> excludes.
    /// </summary>
    public static IReadOnlyList<FilePath> Find(Workspace workspace, FilePath folder) =>
    [
        .. workspace.FilesUnder(folder, Scenario.Suffix)
            .Where(file => !workspace.ConfigOf(file.Parent!).Excludes(file))
            .OrderBy(file => file.Value, StringComparer.Ordinal),
    ];

    /// <summary>
    /// Runs one on the project that it lies in. Whatever is wrong with the file or the project is a failure, not an exception.
    /// </summary>
    /// <param name="update">Accept each screenshot that is missing or differs.</param>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static ScenarioResult Run(Workspace workspace, FilePath file, bool update = false, CancellationToken cancellation = default) =>
        RunWithCoverage(workspace, file, update, coverage: null, cancellation);

    /// <inheritdoc cref="Run"/>
    /// <param name="coverage">What the scenario reaches is added to it, also if it fails. With null, nothing is counted.</param>
    public static ScenarioResult RunWithCoverage(
        Workspace workspace, FilePath file, bool update, WorkspaceCoverage? coverage, CancellationToken cancellation = default)
    {
        var start = Stopwatch.GetTimestamp();
        var result = Load(workspace, file, update, coverage, cancellation);
        return result with
        {
            Failures = [.. result.Failures.Select(failure => WithEncodingNamed(failure, workspace.Files))],
            Duration = Stopwatch.GetElapsedTime(start),
        };
    }

    private static ScenarioFailure WithEncodingNamed(ScenarioFailure failure, FileSnapshot files)
    {
        var isAboutWholeFile = failure.Span == default;
        if (isAboutWholeFile || !failure.File.HasExtension(".json"))
        {
            return failure;
        }

        var document = files.DocumentOf(failure.File);
        return failure with { Message = JsonEncoding.Explain(document, document.Text.Lines.GetTextSpan(failure.Span), failure.Message) };
    }

    private static ScenarioResult Load(
        Workspace workspace, FilePath file, bool update, WorkspaceCoverage? coverage, CancellationToken cancellation)
    {
        var (opened, refusals) = OpenedScenario.Open(workspace, file);
        if (opened is not var (project, document, scenario))
        {
            return new(file, refusals);
        }

        using var renderer = new SceneRenderer(project.Files.Store);
        var screenshots = new Screenshots(project, document.Path.Parent!, renderer, update);
        var options = new SimulatorOptions { Metrics = renderer };
        var simulator = new Simulator(project, coverage is null ? options : options.WithCoverage(coverage.CountsOf(project)));
        var failures = new ScenarioPlayer(simulator, document, screenshots.Check).Play(scenario, cancellation);
        return new(document.Path, failures) { Updated = [.. screenshots.Updated], Notes = [.. simulator.Notes] };
    }
}
