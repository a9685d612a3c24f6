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
        var file = RepositoryPaths.FromGitHubWorkspace(finding.Document.Path);
        var start = finding.Lines.Start;
        var end = finding.Lines.End;
        var rule = $"{finding.Rule.Code} {finding.Rule.Name}";

        // It takes columns only within one line.
        var columns = start.Line == end.Line ? $",col={start.Character + 1},endColumn={end.Character + 1}" : "";
        var place = $"file={EscapeProperty(file)},line={start.Line + 1},endLine={end.Line + 1}{columns}";

        // The log shows only the message, so it repeats the place and the rule.
        var message = $"{file}:{start.Line + 1}:{start.Character + 1}: {finding.Message} [{rule}]";
        return $"::{LevelOf(finding)} {place},title={rule}::{Escape(message)}";
    }

    private static string LevelOf(Finding finding) => finding.Severity switch
    {
        DiagnosticSeverity.Error => "error",
        DiagnosticSeverity.Warning => "warning",
        _ => "notice",
    };

    private static string Escape(string text) => text.Replace("%", "%25").Replace("\r", "%0D").Replace("\n", "%0A");

    private static string EscapeProperty(string text) => Escape(text).Replace(":", "%3A").Replace(",", "%2C");
}
