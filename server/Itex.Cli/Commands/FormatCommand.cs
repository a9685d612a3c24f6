using System.CommandLine;
using Itex.Cli.Hosting;
using Itex.Cli.Output;
using Itex.Language.Files;
using Itex.Language.Formatting;
using Itex.Language.Text;

namespace Itex.Cli.Commands;

internal static class FormatCommand
{
    public static Command Create()
    {
        var paths = Inputs.ManyArgument();
        var check = new Option<bool>("--check") { Description = "List the files that would change, and write nothing." };
        var diff = new Option<bool>("--diff") { Description = "Show what would change, and write nothing." };
        var command = new Command("format", "Lay out source files in the one style.") { paths, check, diff };
        command.SetAction(call => Run(Inputs.From(call.GetValue(paths)), call.GetValue(check), call.GetValue(diff)));
        return command;
    }

    private static int Run(Inputs inputs, bool checks, bool showsDiff)
    {
        inputs.RequireProjects();
        var documents = SourcesToFormat(inputs);
        var (exitCode, changed, writes) = (ExitCode.Success, 0, !checks && !showsDiff);
        foreach (var document in documents)
        {
            exitCode = Math.Max(exitCode, ExplainTrouble(document));
            if (document.Problem is not null || Formatter.Format(document.Syntax) is not { Count: > 0 } changes)
            {
                continue;
            }

            if (writes && !Rewrite.TrySave(document, changes))
            {
                exitCode = ExitCode.CannotRun;
                continue;
            }

            changed++;
            if (showsDiff)
            {
                UnifiedDiff.Write(Terminal.Out, Inputs.Display(document.Path), document.Text, changes);
            }
            else
            {
                Terminal.Out.Line(Inputs.Display(document.Path));
            }
        }

        Terminal.Out.Flush();
        Terminal.Error.Line($"{(writes ? "Changed" : "Would change")} {changed} of {Wording.Count(documents.Count, "file")}.");
        return Math.Max(exitCode, changed > 0 && !writes ? ExitCode.Failed : ExitCode.Success);
    }

    // A source file or folder stands for itself alone here: a hook must not rewrite files that the commit does not touch.
    private static List<SourceDocument> SourcesToFormat(Inputs inputs)
    {
        var direct = inputs.Paths.Where(path => path.IsSource || Directory.Exists(path.Value)).ToHashSet();
        var whole = inputs.Paths.Except(direct).SelectMany(inputs.ProjectsOf).ToList();
        var named = inputs.Projects.SelectMany(project => project.Documents)
            .Where(document => IsUnder(document.Path))
            .Select(document => document.RealPath)
            .ToHashSet();
        var realPaths = direct.Select(inputs.Workspace.Files.RealPathOf).ToList();
        direct.UnionWith(realPaths);
        return [.. inputs.Sources.Where(document => IsNamed(document) || whole.Exists(project => project.Contains(document.Path)))];

        bool IsNamed(SourceDocument document) => named.Contains(document.RealPath) || IsUnder(document.RealPath);

        bool IsUnder(FilePath? path) => path is not null && (direct.Contains(path) || IsUnder(path.Parent));
    }

    private static int ExplainTrouble(SourceDocument document)
    {
        if (document.Problem is { } problem)
        {
            Terminal.Complain($"{Inputs.Display(document.Path)}: {problem.Message}");
            return problem.Kind == DocumentProblemKind.Unreadable ? ExitCode.CannotRun : ExitCode.Failed;
        }

        if (document.Syntax.Errors.FirstOrDefault(error => !error.IsWarning) is { } first)
        {
            Terminal.Error.Line($"{Inputs.Display(document, first.Span)}: error: {first.Message} Broken text is left as it is.");
            return ExitCode.Failed;
        }

        return ExitCode.Success;
    }
}
