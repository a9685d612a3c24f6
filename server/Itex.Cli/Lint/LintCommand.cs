using System.CommandLine;
using Itex.Cli.Hosting;

namespace Itex.Cli.Lint;

internal static class LintCommand
{
    public static Command Create()
    {
        var paths = Inputs.ManyArgument();
        var format = new Option<string>("--format") { Description = "How to print the findings.", DefaultValueFactory = _ => "full" };
        format.AcceptOnlyFromAmong("full", "concise", "json", "sarif", "github");
        var strict = new Option<bool>("--strict") { Description = "Fail on warnings too." };
        var fix = new Option<bool>("--fix") { Description = "Apply the fixes that involve no guess, then report what is left." };
        var diff = new Option<bool>("--diff") { Description = "Show what --fix would change, and write nothing." };
        var baseline = new Option<string>("--baseline") { Description = "Leave out the findings that this file lists.", HelpName = "FILE" };
        var writeBaseline =
            new Option<string>("--write-baseline") { Description = "List all present findings in this file.", HelpName = "FILE" };
        var command = new Command("lint", "Find mistakes in projects.") { paths, format, strict, fix, diff, baseline, writeBaseline };
        command.SetAction(call => new LintRun
        {
            Inputs = Inputs.From(call.GetValue(paths)),
            Format = call.GetValue(format)!,
            IsStrict = call.GetValue(strict),
            Fixes = call.GetValue(fix),
            ShowsDiff = call.GetValue(diff),
            BaselineFile = call.GetValue(baseline) is { } read ? Inputs.PathFrom(read) : null,
            NewBaselineFile = call.GetValue(writeBaseline) is { } written ? Inputs.PathFrom(written) : null,
        }.Run());
        return command;
    }
}
