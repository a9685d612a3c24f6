using Itex.Language.Analysis;
using Itex.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using Severity = Microsoft.CodeAnalysis.DiagnosticSeverity;

namespace Itex.LanguageServer.Diagnostics;

internal static class FindingConversion
{
    public const string Source = "itex";

    private static readonly Container<DiagnosticTag> Unnecessary = new(DiagnosticTag.Unnecessary);

    public static Diagnostic ToLspDiagnostic(this Finding finding) => new()
    {
        Range = finding.Lines.ToRange(),
        Severity = finding.Severity switch
        {
            Severity.Error => DiagnosticSeverity.Error,
            Severity.Warning => DiagnosticSeverity.Warning,
            Severity.Info => DiagnosticSeverity.Information,
            _ => DiagnosticSeverity.Hint,
        },
        Code = finding.Rule.Code,
        Source = Source,
        Message = finding.Message,
        Tags = finding.Rule.MarksUnnecessary ? Unnecessary : null,
    };
}
