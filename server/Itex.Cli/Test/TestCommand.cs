using System.CommandLine;
using Itex.Cli.Hosting;
using Itex.Cli.Output;
using Itex.Language.Files;
using Itex.Language.Text;
using Itex.Rendering.Scenarios;
using Itex.Runtime;
using Itex.Runtime.Coverage;
using Itex.Runtime.Scenarios;

namespace Itex.Cli.Test;

internal static class TestCommand
{
    public static Command Create()
    {
        var paths = Inputs.ManyArgument();
        var update = new Option<bool>("--update") { Description = "Accept each screenshot that is missing or differs." };
        var junit = new ReportOption("--junit", "Also write a JUnit XML report.", "report.xml");
        var lcov = LcovReport.Option();
        var command = new Command("test", "Run scenarios (*.itextest.json) in the simulator.") { paths, update, junit, lcov };
        command.SetAction(call => Run(Inputs.From(call.GetValue(paths)), call.GetValue(update), junit.FileIn(call), lcov.FileIn(call)));
        return command;
    }

    /// <summary>A failure as <c>file:line:column: message</c>.</summary>
    public static string Describe(ScenarioFailure failure) =>
        $"{Inputs.Display(failure.File)}:{failure.Span.Start.Line + 1}:{failure.Span.Start.Character + 1}: {failure.Message}";

    private static int Run(Inputs inputs, bool update, FilePath? junit, FilePath? lcov)
    {
        if (junit is not null && junit == lcov)
        {
            throw new CommandException("--junit and --coverage each need a file of their own.");
        }

        var files = inputs.Paths.SelectMany(path => ScenariosOf(path, inputs)).Distinct().ToList();
        if (files.Count == 0)
        {
            throw new CommandException(
                $"There is no scenario (*{Scenario.Suffix}) for '{string.Join("', '", inputs.Paths.Select(Inputs.Display))}'.");
        }

        var results = new List<ScenarioResult>();
        var coverage = lcov is null ? null : new WorkspaceCoverage();
        var noted = new HashSet<Note>();
        foreach (var file in files)
        {
            results.Add(ScenarioRunner.RunWithCoverage(inputs.Workspace, file, update, coverage));
            Print(results[^1]);
            foreach (var note in results[^1].Notes.Where(noted.Add))
            {
                RunReport.Print(note, inputs.Workspace.ProjectsOf(file)[0]);
            }
        }

        var (failed, updated) = (results.Count(result => !result.Passed), results.Sum(result => result.Updated.Length));
        Terminal.Error.Line(
            $"Ran {Wording.Count(results.Count, "scenario")}: {results.Count - failed} passed, {failed} failed."
            + (updated > 0 ? $" Updated {Wording.Count(updated, "screenshot")}." : ""));
        if (junit is not null)
        {
            JUnitReport.Write(junit, results);
        }

        if (lcov is not null && coverage is not null)
        {
            ReportCoverage(coverage.ByFile(), lcov);
        }

        return failed == 0 ? ExitCode.Success : ExitCode.Failed;
    }

    /// <summary>A scenario stands for itself, a folder for those in it, and any other file for those of its project.</summary>
    private static IEnumerable<FilePath> ScenariosOf(FilePath path, Inputs inputs)
    {
        if (Directory.Exists(path.Value))
        {
            return ScenarioRunner.Find(inputs.Workspace, path);
        }

        if (Scenario.IsFile(path))
        {
            return [path];
        }

        return inputs.ProjectsOf(path).SelectMany(project => ScenarioRunner.Find(inputs.Workspace, project.Folder));
    }

    private static void ReportCoverage(ImmutableArray<FileCoverage> files, FilePath lcov)
    {
        CoverageSummary.Print(Terminal.Out, files);
        LcovReport.Write(lcov, files);
    }

    private static void Print(ScenarioResult result)
    {
        Terminal.Out.Write(result.Passed ? "pass" : "FAIL", result.Passed ? Ink.Green : Ink.Red).Line($"  {Inputs.Display(result.File)}");
        foreach (var file in result.Updated)
        {
            Terminal.Out.Line($"      updated {Inputs.Display(file)}");
        }

        foreach (var line in result.Failures.SelectMany(failure => Describe(failure).Split('\n')))
        {
            Terminal.Out.Line($"      {line}");
        }

        Terminal.Out.Flush();
    }
}
