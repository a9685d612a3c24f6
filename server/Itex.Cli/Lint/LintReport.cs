using Itex.Cli.Hosting;
using Itex.Language;
using Itex.Language.Analysis;
using Itex.Language.Files;
using Itex.Language.Fixing;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Cli.Lint;

/// <summary>Findings as the command line gives them: printed up to the limit, counted, and turned into an exit code.</summary>
internal sealed class LintReport(IReadOnlyList<Finding> findings)
{
    public int Errors => CountOf(DiagnosticSeverity.Error);

    public int Warnings => CountOf(DiagnosticSeverity.Warning);

    public int Fixable => findings.Count(finding => finding.SafeFix() is not null);

    /// <summary>Like "2 errors, 1 warning".</summary>
    public string Counts => string.Join(", ", new[]
    {
        Wording.Count(Errors, "error"),
        Wording.Count(Warnings, "warning"),
        CountOf(DiagnosticSeverity.Info) is > 0 and var notes ? $"{notes} info" : null,
        CountOf(DiagnosticSeverity.Hidden) is > 0 and var hints ? Wording.Count(hints, "hint") : null,
    }.OfType<string>());

    public int ExitCodeFor(bool isStrict)
    {
        if (findings.Any(finding => finding.Document.Problem?.Kind == DocumentProblemKind.Unreadable))
        {
            return ExitCode.CannotRun;
        }

        var allowedWarnings = isStrict ? 0 : Limits.PrintedFindings;
        return Errors > 0 || Warnings > allowedWarnings ? ExitCode.Failed : ExitCode.Success;
    }

    public void Print(Action<Terminal, IReadOnlyList<Finding>> format) => Print(Terminal.Out, format);

    public void Print(Terminal terminal, Action<Terminal, IReadOnlyList<Finding>> format)
    {
        var isCut = findings.Count > Limits.PrintedFindings;
        format(terminal, isCut ? MostSevere() : findings);
        terminal.Flush();
        if (isCut)
        {
            Terminal.Error.Line(
                $"Only the {Limits.PrintedFindings:N0} most severe of {findings.Count:N0} findings are printed, which is the limit.");
        }
    }

    private List<Finding> MostSevere() =>
    [
        .. findings.Index()
            .OrderByDescending(pair => pair.Item.Severity)
            .Take(Limits.PrintedFindings)
            .OrderBy(pair => pair.Index)
            .Select(pair => pair.Item),
    ];

    private int CountOf(DiagnosticSeverity severity) => findings.Count(finding => finding.Severity == severity);
}
