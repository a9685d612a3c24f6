using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Analysis.Commands;

/// <summary>Checks that a command exists and has all its parts.</summary>
internal sealed class CommandAnalyzer : Analyzer
{
    private static readonly Rule Unknown = new()
    {
        Code = "ITX0301",
        Name = "unknown-command",
        Severity = DiagnosticSeverity.Error,
        Summary = "A command that the catalogue does not have.",
        Reason = "A near miss of a documented command is an error. Any other word may be from a newer firmware, and gets a "
            + "warning.",
        Fact = "The word is a near miss of a command that the guide or the online reference lists.",
        Bad = "WIAT(100);",
        Good = "WAIT(100);",
    };

    private static readonly Rule ArgumentCount = new()
    {
        Code = "ITX0302",
        Name = "argument-count",
        Severity = DiagnosticSeverity.Error,
        Summary = "A command with too few or too many arguments.",
        Reason = "Arguments count by their position, so the module cannot tell which one is meant.",
        Fact = "The form of each command lists its arguments (guide, 1 and 2; online reference).",
        Bad = "VAR(count, U8);",
        Good = "VAR(count, 0, U8);",
    };

    private static readonly Rule UnknownMethod = new()
    {
        Code = "ITX0304",
        Name = "unknown-method",
        Severity = DiagnosticSeverity.Error,
        Summary = "A CALC method that the catalogue does not have.",
        Reason = "A near miss of a documented method is an error. Any other word may be from a newer firmware, and gets a warning.",
        Fact = "The word is a near miss of a method that the online reference lists for CALC.",
        Bad = """
            VAR(angle, 0, FLT2);
            CALC(angle, 0.5, "ACSO");
            """,
        Good = """
            VAR(angle, 0, FLT2);
            CALC(angle, 0.5, "ACOS");
            """,
    };

    private static readonly Rule MissingBody = new()
    {
        Code = "ITX0305",
        Name = "missing-body",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A PAGE, FUNC, LOOP, STYLE or SETUP with no braces after it.",
        Reason = "It defines nothing, and the commands that were meant for it run on their own.",
        Bad = """
            FUNC(fnPause);
            WAIT(100);
            """,
        Good = "FUNC(fnPause) { WAIT(100); }",
    };

    public override ImmutableArray<Rule> Rules => [Unknown, ArgumentCount, UnknownMethod, MissingBody, SettingEndCheck.RedrawInSettings];

    public override void Initialize(AnalysisContext context)
    {
        context.OnCommand(command => Check(context, command));
        SettingEndCheck.Register(context);
    }

    private static void Check(AnalysisContext context, BoundCommand command)
    {
        var (syntax, known) = (command.Syntax, context.Project.Config.Known);
        if (syntax.HasErrors)
        {
            return;
        }

        if (command.Definition is not { } definition)
        {
            if (!known.Commands.Contains(syntax.Name))
            {
                ReportUnknown(context, command);
            }
        }
        else if (!command.FormFits)
        {
            ReportCount(context, command, definition);
        }
        else if (definition.Body != BodyKind.None && syntax.Body is null && definition.Evidence == Evidence.Documented)
        {
            context.Report(
                MissingBody,
                command.Document,
                syntax.NameToken.Span,
                $"{Wording.Quote(syntax.Name)} has no body. Put it in braces after the ')', in place of the ';'.");
        }
        else if (command.Method is null && syntax.Arguments is [.., StringSyntax method] && command.Is("CALC")
            && !known.Methods.Contains(method.Value.Trim()))
        {
            context.ReportUnknown(UnknownMethod, command.Document, method.ContentSpan, "a CALC method", Catalogue.Methods, "methods");
        }
    }

    private static void ReportUnknown(AnalysisContext context, BoundCommand command)
    {
        var syntax = command.Syntax;
        if (context.Model.Find(syntax.Name)?.Is(EntityKinds.Function) != true)
        {
            context.ReportUnknown(Unknown, command.Document, syntax.NameToken.Span, "a command", Catalogue.Commands, "commands");
            return;
        }

        var call = $"RUN({syntax.Name})";
        var span = TextSpan.FromBounds(syntax.Span.Start, Math.Max(syntax.NameToken.End, syntax.CloseParen.End));
        context.Report(
            Unknown,
            command.Document,
            syntax.NameToken.Span,
            $"{Wording.Quote(syntax.Name)} is a function, not a command. Call it with {Wording.Quote(call + ";")}.",
            DiagnosticSeverity.Warning,
            Reporting.ChangeTo(span, syntax.Arguments.IsEmpty ? call : null));
    }

    private static void ReportCount(AnalysisContext context, BoundCommand command, CommandDefinition definition)
    {
        var (syntax, forms) = (command.Syntax, FormMatcher.FormsOf(command.Syntax));
        var count = syntax.Arguments.Length;

        // The vendor's samples give some methods more operands than its reference does.
        var isCertain = command.Method is null || !definition.Forms[0].Accepts(count)
            ? definition.Evidence == Evidence.Documented
            && (count == 0 || definition.Forms.All(form => form.Evidence == Evidence.Documented))
            : command.Method.Evidence == Evidence.Documented && forms.All(form => count < form.Slots.Length);
        context.Report(
            ArgumentCount,
            command.Document,
            syntax.NameToken.Span,
            $"{Wording.Quote(syntax.Name)} does not take {Wording.Count(count, "argument")}. "
            + $"Write {string.Join(" or ", forms.Select(form => Signature.Brief(definition, form, command.Method)))}.",
            Reporting.ErrorIf(isCertain));
    }
}
