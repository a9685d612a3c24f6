using System.CommandLine;
using Itex.Cli.Hosting;
using Itex.LanguageServer;

namespace Itex.Cli.Commands;

internal static class DapCommand
{
    public static Command Create()
    {
        var command = new Command("dap", "Run the debugger on stdin and stdout, for an editor.");
        command.SetAction(_ => Run());
        return command;
    }

    private static void Run()
    {
        var (input, output) = (StandardInput.Open(), Console.OpenStandardOutput());

        // A stray line from any library would break the protocol.
        Console.SetOut(Console.Error);
        DebugAdapterHost.RunAsync(input, output).GetAwaiter().GetResult();
    }
}
