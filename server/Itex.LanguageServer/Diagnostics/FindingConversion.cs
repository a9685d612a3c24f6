using System.Globalization;
using Itex.Language.Analysis;
using Itex.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using Severity = Microsoft.CodeAnalysis.DiagnosticSeverity;
using WellKnownDiagnosticTags = Microsoft.CodeAnalysis.WellKnownDiagnosticTags;

namespace Itex.LanguageServer.Diagnostics;

internal static class FindingConversion
{
    public const string Source = "itex";

    private static readonly Container<DiagnosticTag> Unnecessary = new(DiagnosticTag.Unnecessary);

    public static Diagnostic ToLspDiagnostic(this Finding finding) => ToLsp(finding.ToDiagnostic());

    private static Diagnostic ToLsp(Microsoft.CodeAnalysis.Diagnostic diagnostic) => new()
    {
        Range = diagnostic.Location.GetLineSpan().Span.ToRange(),
        Severity = diagnostic.Severity switch
        {
            Severity.Error => DiagnosticSeverity.Error,
            Severity.Warning => DiagnosticSeverity.Warning,
            Severity.Info => DiagnosticSeverity.Information,
            _ => DiagnosticSeverity.Hint,
        },
        Code = diagnostic.Id,
        Source = Source,
        Message = diagnostic.GetMessage(CultureInfo.InvariantCulture),
        Tags = diagnostic.Descriptor.CustomTags.Contains(WellKnownDiagnosticTags.Unnecessary) ? Unnecessary : null,
    };
}
