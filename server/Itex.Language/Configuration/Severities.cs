using Itex.Language.Analysis;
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

    /// <summary>What a rule is set to when <c>itex.json</c> does not name it.</summary>
    public static string DefaultWord(this Rule rule) => rule.IsOptIn ? "off" : rule.Severity.Word();

    public static DiagnosticSeverity? Parse(string? word) => word switch
    {
        "error" => DiagnosticSeverity.Error,
        "warning" => DiagnosticSeverity.Warning,
        "info" => DiagnosticSeverity.Info,
        "hint" => DiagnosticSeverity.Hidden,
        _ => null,
    };
}
