using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.Commands;

/// <summary>Checks how the lines of a STYLE or SETUP end.</summary>
internal static class SettingEndCheck
{
    public static readonly Rule RedrawInSettings = new()
    {
        Code = "ITX0306",
        Name = "redraw-in-settings",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A ';;' inside a STYLE or SETUP.",
        Reason = "';;' redraws the screen after a command. No source shows it after a parameter, so the module may refuse it.",
        Bad = "STYLE(stPage, Page) { back = red;; }",
        Good = "STYLE(stPage, Page) { back = red; }",
    };

    public static void Register(AnalysisContext context)
    {
        context.OnCommand("STYLE", command => Check(context, command));
        context.OnCommand("SETUP", command => Check(context, command));
    }

    private static void Check(AnalysisContext context, BoundCommand command)
    {
        foreach (var line in command.Syntax.Body?.Statements ?? [])
        {
            if (line is { Redraws: true } and (SettingSyntax { HasErrors: false } or EmptyStatementSyntax))
            {
                var span = line.Terminator.Span;
                var fix = line is SettingSyntax ? Fix.Replace(span, ";", "Change to ';'") : Fix.Replace(span, "", "Remove ';;'");
                var message = $"';;' does not belong inside a {command.Definition!.Name}. End each parameter with one ';'.";
                context.Report(RedrawInSettings, command.Document, span, message, fixes: [fix]);
            }
        }
    }
}
