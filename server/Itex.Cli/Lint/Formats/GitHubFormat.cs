using Itex.Cli.Hosting;
using Itex.Language.Analysis;
using Itex.Language.Files;
using Microsoft.CodeAnalysis;

namespace Itex.Cli.Lint.Formats;

/// <summary>Workflow commands, which GitHub Actions shows as annotations.</summary>
internal static class GitHubFormat
{
    public static void Write(Terminal terminal, IReadOnlyList<Finding> findings)
    {
        // GitHub looks for the file from the checkout's root, whichever folder the step runs in.
        var root = Environment.GetEnvironmentVariable("GITHUB_WORKSPACE") is { Length: > 0 } workspace ? FilePath.From(workspace) : null;
        foreach (var finding in findings)
        {
            var (path, start, end) = (finding.Document.Path, finding.Lines.Start, finding.Lines.End);
            var file = root is not null && path.IsInside(root) ? path.RelativeTo(root) : Inputs.Display(path);
            var level = finding.Severity switch
            {
                DiagnosticSeverity.Error => "error",
                DiagnosticSeverity.Warning => "warning",
                _ => "notice",
            };

            // It takes columns only within one line.
            var columns = start.Line == end.Line ? $",col={start.Character + 1},endColumn={end.Character + 1}" : "";
            var place =
                $"file={Escape(file).Replace(":", "%3A").Replace(",", "%2C")},line={start.Line + 1},endLine={end.Line + 1}{columns}";
            terminal.Line($"::{level} {place},title={finding.Rule.Code} {finding.Rule.Name}::{Escape(finding.Message)}");
        }
    }

    private static string Escape(string text) => text.Replace("%", "%25").Replace("\r", "%0D").Replace("\n", "%0A");
}
