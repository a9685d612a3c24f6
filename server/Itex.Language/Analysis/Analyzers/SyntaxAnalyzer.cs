using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.Analyzers;

/// <summary>Reports what the parser found.</summary>
internal sealed class SyntaxAnalyzer : Analyzer
{
    private static readonly Rule Syntax = new()
    {
        Code = "ITX0101",
        Name = "syntax",
        Severity = DiagnosticSeverity.Error,
        Summary = "Text that is not iTex, such as a missing semicolon, bracket or quote.",
        Reason = "The module stops at the first command that it cannot read.",
        Bad = "WAIT(100)\nWAIT(200);",
        Good = "WAIT(100);\nWAIT(200);",
    };

    public override ImmutableArray<Rule> Rules => [Syntax];

    public override void Initialize(AnalysisContext context) => context.OnDocument(document =>
    {
        foreach (var error in document.Syntax.Errors)
        {
            context.Report(
                Syntax,
                document,
                error.Span,
                error.Message,
                error.IsWarning ? DiagnosticSeverity.Warning : null,
                error.Repair is { } repair ? [new(repair.Title, repair.Changes, repair.IsSafe)] : []);
        }
    });
}
