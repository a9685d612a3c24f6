using Itex.Cli.Hosting;
using Itex.Cli.Lint.Formats;
using Itex.Cli.Output;
using Itex.Language.Analysis;
using Itex.Language.Files;
using Itex.Language.Fixing;
using Itex.Language.Projects;
using Itex.Language.Text;

namespace Itex.Cli.Lint;

/// <summary>One call of <c>itex lint</c>.</summary>
internal sealed class LintRun
{
    public required Inputs Inputs { get; init; }

    /// <summary>Set where the text comes from stdin. No file is written then.</summary>
    public PipedFile? Piped { get; init; }

    public required string Format { get; init; }

    public bool IsStrict { get; init; }

    public bool Fixes { get; init; }

    public bool ShowsDiff { get; init; }

    public FilePath? BaselineFile { get; init; }

    public FilePath? NewBaselineFile { get; init; }

    public int Run()
    {
        if (NewBaselineFile is not null && ConflictWithNewBaseline() is { } conflict)
        {
            throw new CommandException($"--write-baseline cannot be used with {conflict}.");
        }

        Inputs.RequireProjects();
        var baseline = BaselineFile is null ? null : Baseline.Read(BaselineFile);
        if (ShowsDiff)
        {
            return ShowDiff(baseline);
        }

        if (!Fixes)
        {
            return Finish(Inputs, baseline);
        }

        return Piped is null ? FixFiles(baseline) : FixPiped(Piped, baseline);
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

    private string? ConflictWithNewBaseline() => this switch
    {
        { ShowsDiff: true } => "--diff",
        { BaselineFile: not null } => "--baseline",
        { Piped: not null } => "'-'",
        _ => null,
    };

    private IReadOnlyList<Finding> FindingsOf(Workspace workspace, IReadOnlyList<Project> projects)
    {
        var findings = Linter.Lint(workspace, projects);

        // No main file could include a text that has no name.
        return Piped is { IsNamed: false } ? [.. findings.Where(finding => finding.Rule.Name != "not-in-project")] : findings;
    }

    private IReadOnlyList<FixedFile> FindFixes() => Piped is null
        ? SafeFixes.ForProjects(Inputs.Workspace, Inputs.Projects)
        : SafeFixes.ForOneFile(Inputs.Workspace, Piped.Path);

    private int Finish(Inputs inputs, Baseline? baseline)
    {
        var findings = FindingsOf(inputs.Workspace, inputs.Projects);
        return NewBaselineFile is null ? Report(Terminal.Out, inputs, findings, baseline) : WriteBaseline(findings, NewBaselineFile);
    }

    private int Report(Terminal terminal, Inputs inputs, IReadOnlyList<Finding> all, Baseline? baseline)
    {
        var findings = baseline?.Subtract(all) ?? all;
        var report = new LintReport(findings);
        report.Print(terminal, Format switch
        {
            "concise" => TextFormat.WriteConcise,
            "json" => JsonFormat.Write,
            "sarif" => SarifFormat.Write,
            "github" => GitHubFormat.Write,
            _ => TextFormat.WriteFull,
        });
        var hidden = all.Count > findings.Count ? $" The baseline hides {all.Count - findings.Count} more." : "";
        var fixable = !Fixes && report.Fixable > 0 ? $" --fix can fix {report.Fixable}." : "";
        Terminal.Error.Line($"Checked {Wording.Count(inputs.Sources.Count, "file")}: {report.Counts}.{hidden}{fixable}");
        return report.ExitCodeFor(IsStrict);
    }

    private int FixFiles(Baseline? baseline)
    {
        var files = FindFixes();
        var saved = files.Where(file => Rewrite.TrySave(file.Document, file.Changes)).ToList();
        if (saved.Count > 0)
        {
            Terminal.Error.Line($"Fixed {Describe(saved)}.");
        }

        // The files are read again, so that the report is of what is really on the disk.
        var exitCode = Finish(files.Count == 0 ? Inputs : Inputs.ReadAgain(), baseline);
        return saved.Count < files.Count ? ExitCode.CannotRun : exitCode;
    }

    // Stdout carries the text, so the findings that are left go to stderr.
    private int FixPiped(PipedFile piped, Baseline? baseline)
    {
        var workspace = Inputs.Workspace;
        var document = workspace.Files.DocumentOf(piped.Path);
        var changes = FindFixes() is [var file] ? file.Changes : [];
        piped.Print(document, changes);
        if (changes.Count > 0)
        {
            workspace = workspace.WithUnsavedText(piped.Path, document.Text.WithChanges(changes));
        }

        return Report(Terminal.Error, Inputs, FindingsOf(workspace, workspace.ProjectsOf(piped.Path)), baseline);
    }

    private int ShowDiff(Baseline? baseline)
    {
        var files = FindFixes();
        foreach (var file in files)
        {
            Rewrite.ShowDiff(file.Document, file.Changes);
        }

        Terminal.Out.Flush();
        var findings = FindingsOf(Inputs.Workspace, Inputs.Projects);
        var report = new LintReport(baseline?.Subtract(findings) ?? findings);
        Terminal.Error.Line($"Checked {Wording.Count(Inputs.Sources.Count, "file")}: {report.Counts}. --fix would fix {Describe(files)}.");
        return Math.Max(report.ExitCodeFor(IsStrict), files.Count > 0 ? ExitCode.Failed : ExitCode.Success);
    }
}
