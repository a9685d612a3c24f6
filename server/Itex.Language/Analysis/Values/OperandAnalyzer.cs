using System.Globalization;
using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.Values;

/// <summary>Checks constants that the clock or a CALC method cannot work with.</summary>
internal sealed class OperandAnalyzer : Analyzer
{
    private static readonly Rule BadTime = new()
    {
        Code = "ITX0412",
        Name = "bad-time",
        Severity = DiagnosticSeverity.Error,
        Summary = "A time for the clock that is not a real YYYY:MM:DD:hh:mm:ss.",
        Reason = "The clock takes six numbers with colons between them, in the years 1900 to 2099. Another layout gets a warning.",
        Fact = "The clock takes a date and a time, in the years 1900 to 2099 (online reference).",
        Bad = """
            LOAD(RTC, "2024:13:01:09:30:00");
            """,
        Good = """
            LOAD(RTC, "2024:12:01:09:30:00");
            """,
    };

    private static readonly Rule Undefined = new()
    {
        Code = "ITX0413",
        Name = "impossible-calculation",
        Severity = DiagnosticSeverity.Error,
        Summary = "A division by zero, or ACOS of a number outside -1 to 1.",
        Reason = "It stops the program when it runs. Only the second is documented, so the first is a warning.",
        Fact = "ACOS of a number outside -1 to 1 is a run-time error (online reference).",
        Bad = """
            VAR(angle, 0, FLT2);
            CALC(angle, 2, "ACOS");
            """,
        Good = """
            VAR(angle, 0, FLT2);
            CALC(angle, 0.5, "ACOS");
            """,
    };

    public override ImmutableArray<Rule> Rules => [BadTime, Undefined];

    public override void Initialize(AnalysisContext context)
    {
        context.OnCommand("LOAD", command =>
        {
            if (command is { References: [{ BuiltIn: { Name: "RTC" or "RTA" } clock }] }
                && command.Syntax is { HasErrors: false, Arguments: [NameSyntax, StringSyntax time] })
            {
                CheckTime(context, command.Document, time, clock.Evidence);
            }
        });
        context.OnCommand("CALC", command => CheckCosineRatio(context, command));
        context.OnCommand("CALC", command =>
        {
            if (command is { Method.Name: "/" or "%", Syntax: { HasErrors: false, Arguments: [_, _, NumberSyntax { Value: 0 } zero, _] } })
            {
                context.Report(
                    Undefined,
                    command.Document,
                    zero.Span,
                    "This divides by '0', which probably stops the program. Use another number.",
                    Reporting.Of(command.Method.Evidence));
            }
            else if (command
                is { Method.Name: "ACOS", Syntax: { HasErrors: false, Arguments: [_, NumberSyntax { Value: < -1 or > 1 } cosine, _] } })
            {
                context.Report(
                    Undefined,
                    command.Document,
                    cosine.Span,
                    $"{command.Document.Quote(cosine.Span)} is the cosine of no angle. Use -1 to 1.");
            }
        });
    }

    private static void CheckCosineRatio(AnalysisContext context, BoundCommand command)
    {
        if (command is { Method.Name: "ACOS", Syntax: { HasErrors: false, Arguments: [_, NumberSyntax a, NumberSyntax b, _] } }
            && (b.Value == 0 || Math.Abs(a.Value) > Math.Abs(b.Value)))
        {
            var message = $"{command.Document.Quote(a.Span)} divided by {command.Document.Quote(b.Span)} is the cosine of no angle. "
                + "The ratio must be from -1 to 1.";
            context.Report(Undefined, command.Document, a.Span, message);
        }
    }

    private static void CheckTime(AnalysisContext context, SourceDocument document, StringSyntax time, Evidence evidence)
    {
        var fields = Array.ConvertAll(
            time.Value.Split(':'), field => int.TryParse(field.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out var value)
                ? value : -1);
        if (fields
            is not [>= 0 and var year, >= 0 and var month, >= 0 and var day, >= 0 and var hour, >= 0 and var minute, >= 0 and var second])
        {
            var message = $"{Wording.Quote(time.Raw)} is not how the clock is set. Write \"YYYY:MM:DD:hh:mm:ss\".";
            context.Report(BadTime, document, time.ContentSpan, message, DiagnosticSeverity.Warning);
            return;
        }

        var wrong = Outside("year", year, Catalogue.Limit("firstYear").Value, Catalogue.Limit("lastYear").Value)
            ?? Outside("month", month, 1, 12)
            ?? Outside("day", day, 1, DateTime.DaysInMonth(year, month))
            ?? Outside("hour", hour, 0, 23)
            ?? Outside("minute", minute, 0, 59)
            ?? Outside("second", second, 0, 59);
        if (wrong is not null)
        {
            context.Report(
                BadTime,
                document,
                time.ContentSpan,
                $"{Wording.Quote(time.Raw)} is no time that the clock holds. {wrong}",
                Reporting.Of(evidence));
        }

        static string? Outside(string field, int value, int min, int max) =>
            value < min || value > max ? FormattableString.Invariant($"The {field} runs from {min} to {max}.") : null;
    }
}
