using System.CommandLine;
using Itex.Cli.Hosting;
using Itex.Cli.Output;
using Itex.Language.Files;
using Itex.Language.Formatting;
using Itex.Language.Projects;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Cli.Commands;

internal static class FormatCommand
{
    private enum Mode
    {
        Write,
        Check,
        Diff,
    }

    public static Command Create()
    {
        var paths = Inputs.ManyArgument();
        var check = new Option<bool>("--check") { Description = "List the files that would change, and write nothing." };
        var diff = new Option<bool>("--diff") { Description = "Show what would change, and write nothing." };
        var stdinName = PipedFile.NameOption();
        var command = new Command("format", "Lay out source files in the one style.") { paths, check, diff, stdinName };
        command.SetAction(call =>
        {
            var mode = ModeOf(call.GetValue(check), call.GetValue(diff));
            return PipedFile.From(call.GetValue(paths), call.GetValue(stdinName)) is { } piped
                ? FormatPiped(piped, mode)
                : FormatPaths(Inputs.From(call.GetValue(paths)), mode);
        });
        return command;
    }

    private static Mode ModeOf(bool checks, bool showsDiff)
    {
        if (showsDiff)
        {
            return Mode.Diff;
        }

        return checks ? Mode.Check : Mode.Write;
    }

    private static int FormatPaths(Inputs inputs, Mode mode)
    {
        inputs.RequireProjects();
        return Format(SourcesToFormat(inputs), mode);
    }

    private static int FormatPiped(PipedFile piped, Mode mode)
    {
        if (!piped.Path.IsSource)
        {
            throw new CommandException($"'{Inputs.Display(piped.Path)}' is not iTex source (.mnu).");
        }

        var workspace = new Workspace(piped);
        var document = workspace.Files.DocumentOf(piped.Path);
        var isExcluded = workspace.ConfigOf(piped.Path.Parent!).Excludes(piped.Path);
        if (mode != Mode.Write)
        {
            return Format(isExcluded ? [] : [document], mode);
        }

        // An editor puts the output in place of its text, so the whole text is printed whatever happens.
        piped.Print(document, isExcluded ? [] : ChangesTo(document));
        return isExcluded ? ExitCode.Success : ExplainTrouble(document);
    }

    private static int Format(List<SourceDocument> documents, Mode mode)
    {
        var exitCode = ExitCode.Success;
        var changed = 0;
        foreach (var document in documents)
        {
            exitCode = Math.Max(exitCode, ExplainTrouble(document));
            var changes = ChangesTo(document);
            if (changes.Count == 0)
            {
                continue;
            }

            if (mode == Mode.Write && !Rewrite.TrySave(document, changes))
            {
                exitCode = ExitCode.CannotRun;
                continue;
            }

            changed++;
            if (mode == Mode.Diff)
            {
                Rewrite.ShowDiff(document, changes);
            }
            else
            {
                Terminal.Out.Line(Inputs.Display(document.Path));
            }
        }

        Terminal.Out.Flush();
        Terminal.Error.Line($"{(mode == Mode.Write ? "Changed" : "Would change")} {changed} of {Wording.Count(documents.Count, "file")}.");
        return Math.Max(exitCode, changed > 0 && mode != Mode.Write ? ExitCode.Failed : ExitCode.Success);
    }

    private static IReadOnlyList<TextChange> ChangesTo(SourceDocument document) =>
        document.Problem is null ? Formatter.Format(document.Syntax) : [];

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
