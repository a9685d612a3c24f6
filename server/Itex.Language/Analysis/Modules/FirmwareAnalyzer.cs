using Itex.Language.Catalogues;
using Itex.Language.Configuration;
using Itex.Language.Files;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Analysis.Modules;

internal sealed class FirmwareAnalyzer : Analyzer
{
    private static readonly Rule TooNew = new()
    {
        Code = "ITX0705",
        Name = "newer-firmware",
        Severity = DiagnosticSeverity.Error,
        Summary = "Something that came with a later firmware than the one in itex.json.",
        Reason = "The module would stop at it. Without a firmware setting, that of itex-module.json is taken, or else the newest.",
        Fact = "The online reference names the firmware that brought each of these features.",
        Bad = """
            STYLE(stLabel, Text) { back = none; }
            //- itex.json
            { "firmware": "49.16" }
            """,
        Good = """
            STYLE(stLabel, Text) { back = none; }
            //- itex.json
            { "firmware": "49.37" }
            """,
    };

    private static readonly Rule NotCompared = new()
    {
        Code = "ITX0707",
        Name = "firmware-not-compared",
        Severity = DiagnosticSeverity.Info,
        Summary = "A firmware in itex.json whose version is below 30.",
        Reason = "The vendor lists one fix under both 49.59 and 00.13.00, so there seems to be a second numbering. A low version may "
            + "be a new one.",
        Bad = """
            WAIT(100);
            //- itex.json
            { "firmware": "00.13.00" }
            """,
        Good = """
            WAIT(100);
            //- itex.json
            { "firmware": "49.59" }
            """,
    };

    public override ImmutableArray<Rule> Rules => [TooNew, NotCompared];

    public override void Initialize(AnalysisContext context)
    {
        if (context.Project.Config is { UncomparedFirmwareSpan: { } span, Path: { } path })
        {
            var message = $"A version below {Firmware.FirstComparableMajor} may belong to the vendor's second numbering, "
                + "so features are not compared with it.";
            context.Report(NotCompared, context.Project.Files.DocumentOf(path), span, message);
        }

        if (context.Project.Firmware is { } firmware)
        {
            var check = new Check(context, firmware);
            context.OnCommand(check.Command);
            context.OnReference(check.Name);
            context.OnParameter(check.Parameter);
        }
    }

    private sealed class Check(AnalysisContext context, Firmware firmware)
    {
        public void Command(BoundCommand command)
        {
            var (syntax, document) = (command.Syntax, command.Document);
            if (command.IsUncertain || Refuses(command.Definition, document, syntax.NameToken.Span)
                || Refuses(command.Form, document, syntax.NameToken.Span, $"This form of {command.Definition}"))
            {
                return;
            }

            for (var i = 0; i < syntax.Arguments.Length; i++)
            {
                var (argument, slot) = (syntax.Arguments[i], command.SlotAt(i)!);
                if (slot.Since is not null && Refuses(slot, document, argument.Span, $"The argument '{slot.Name}' of {command.Definition}"))
                {
                    return;
                }

                if (argument is not NumberSyntax && command.Is("KEY") && slot.Name is "width" or "height")
                {
                    Feature("variableKeySize", document, argument.Span);
                }
                else if (i == 3 && command.Is("POSN"))
                {
                    Feature("moveSeveral", document, argument.Span);
                }

                Expression(document, argument);
            }
        }

        public void Name(Reference reference)
        {
            if (reference.Role == ReferenceRole.Mention || Refuses(reference.BuiltIn, reference.Document, reference.Span))
            {
                return;
            }

            var feature = reference switch
            {
                { Slot.Shape: ArgumentShape.StyleBase } when (reference.Kinds & EntityKinds.Style) != 0 => "styleInheritance",
                { Role: ReferenceRole.Call, Symbol: { Kinds: EntityKinds.Variable, IsPointer: false } } => "runText",
                { Role: ReferenceRole.Write, Syntax.Parent: MemberAccessSyntax { IsStyleMember: true } }
                    when (reference.Kinds & EntityKinds.Component) != 0 => "styleSwap",
                _ => null,
            };
            if (feature is not null)
            {
                Feature(feature, reference.Document, reference.Span);
            }
        }

        public void Parameter(ParameterUse use)
        {
            if (Refuses(use.Parameter, use.Document, use.NameSpan) || use.Text is not { } word
                || Refuses(use.Choice, use.Document, use.Span))
            {
                return;
            }

            if (use.Parameter?.Shape == ParameterShape.Colour)
            {
                Refuses(Catalogue.Colours.Find(word), use.Document, use.Span);
            }
            else if (use.Choice is not null && word.Equals("center", StringComparison.OrdinalIgnoreCase))
            {
                Feature("center", use.Document, use.Span);
            }
            else if (use.Number is { IsFloat: true } && use.Command.Is("STYLE"))
            {
                Feature("floatInStyle", use.Document, use.Span);
            }
        }

        private void Expression(SourceDocument document, ExpressionSyntax expression)
        {
            // Every firmware that can be compared has inline blocks, and the commands in one are visited on their own.
            if (expression is BlockSyntax)
            {
                return;
            }

            if (expression is BinarySyntax binary)
            {
                Refuses(Catalogue.Operators.Find(binary.Operator), document, binary.OperatorToken.Span);
            }

            for (var i = 0; i < expression.ChildCount; i++)
            {
                Expression(document, (ExpressionSyntax)expression.ChildAt(i));
            }
        }

        private void Feature(string name, SourceDocument document, TextSpan span)
        {
            var feature = Catalogue.Features.Find(name)!;
            Refuses(feature, document, span, feature.Description.TrimEnd('.'));
        }

        private bool Refuses(Entry? entry, SourceDocument document, TextSpan span, string? subject = null)
        {
            if (entry?.Since is not { } since || !since.IsNewerThan(firmware))
            {
                return false;
            }

            var source = context.Project.Config.SetsFirmware ? ProjectConfig.FileName : ModuleAnswers.FileName;
            context.Report(
                TooNew, document, span, $"{subject ?? document.Quote(span)} needs firmware {since}, and {source} says {firmware}.");
            return true;
        }
    }
}
