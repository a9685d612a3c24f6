using Itex.Cli.Hosting;
using Itex.Cli.Test;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Text;
using Itex.Rendering;
using Itex.Runtime.Coverage;
using Itex.Runtime.Exploring;

namespace Itex.Cli.Explore;

/// <summary>One call of <c>itex explore</c>.</summary>
internal sealed class ExploreRun
{
    public required string? Path { get; init; }

    public required TimeSpan Time { get; init; }

    public required long Runs { get; init; }

    public required int Seed { get; init; }

    public required string Format { get; init; }

    public required FilePath? OutputFolder { get; init; }

    public required FilePath? CoverageFile { get; init; }

    public required bool IsForEditor { get; init; }

    public required bool IsPlainRandom { get; init; }

    public int Run()
    {
        var (workspace, project) = Inputs.One(Path);
        RequireSettings(project);
        if (OutputFolder is not null && File.Exists(OutputFolder.Value))
        {
            throw new CommandException($"-o takes a folder, but '{Inputs.Display(OutputFolder)}' is a file.");
        }

        var (result, isInterrupted) = Search(workspace, project);
        var scenarios = new FaultScenarios(workspace, project, OutputFolder);
        var report = new ExploreReport(project, result, [.. result.Faults.Select(scenarios.For)], Seed, isInterrupted);
        Print(report);
        foreach (var fault in report.Faults)
        {
            FaultScenarios.Write(fault);
        }

        if (CoverageFile is not null)
        {
            WriteCoverage(result, CoverageFile);
        }

        Terminal.Out.Flush();
        PrintSummary(report);
        return result.Faults.IsEmpty ? ExitCode.Success : ExitCode.Failed;
    }

    // `itex test` refuses such a project, so no fault that was found could be played again.
    private static void RequireSettings(Project project)
    {
        if (project.Config is { Problems: [var mistake, ..], Path: { } settings, Text: { } text })
        {
            var line = text.Lines.GetLinePosition(mistake.Span.Start).Line + 1;
            throw new CommandException($"{Inputs.Display(settings)}:{line}: {mistake.Message}");
        }
    }

    private void PrintSummary(ExploreReport report)
    {
        var result = report.Result;
        if (result.StopsAtStartUp)
        {
            return;
        }

        var opening = report.IsInterrupted ? "Stopped after" : "Made";
        var found = result.Faults.IsEmpty ? "no fault" : Wording.Count(result.Faults.Length, "fault");
        Terminal.Error.Line(
            $"{opening} {Wording.Count(result.Runs, "run")} with seed {report.Seed}, "
            + $"reached {result.Commands} of {Wording.Count(result.TotalCommands, "command")}, and found {found}.");
        var wasCutShort = Runs != long.MaxValue && result.Runs < Runs && !report.IsInterrupted;
        if (wasCutShort)
        {
            Terminal.Error.Line($"The time was up before run {Runs}. For the same result on every machine, raise --seconds.");
        }
    }

    private (ExploreResult Result, bool IsInterrupted) Search(Workspace workspace, Project project)
    {
        // It is not disposed, since stdin may close at any time until the process ends.
        var stop = new CancellationTokenSource();
        using var signals = new StopSignals(stop);
        using var renderer = new SceneRenderer(project.Files.Store);
        using var progress = new ProgressLine(IsForEditor);
        if (IsForEditor)
        {
            new Thread(StopAtEndOfInput) { IsBackground = true }.Start();
        }

        var options = new ExploreOptions
        {
            Time = Time,
            Runs = Runs,
            Seed = Seed,
            Scenarios = FaultScenarios.ExistingOf(workspace, project),
            Metrics = renderer,
            IsPlainRandom = IsPlainRandom,
            Progress = progress.Show,
        };
        return (Explorer.Explore(project, options, stop.Token), stop.IsCancellationRequested);

        void StopAtEndOfInput()
        {
            StandardInput.Open().CopyTo(Stream.Null);
            stop.Cancel();
        }
    }

    private void Print(ExploreReport report)
    {
        switch (Format)
        {
            case "json":
                ExploreJson.Write(Terminal.Out, report);
                break;
            case "github":
                ExploreText.WriteAnnotations(Terminal.Out, report);
                break;
            default:
                ExploreText.Write(Terminal.Out, report);
                break;
        }
    }

    private void WriteCoverage(ExploreResult result, FilePath file)
    {
        var files = FileCoverage.Of([result.Coverage]);
        CoverageSummary.Print(Format == "full" ? Terminal.Out : Terminal.Error, files);
        LcovReport.Write(file, files);
    }
}
