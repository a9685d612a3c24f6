using Itex.Cli.Hosting;
using Itex.Cli.Lint.Formats;
using Itex.Cli.Output;
using Itex.Language.Analysis;
using Itex.Language.Files;
using Itex.Language.Fixing;
using Itex.Language.Text;

namespace Itex.Cli.Lint;

/// <summary>One call of <c>itex lint</c>.</summary>
internal sealed class LintRun
{
    public required Inputs Inputs { get; init; }

    public required string Format { get; init; }

    public bool IsStrict { get; init; }

    public bool Fixes { get; init; }

    public bool ShowsDiff { get; init; }

    public FilePath? BaselineFile { get; init; }

    public FilePath? NewBaselineFile { get; init; }

    public int Run()
    {
        if (NewBaselineFile is not null && (ShowsDiff || BaselineFile is not null))
        {
            throw new CommandException($"--write-baseline cannot be used with {(ShowsDiff ? "--diff" : "--baseline")}.");
        }

        Inputs.RequireProjects();
        var baseline = BaselineFile is null ? null : Baseline.Read(BaselineFile);
        if (ShowsDiff)
        {
            return ShowDiff(baseline);
        }

        var (inputs, fixCode) = Fixes ? Fix() : (Inputs, ExitCode.Success);
        var findings = Linter.Lint(inputs.Workspace, inputs.Projects);
        return Math.Max(fixCode, NewBaselineFile is null ? Report(inputs, findings, baseline) : WriteBaseline(findings, NewBaselineFile));
    }

    private static int WriteBaseline(IReadOnlyList<Finding> findings, FilePath file)
    {
        if (findings.FirstOrDefault(finding => finding.Document.Problem?.Kind == DocumentProblemKind.Unreadable) is { } unread)
        {
            throw new CommandException($"{Inputs.Display(unread.Document.Path)}: {unread.Message}");
        }

        Baseline.Write(file, findings);
        Terminal.Error.Line($"Wrote {Wording.Count(findings.Count, "finding")} to {Inputs.Display(file)}.");
        return ExitCode.Success;
    }

    private static string Describe(IReadOnlyList<FixedFile> files) =>
        $"{Wording.Count(files.Sum(file => file.Count), "finding")} in {Wording.Count(files.Count, "file")}";

    private int Report(Inputs inputs, IReadOnlyList<Finding> all, Baseline? baseline)
    {
        var findings = baseline?.Subtract(all) ?? all;
        var report = new LintReport(findings);
        report.Print(Format switch
        {
            "concise" => TextFormat.WriteConcise,
            "json" => JsonFormat.Write,
            "sarif" => SarifFormat.Write,
            "github" => GitHubFormat.Write,
            _ => TextFormat.WriteFull,
        });
        Terminal.Error.Line(
            $"Checked {Wording.Count(inputs.Sources.Count, "file")}: {report.Counts}."
            + (all.Count > findings.Count ? $" The baseline hides {all.Count - findings.Count} more." : "")
            + (!Fixes && report.Fixable > 0 ? $" --fix can fix {report.Fixable}." : ""));
        return report.ExitCodeFor(IsStrict);
    }

    // The files are read again afterwards, so that the report is of what is really on the disk.
    private (Inputs Inputs, int ExitCode) Fix()
    {
        var files = SafeFixes.ForProjects(Inputs.Workspace, Inputs.Projects);
        var saved = files.Where(file => Rewrite.TrySave(file.Document, file.Changes)).ToList();
        if (saved.Count > 0)
        {
            Terminal.Error.Line($"Fixed {Describe(saved)}.");
        }

        return (files.Count == 0 ? Inputs : Inputs.ReadAgain(), saved.Count < files.Count ? ExitCode.CannotRun : ExitCode.Success);
    }

    private int ShowDiff(Baseline? baseline)
    {
        var files = SafeFixes.ForProjects(Inputs.Workspace, Inputs.Projects);
        foreach (var file in files)
        {
            UnifiedDiff.Write(Terminal.Out, Inputs.Display(file.Document.Path), file.Document.Text, file.Changes);
        }

        Terminal.Out.Flush();
        var findings = Linter.Lint(Inputs.Workspace, Inputs.Projects);
        var report = new LintReport(baseline?.Subtract(findings) ?? findings);
        Terminal.Error.Line($"Checked {Wording.Count(Inputs.Sources.Count, "file")}: {report.Counts}. --fix would fix {Describe(files)}.");
        return Math.Max(report.ExitCodeFor(IsStrict), files.Count > 0 ? ExitCode.Failed : ExitCode.Success);
    }
}
