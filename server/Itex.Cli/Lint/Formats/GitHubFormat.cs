using Itex.Cli.Hosting;
using Itex.Cli.Output;
using Itex.Language.Analysis;
using Microsoft.CodeAnalysis;

namespace Itex.Cli.Lint.Formats;

/// <summary>Workflow commands, which GitHub Actions shows as annotations.</summary>
internal static class GitHubFormat
{
    private const int AnnotationsOfEachLevel = 10;

    public static void Write(Terminal terminal, IReadOnlyList<Finding> findings)
    {
        foreach (var finding in findings)
        {
            terminal.Line(CommandFor(finding));
        }

        if (findings.CountBy(LevelOf).Any(level => level.Value > AnnotationsOfEachLevel))
        {
            terminal.Flush();
            Terminal.Error.Line($"GitHub annotates only the first {AnnotationsOfEachLevel} findings of each level. This log has the rest.");
        }
    }

    private static string CommandFor(Finding finding)
    {
        var rule = $"{finding.Rule.Code} {finding.Rule.Name}";
        return GitHubAnnotation.Of(LevelOf(finding), finding.Document.Path, finding.Lines, rule, $"{finding.Message} [{rule}]");
    }

    private static string LevelOf(Finding finding) => finding.Severity switch
    {
        DiagnosticSeverity.Error => "error",
        DiagnosticSeverity.Warning => "warning",
        _ => "notice",
    };
}
