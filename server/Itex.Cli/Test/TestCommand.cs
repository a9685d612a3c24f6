using System.CommandLine;
using Itex.Cli.Hosting;
using Itex.Cli.Output;
using Itex.Language.Files;
using Itex.Language.Text;
using Itex.Rendering.Scenarios;
using Itex.Runtime;
using Itex.Runtime.Scenarios;

namespace Itex.Cli.Test;

internal static class TestCommand
{
    public static Command Create()
    {
        var paths = Inputs.ManyArgument();
        var update = new Option<bool>("--update") { Description = "Accept each screenshot that is missing or differs." };
        var junit = new Option<string?>("--junit") { Description = "Also write a JUnit XML report.", HelpName = "FILE" };
        var command = new Command("test", "Run scenarios (*.itextest.json) in the simulator.") { paths, update, junit };
        command.SetAction(call =>
            Run(Inputs.From(call.GetValue(paths)), call.GetValue(update), call.GetValue(junit) is { } file ? Inputs.PathFrom(file) : null));
        return command;
    }

    /// <summary>A failure as <c>file:line:column: message</c>.</summary>
    public static string Describe(ScenarioFailure failure) =>
        $"{Inputs.Display(failure.File)}:{failure.Span.Start.Line + 1}:{failure.Span.Start.Character + 1}: {failure.Message}";

    private static int Run(Inputs inputs, bool update, FilePath? report)
    {
        // `--junit` with its file left out would take the next word, a scenario or a source file, and replace it.
        if (report is not null && (report.IsSource || report.HasExtension(".json") || Directory.Exists(report.Value)))
        {
            throw new CommandException(
                $"--junit takes the file to write the report to, such as report.xml, not '{Inputs.Display(report)}'.");
        }

        var files = inputs.Paths.SelectMany(path => ScenariosOf(path, inputs)).Distinct().ToList();
        if (files.Count == 0)
        {
            throw new CommandException(
                $"There is no scenario (*{Scenario.Suffix}) for '{string.Join("', '", inputs.Paths.Select(Inputs.Display))}'.");
        }

        var results = new List<ScenarioResult>();
        var noted = new HashSet<Note>();
        foreach (var file in files)
        {
            results.Add(ScenarioRunner.Run(inputs.Workspace, file, update));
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
        if (report is not null)
        {
            JUnitReport.Write(report, results);
        }

        return failed == 0 ? ExitCode.Success : ExitCode.Failed;
    }

    /// <summary>A scenario stands for itself, a folder for those in it, and any other file for those of its project.</summary>
    private static IEnumerable<FilePath> ScenariosOf(FilePath path, Inputs inputs) =>
        Directory.Exists(path.Value) ? ScenarioRunner.Find(inputs.Workspace, path)
        : Scenario.IsFile(path) ? [path]
        : inputs.ProjectsOf(path).SelectMany(project => ScenarioRunner.Find(inputs.Workspace, project.Folder));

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
