using System.CommandLine;
using Itex.Cli.Hosting;
using Itex.Cli.Lint;
using Itex.Cli.Lint.Formats;
using Itex.Language.Analysis;
using Itex.Language.Export;
using Itex.Language.Files;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Cli.Commands;

internal static class ExportCommand
{
    public static Command Create()
    {
        var path = Inputs.OneArgument();
        var output =
            new Option<string>("--output", "-o") { Description = "The SD card, or any folder.", HelpName = "FOLDER", Required = true };
        var command = new Command("export", "Lint a project, then copy it and the files that it uses to a folder.") { path, output };
        command.SetAction(call => Run(call.GetValue(path), Inputs.PathFrom(call.GetValue(output)!)));
        return command;
    }

    private static int Run(string? path, FilePath folder)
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

        var contents = new CardContents(project);
        CardWriter.Copy(contents, folder, name =>
        {
            Terminal.Out.Line(name);
            Terminal.Out.Flush();
        });
        foreach (var (document, span, message) in contents.Unfollowed)
        {
            Terminal.Out.Line($"{Inputs.Display(document, span)}: not followed: {message}");
        }

        Terminal.Out.Flush();
        Terminal.Error.Line(
            $"Copied {Wording.Count(contents.Files.Count, "file")} to {folder}."
            + (contents.Unfollowed.Count > 0 ? $" {Wording.Count(contents.Unfollowed.Count, "path")} could not be followed." : "")
            + (report.Warnings > 0 ? $" 'itex lint' shows {Wording.Count(report.Warnings, "warning")}." : ""));
        return ExitCode.Success;
    }
}
