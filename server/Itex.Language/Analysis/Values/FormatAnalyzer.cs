using Itex.Language.Catalogues;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.Values;

internal sealed class FormatAnalyzer : Analyzer
{
    private static readonly Rule BadFormat = new()
    {
        Code = "ITX0405",
        Name = "bad-format",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A %format% that the catalogue does not have.",
        Reason = "The value would not print as meant. The formats of C's printf need a star first.",
        Bad = "LOAD(RS2, %04d%CNTSECS);",
        Good = "LOAD(RS2, %*04d%CNTSECS);",
    };

    public override ImmutableArray<Rule> Rules => [BadFormat];

    public override void Initialize(AnalysisContext context) => context.OnCommand(command =>
    {
        foreach (var argument in command.Syntax.Arguments)
        {
            if (argument is FormattedSyntax { Format: var spec } formatted && !command.Syntax.HasErrors && command.Definition is not null
                && !(Catalogue.FindFormat(spec) is { } format && (!format.IsPrefix || IsPrintf(spec.AsSpan(1)))))
            {
                var span = formatted.FormatToken.Span;
                var meant = IsPrintf(spec) && spec[0] is not ('f' or 'h' or 'H') ? $"%*{spec}%" : null;
                var advice = meant is not null
                    ? $"For C's printf write '{meant}'." : "Use one like %h%, %H08%, %f2%, %r% or %*08X%; a digit runs from 1 to 8.";
                var message = $"{command.Document.Quote(span)} is not in the catalogue as a format. {advice}";
                context.Report(BadFormat, command.Document, span, message, fixes: Reporting.ChangeTo(span, meant));
            }
        }
    });

    private static bool IsPrintf(ReadOnlySpan<char> spec) =>
        spec.TrimStart("-+ #0123456789.").TrimStart("hlL") is [var conversion, ..] && "diuoxXfFeEgGaAcs".Contains(conversion);
}
