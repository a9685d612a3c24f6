using System.CommandLine;
using Itex.Cli.Commands;
using Itex.Cli.Explore;
using Itex.Cli.Hosting;
using Itex.Cli.Lint;
using Itex.Cli.Probe;
using Itex.Cli.Run;
using Itex.Cli.Test;

if (args is ["lint", ..])
{
    Itex.Language.Analysis.WarmUp.Start();
}

// Creating a command must not touch the types that it runs on: `itex lint` loads neither Skia nor the language server.
var root = new RootCommand("Checks, draws and runs iTex programs for Itron SMART TFT modules.");
root.Subcommands.Add(LintCommand.Create());
root.Subcommands.Add(FormatCommand.Create());
root.Subcommands.Add(RuleCommand.Create());
root.Subcommands.Add(RenderCommand.Create());
root.Subcommands.Add(RunCommand.Create());
root.Subcommands.Add(TestCommand.Create());
root.Subcommands.Add(ExploreCommand.Create());
root.Subcommands.Add(ExportCommand.Create());
root.Subcommands.Add(ProbeCommand.Create());
root.Subcommands.Add(LspCommand.Create());
root.Subcommands.Add(DapCommand.Create());

return CommandRunner.Run(root, args);
