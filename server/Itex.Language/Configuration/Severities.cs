using Microsoft.CodeAnalysis;

namespace Itex.Language.Configuration;

/// <summary>The words for severities, in <c>itex.json</c> and in reports.</summary>
public static class Severities
{
    public static string Word(this DiagnosticSeverity severity) => severity switch
    {
        DiagnosticSeverity.Error => "error",
        DiagnosticSeverity.Warning => "warning",
        DiagnosticSeverity.Info => "info",
        _ => "hint",
    };

    public static DiagnosticSeverity? Parse(string? word) => word switch
    {
        "error" => DiagnosticSeverity.Error,
        "warning" => DiagnosticSeverity.Warning,
        "info" => DiagnosticSeverity.Info,
        "hint" => DiagnosticSeverity.Hidden,
        _ => null,
    };
}
