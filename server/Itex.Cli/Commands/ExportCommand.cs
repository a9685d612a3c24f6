using System.CommandLine;
using Itex.Cli.Hosting;
using Itex.Cli.Lint;
using Itex.Cli.Lint.Formats;
using Itex.Language.Analysis;
using Itex.Language.Export;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Text;
using Itex.Rendering;
using Itex.Runtime;
using Microsoft.CodeAnalysis;

namespace Itex.Cli.Commands;

internal static class ExportCommand
{
    public static Command Create()
    {
        var path = Inputs.OneArgument();
        var output = new Option<string>("--output", "-o") { Description = "The SD card, or any folder.", HelpName = "FOLDER" };
        var check = new Option<bool>("--check") { Description = "Only say whether the project can be copied. It needs no folder." };
        var command = new Command("export", "Lint a project, then copy it and the files that it uses to a folder.") { path, output, check };
        command.Validators.Add(call =>
        {
            if (call.GetResult(output) is null && call.GetResult(check) is not { Implicit: false })
            {
                call.AddError("Option '--output' is required.");
            }
        });
        command.SetAction(call => call.GetValue(check)
            ? Check(call.GetValue(path))
            : Run(call.GetValue(path), Inputs.PathFrom(call.GetValue(output) ?? "")));
        return command;
    }

    private static int Check(string? path)
    {
        var (project, _) = ReadAndLint(path);
        Terminal.Error.Line($"{Inputs.Display(project.Main.Path)} has no errors, and can be copied.");
        return ExitCode.Success;
    }

    /// <exception cref="CommandException">The project must not be copied.</exception>
    private static (Project Project, LintReport Report) ReadAndLint(string? path)
    {
        var (workspace, project) = Inputs.One(path);
        if (project.IsLoose)
        {
            throw new CommandException(
                $"No main file, such as {project.Module.MainFiles[0]}, includes '{Inputs.Display(project.Main.Path)}', "
                + "so a module could not start it.");
        }

        var report =
            new LintReport([.. Linter.Lint(workspace, [project]).Where(finding => finding.Severity >= DiagnosticSeverity.Warning)]);
        if (report.Errors > 0)
        {
            report.Print(TextFormat.WriteFull);
            throw new CommandException($"Nothing was copied: the project has {report.Counts}.", report.ExitCodeFor(isStrict: false));
        }

        return (project, report);
    }

    private static int Run(string? path, FilePath folder)
    {
        var (project, report) = ReadAndLint(path);
        var contents = new CardContents(project);
        var kept = CardWriter.LogsIn(contents, folder);
        var copied = 0;
        CardWriter.Copy(contents, folder, name =>
        {
            copied++;
            Terminal.Out.Line(name);
            Terminal.Out.Flush();
        });
        foreach (var (document, span, message) in contents.Unfollowed)
        {
            Terminal.Out.Line($"{Inputs.Display(document, span)}: not followed: {message}");
        }

        Terminal.Out.Flush();
        Terminal.Error.Line(
            $"Copied {Wording.Count(copied, "file")} to {folder}."
            + (contents.Unfollowed.Count > 0 ? $" {Wording.Count(contents.Unfollowed.Count, "path")} could not be followed." : "")
            + (report.Warnings > 0 ? $" 'itex lint' shows {Wording.Count(report.Warnings, "warning")}." : ""));
        foreach (var log in kept)
        {
            Terminal.Error.Line($"{log.RelativeTo(project.CardFolder)} on the card was kept, since the program appends to it.");
        }

        ReportStartFiles(contents, folder);
        ReportStartUp(project);
        return ExitCode.Success;
    }

    private static void ReportStartFiles(CardContents contents, FilePath folder)
    {
        var project = contents.Project;
        var main = project.Main.Path.Name;
        var startFiles = new StartFiles(contents);
        if (startFiles.SecondName is { } secondName)
        {
            Terminal.Error.Line(
                $"{main} was also written as {secondName}, the file that a {project.Module.Name} starts from."
                + (project.IsModuleKnown ? "" : " For another module, set \"module\" in itex.json."));
        }

        if (startFiles.TakenName is { } takenName)
        {
            Terminal.Warn(
                $"A {project.Module.Name} starts from {takenName}, not from {main}, and the project has a file of that name. Rename it.");
        }

        foreach (var other in startFiles.OthersIn(folder))
        {
            Terminal.Warn($"The card also holds {other}, and a module may start from that file instead. Delete it if you do not need it.");
        }
    }

    private static void ReportStartUp(Project project)
    {
        // Texts are measured as they would be drawn, so that PIXX gives the same here as in the preview.
        using var renderer = new SceneRenderer(project.Files.Store);
        var simulator = new Simulator(project, new() { Metrics = renderer });
        simulator.RunThroughStartUp();
        if (simulator.Error is { } error)
        {
            var place = error.Location is { } location ? $" at {location}" : "";
            Terminal.Warn($"Start-up stops in the simulator{place}. {error.Message} {error.Caveat}".TrimEnd());
        }
    }
}
