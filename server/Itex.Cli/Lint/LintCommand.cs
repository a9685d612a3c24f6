using System.CommandLine;
using Itex.Cli.Hosting;
using Itex.Language.Analysis;

namespace Itex.Cli.Lint;

internal static class LintCommand
{
    private const string DefaultFormat = "full";

    /// <summary>Whether a call has no option, so that <see cref="RunOnPaths"/> does what the command would.</summary>
    public static bool AreOnlyPaths(string[] arguments) =>
        !Array.Exists(arguments, argument => argument is ['-', ..] or "/?" or "/h");

    public static int RunOnPaths(string[] paths)
    {
        // No project can be found until the warm-up has read the catalogue, so these are loaded in the meantime.
        _ = AllAnalyzers.Rules;
        _ = Terminal.Error;
        return new LintRun { Inputs = Inputs.From(paths), Format = DefaultFormat }.Run();
    }

    public static Command Create()
    {
        var paths = Inputs.ManyArgument();
        var format = new Option<string>("--format") { Description = "How to print the findings.", DefaultValueFactory = _ => DefaultFormat };
        format.AcceptOnlyFromAmong("full", "concise", "json", "sarif", "github");
        var strict = new Option<bool>("--strict") { Description = "Fail on warnings too." };
        var fix = new Option<bool>("--fix") { Description = "Apply the fixes that involve no guess, then report what is left." };
        var diff = new Option<bool>("--diff") { Description = "Show what --fix would change, and write nothing." };
        var baseline = new Option<string>("--baseline") { Description = "Leave out the findings that this file lists.", HelpName = "FILE" };
        var writeBaseline =
            new Option<string>("--write-baseline") { Description = "List all present findings in this file.", HelpName = "FILE" };
        var stdinName = PipedFile.NameOption();
        var gitDeleted = new Option<bool>("--git-deleted")
        {
            Description = "Also check the projects that the staged commit deletes a file from. With no PATH, check only those.",
        };
        var command = new Command("lint", "Find mistakes in projects.")
        {
            paths, format, strict, fix, diff, baseline, writeBaseline, stdinName, gitDeleted,
        };
        command.SetAction(call =>
        {
            var piped = PipedFile.From(call.GetValue(paths), call.GetValue(stdinName));
            var run = new LintRun
            {
                Inputs = InputsOf(call.GetValue(paths), piped, call.GetValue(gitDeleted)),
                Piped = piped,
                Format = call.GetValue(format)!,
                IsStrict = call.GetValue(strict),
                Fixes = call.GetValue(fix),
                ShowsDiff = call.GetValue(diff),
                BaselineFile = call.GetValue(baseline) is { } read ? Inputs.PathFrom(read) : null,
                NewBaselineFile = call.GetValue(writeBaseline) is { } written ? Inputs.PathFrom(written) : null,
            };
            return run.Run();
        });
        return command;
    }

    private static Inputs InputsOf(string[]? paths, PipedFile? piped, bool addsDeletions)
    {
        if (piped is not null)
        {
            return addsDeletions ? throw new CommandException("--git-deleted cannot be used with '-'.") : new([piped.Path], piped);
        }

        if (!addsDeletions)
        {
            return Inputs.From(paths);
        }

        var deletions = GitDeletions.Find();
        var named = paths is null or [] ? [] : Inputs.From(paths).Paths;
        return new([.. named.Union(deletions.AffectedFiles())], deletions);
    }
}
