using System.CommandLine;
using Itex.Cli.Commands;
using Itex.Cli.Explore;
using Itex.Cli.Hosting;
using Itex.Cli.Lint;
using Itex.Cli.Probe;
using Itex.Cli.Run;
using Itex.Cli.Test;

if (args is ["lint", .. var arguments])
{
    Itex.Language.Analysis.WarmUp.Start();

    // Loading the parser of command lines is a large part of a short run.
    if (LintCommand.AreOnlyPaths(arguments))
    {
        return CommandRunner.Run(() => LintCommand.RunOnPaths(arguments));
    }
}

// Creating a command must not touch the types that it runs on: `itex lint` loads neither Skia nor the language server.
// The two that someone waits for at each commit, or each start of an editor, do not create the others at all.
Command[] commands = args switch
{
    ["lint", ..] => [LintCommand.Create()],
    ["lsp", ..] => [LspCommand.Create()],
    _ =>
    [
        LintCommand.Create(),
        FormatCommand.Create(),
        RuleCommand.Create(),
        RenderCommand.Create(),
        RunCommand.Create(),
        TestCommand.Create(),
        ExploreCommand.Create(),
        ExportCommand.Create(),
        ProbeCommand.Create(),
        LspCommand.Create(),
        DapCommand.Create(),
    ],
};
var root = new RootCommand("Checks, draws and runs iTex programs for Itron SMART TFT modules.");
foreach (var command in commands)
{
    root.Subcommands.Add(command);
}

return CommandRunner.Run(root, args);
