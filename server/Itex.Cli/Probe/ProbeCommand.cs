using System.CommandLine;
using Itex.Cli.Hosting;
using Itex.Cli.Output;
using Itex.Language.Catalogues;
using Itex.Language.Configuration;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Text;
using Itex.Runtime.Probing;

namespace Itex.Cli.Probe;

internal static class ProbeCommand
{
    private const string Untried = "No real module has run this probe yet: it was tested only against our own simulator.";

    public static Command Create()
    {
        var path = Inputs.OneArgument();
        var output = new Option<string>("--output", "-o") { Description = "An empty SD card, or any folder.", HelpName = "FOLDER" };
        var port = new Option<string>("--port") { Description = "The module's port that answers; RS2 by default.", HelpName = "NAME" };
        var read = new Option<string>("--read")
        {
            Description = "Read the answers from a terminal program's log, or from a serial device, and write itex-module.json.",
            HelpName = "FILE|DEVICE",
        };
        var command = new Command("probe", "Ask your own module for its font sizes and its behaviour.") { path, output, port, read };
        command.SetAction(call => (call.GetValue(output), call.GetValue(port), call.GetValue(read)) switch
        {
            ({ } folder, var name, null) => WriteCard(call.GetValue(path), Inputs.PathFrom(folder), name ?? "RS2"),
            (null, null, { } source) => ReadAnswers(call.GetValue(path), source),
            (null, not null, not null) => throw new CommandException("--port belongs to -o. Give --read the name of your computer's port."),
            _ => throw new CommandException("Give either -o FOLDER to write the probe, or --read FILE|DEVICE to read its answers."),
        });
        return command;
    }

    private static int WriteCard(string? path, FilePath folder, string portName)
    {
        var port = portName.ToUpperInvariant();
        if (!ProbeCard.Ports.Contains(port))
        {
            throw new CommandException($"--port takes one of {string.Join(", ", ProbeCard.Ports)}, not '{portName}'.");
        }

        var (workspace, project) = ProjectAt(path);
        var card = new ProbeCard(workspace, project, port);
        foreach (var name in ProbeFolder.Write(card, folder))
        {
            Terminal.Out.Line(name);
        }

        Terminal.Out.Flush();
        Terminal.Error.Line(
            $"Wrote the probe for a {project.Module.Name} to {folder}. It asks {Wording.Count(Question.All.Count, "question")}, "
            + $"and measures {Wording.Count(card.Characters.Count, "character")} in {Wording.Count(card.Fonts.Count, "font")}."
            + (project.IsModuleKnown ? "" : " For another module, set \"module\" in itex.json."));
        Terminal.Error.Line($"1. Connect the module's {port} to this computer only. It sends at {ProbeLine.Settings}.");
        Terminal.Error.Line("2. Run 'itex probe --read COM3' with the name of your port, or start a log in a terminal program.");
        Terminal.Error.Line("3. Put the card in the module, switch it on, and wait until its screen says Done.");
        if (port is not ("RS2" or "RS4"))
        {
            Terminal.Error.Line($"The settings of {port} are inferred from those of RS2. If nothing arrives, use RS2.");
        }

        Terminal.Error.Line(Untried);
        return ExitCode.Success;
    }

    private static int ReadAnswers(string? path, string source)
    {
        var (workspace, project) = ProjectAt(path);
        var earlier = project.Answers;
        if (earlier.Problems is [var problem, ..])
        {
            throw new CommandException(
                $"{Inputs.Display(earlier.Document!, problem.Span)}: This file cannot be read, so it is not replaced. "
                + "Delete it to start afresh.");
        }

        var fonts = ProbeFont.AllOf(workspace, project);
        var log = ProbeSource.Read(source);
        var result = ResultOf(log, fonts, source);
        var file = earlier.Document?.Path ?? project.Folder.Combine(ModuleAnswers.FileName);
        OutputFile.Write(file, ModuleFileWriter.Write(result.Over(earlier)));

        ProbeReport.Print(result.Answers, fonts);
        Terminal.Out.Flush();
        ReportLosses(log, result);
        Terminal.Error.Line($"Wrote {file}. Commit it with your project, and please send it to us as a report.");
        Terminal.Error.Line($"{Untried} If an answer looks wrong, the fault may be the probe's.");
        return ExitCode.Success;
    }

    private static (Workspace Workspace, Project Project) ProjectAt(string? path)
    {
        var (workspace, project) = Inputs.One(path);
        if (ProbeFolder.IsProbe(workspace, project.Main.Path))
        {
            throw new CommandException(
                $"'{Inputs.Display(project.Main.Path)}' is the probe itself. Run this in your own project's folder, or name that folder.");
        }

        return (workspace, project);
    }

    private static ProbeResult ResultOf(ProbeLog log, List<ProbeFont> fonts, string source)
    {
        try
        {
            var result = new ProbeResult(log, fonts);
            if (result.Answers is { Answers.Count: 0, Fonts.Count: 0 })
            {
                throw new InvalidDataException(
                    $"It gave no undamaged answer of the probe. Check the cable, and that the port is set to {ProbeLine.Settings}.");
            }

            return result;
        }
        catch (InvalidDataException refusal)
        {
            throw new CommandException($"'{source}' cannot be used. {refusal.Message}");
        }
    }

    private static void ReportLosses(ProbeLog log, ProbeResult result)
    {
        if (log.DamagedLines > 0)
        {
            Terminal.Warn($"Left out {Wording.Count(log.DamagedLines, "damaged line")}. Run the probe again to fill the gaps.");
        }

        if (result.Contradictions > 0)
        {
            Terminal.Warn($"Left out {Wording.Count(result.Contradictions, "value")} that differed between two runs.");
        }

        if (result.UnknownFonts > 0)
        {
            Terminal.Warn(
                $"Left out {Wording.Count(result.UnknownFonts, "font")} that changed since the card was written. Write the card again.");
        }

        if (!log.HasEnd)
        {
            Terminal.Warn("The run was cut short. If the module stopped, its screen shows at which question.");
        }
    }
}
