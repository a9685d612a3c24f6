using System.CommandLine;
using System.Runtime.InteropServices;
using Itex.Cli.Hosting;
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
        var command = new Command("run", "Run a program in the simulator, with its ports connected.") { path, duration, ports };
        command.SetAction(call => Run(call.GetValue(path), call.GetValue(duration), call.GetValue(ports) ?? []));
        return command;
    }

    private static int Run(string? path, long? duration, string[] ports)
    {
        if (duration < 0)
        {
            throw new CommandException($"--for takes milliseconds from 0 up, not {duration}.");
        }

        var targets = Connections.Parse(ports);
        var (_, project) = Inputs.One(path);
        using var stop = new CancellationTokenSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);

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

        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = true;
            stop.Cancel();
        }
    }
}
