using System.CommandLine;
using Itex.Cli.Hosting;
using Itex.LanguageServer;

namespace Itex.Cli.Commands;

internal static class LspCommand
{
    public static Command Create()
    {
        var stdio = new Option<bool>("--stdio") { Description = "Use stdin and stdout, which is also the default." };
        var client = new Option<int?>("--clientProcessId") { Description = "Exit when this process ends.", HelpName = "ID" };
        var command = new Command("lsp", "Run the language server, for an editor.") { stdio, client };
        command.SetAction(call => Run(call.GetValue(client)));
        return command;
    }

    private static int Run(int? clientProcessId)
    {
        var (input, output) = (StandardInput.Open(), Console.OpenStandardOutput());

        // A stray line from any library would break the protocol.
        Console.SetOut(Console.Error);
        return ServerHost.RunAsync(input, output, clientProcessId).GetAwaiter().GetResult();
    }
}
