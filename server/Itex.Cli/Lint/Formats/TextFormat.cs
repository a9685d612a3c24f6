using Itex.Cli.Hosting;
using Itex.Cli.Output;
using Itex.Language.Analysis;
using Itex.Language.Configuration;
using Microsoft.CodeAnalysis;

namespace Itex.Cli.Lint.Formats;

/// <summary>For people. The first line of a finding has the shape that terminals and editors turn into a link.</summary>
internal static class TextFormat
{
    public static void WriteConcise(Terminal terminal, IReadOnlyList<Finding> findings)
    {
        foreach (var finding in findings)
        {
            WriteHeading(terminal, finding);
        }
    }

    public static void WriteFull(Terminal terminal, IReadOnlyList<Finding> findings)
    {
        foreach (var finding in findings)
        {
            WriteHeading(terminal, finding);
            if (finding.Document is { Problem: null, Text: { Length: > 0 } text })
            {
                var gutter = Excerpt.Of(text, finding.Span).Write(terminal, finding.Lines.Start.Line + 1, InkOf(finding.Severity));
                foreach (var fix in finding.Fixes)
                {
                    terminal.Write($" {new string(' ', gutter)} = ", Ink.Blue).Line($"{(fix.IsSafe ? "fix" : "help")}: {fix.Title}");
                }
            }

            terminal.Line();
        }
    }

    private static void WriteHeading(Terminal terminal, Finding finding) => terminal
        .Write($"{Inputs.Display(finding.Document, finding.Span)}: ", Ink.Bold)
        .Write($"{finding.Severity.Word()}: ", InkOf(finding.Severity))
        .Write(finding.Message)
        .Line($" [{finding.Rule.Code} {finding.Rule.Name}]", Ink.Dim);

    private static Ink InkOf(DiagnosticSeverity severity) => severity switch
    {
        DiagnosticSeverity.Error => Ink.Red,
        DiagnosticSeverity.Warning => Ink.Yellow,
        _ => Ink.Cyan,
    };
}
