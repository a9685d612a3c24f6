using System.CommandLine;
using Itex.Cli.Hosting;
using Itex.Cli.Output;
using Itex.Language.Export;
using Itex.Rendering;
using Itex.Runtime;

namespace Itex.Cli.Run;

internal static class RunCommand
{
    public static Command Create()
    {
        var path = Inputs.OneArgument();
        var duration = new Option<long?>("--for")
        {
            Description = "Feed in a piped stdin, run this much virtual time as fast as possible, and exit. By default, run in real time.",
            HelpName = "MS",
        };
        var ports = new Option<string[]>("--port")
        {
            Description = "Connect a port to stdio, a TCP port on loopback or a serial device. By default, RS2=stdio.",
            HelpName = "RS2=stdio|tcp:PORT|DEVICE",
        };
        var card = new Option<string?>("--card")
        {
            Description = "When the run ends, write the files that the program appended to into this folder.",
            HelpName = "FOLDER",
        };
        var command = new Command("run", "Run a program in the simulator, with its ports connected.") { path, duration, ports, card };
        command.SetAction(call => Run(call.GetValue(path), call.GetValue(duration), call.GetValue(ports) ?? [], call.GetValue(card)));
        return command;
    }

    private static int Run(string? path, long? duration, string[] ports, string? cardPath)
    {
        if (duration < 0)
        {
            throw new CommandException($"--for takes milliseconds from 0 up, not {duration}.");
        }

        var targets = Connections.Parse(ports);
        var (_, project) = Inputs.One(path);
        var card = cardPath is null ? null : new CardFolder(project, Inputs.PathFrom(cardPath));
        using var stop = new CancellationTokenSource();
        using var signals = new StopSignals(stop);

        // Texts are measured as they would be drawn, so that PIXX gives the same here as in the preview.
        using var renderer = new SceneRenderer(project.Files.Store);
        var simulator = new Simulator(
            project,
            duration is null ? new() { Metrics = renderer, Clock = DateTime.Now } : new() { Metrics = renderer });
        using var connections = new Connections(simulator, targets);
        try
        {
            return new Session(simulator, connections, stop.Token).Run(duration);
        }
        catch (OperationCanceledException)
        {
            return ExitCode.Success;
        }
        catch (SimulatorException refusal)
        {
            throw new CommandException(refusal.Message);
        }
        finally
        {
            // Also after an error, since what a program logged before it stopped is often what is wanted.
            if (card is not null)
            {
                SaveFiles(simulator, card);
            }
        }
    }

    private static void SaveFiles(Simulator simulator, CardFolder card)
    {
        if (simulator.WrittenFiles.IsEmpty)
        {
            Terminal.Error.Line("The program wrote no file, so --card has nothing to save.");
            return;
        }

        var failures = new List<string>();
        foreach (var file in simulator.WrittenFiles)
        {
            try
            {
                var target = card.PathFor(file.Name);
                OutputFile.Write(target, file.Content.ToArray());
                Terminal.Error.Line($"Wrote {Inputs.Display(target)}.");
            }
            catch (Exception error) when (error is IOException or CommandException)
            {
                failures.Add(error.Message);
            }
        }

        if (failures.Count > 0)
        {
            throw new CommandException(string.Join(' ', failures));
        }
    }
}
