using Itex.Language.Analysis.Names;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.Commands;

/// <summary>Checks how each argument is written. What a name stands for is checked with the names.</summary>
internal sealed class ArgumentAnalyzer : Analyzer
{
    private static readonly Rule Misfit = new()
    {
        Code = "ITX0303",
        Name = "argument-kind",
        Severity = DiagnosticSeverity.Error,
        Summary = "An argument of the wrong sort, such as a text where a number or a name belongs.",
        Reason = "Usually two arguments have changed places, or a name is in quotes.",
        Fact = "The form of each command says where a name, a number or a quoted text stands (guide, 1.3 and 2; online reference).",
        Bad = """
            WAIT("soon");
            """,
        Good = "WAIT(100);",
    };

    public override ImmutableArray<Rule> Rules => [Misfit];

    public override void Initialize(AnalysisContext context) => context.OnCommand(command =>
    {
        if (command.IsUncertain)
        {
            return;
        }

        // After one misfit the rest are probably out of place for the same reason.
        var arguments = command.Syntax.Arguments;
        for (var i = 0; i < arguments.Length; i++)
        {
            if (arguments[i] is not (NameSyntax or MemberAccessSyntax) && command.SlotAt(i) is { } slot
                && !Check(context, command, slot, arguments[i]))
            {
                context.Disordered = command;
                return;
            }
        }
    });

    private static bool Check(AnalysisContext context, BoundCommand command, Slot slot, ExpressionSyntax argument)
    {
        if (argument is ConditionalSyntax conditional)
        {
            return CheckBranch(conditional.Then) && CheckBranch(conditional.Else);
        }

        if (argument is MissingSyntax && slot.Shape != ArgumentShape.Any)
        {
            return CheckEmpty(context, command, slot);
        }

        if (Fits(slot.Shape, argument))
        {
            return true;
        }

        if (slot.Shape == ArgumentShape.NewName && argument is NumberSyntax)
        {
            var message = $"{command.Document.Quote(argument.Span)} is a number. A name starts with a letter or '_'.";
            context.Report(DefinitionAnalyzer.Malformed, command.Document, argument.Span, message);
            return false;
        }

        return Report(context, command, slot.Shape, argument, $"its {slot.Name}", slot.Kinds);

        bool CheckBranch(ExpressionSyntax? branch) => branch is null or NameSyntax or MemberAccessSyntax or BlockSyntax
            || Report(context, command, ArgumentShape.Handler, branch, "a branch", EntityKinds.Function);
    }

    private static bool CheckEmpty(AnalysisContext context, BoundCommand command, Slot slot)
    {
        if (!slot.MayBeEmpty)
        {
            var message = $"{command.Definition!.Name} needs its {slot.Name}, but that argument is empty.";
            context.Report(Misfit, command.Document, command.Syntax.NameToken.Span, message);
        }

        return slot.MayBeEmpty;
    }

    private static bool Fits(ArgumentShape shape, ExpressionSyntax argument) => shape switch
    {
        ArgumentShape.Any or ArgumentShape.Condition => true,
        ArgumentShape.NewPointer or ArgumentShape.Aim => argument is AimSyntax,
        ArgumentShape.Number => argument is NumberSyntax or SignedSyntax or FormattedSyntax,
        ArgumentShape.Value => argument is not (BlockSyntax or AimSyntax),
        ArgumentShape.Path or ArgumentShape.Method or ArgumentShape.Probe => argument is StringSyntax,
        ArgumentShape.Handler => argument is BlockSyntax,
        _ => false,
    };

    private static bool Report(
        AnalysisContext context, BoundCommand command, ArgumentShape shape, ExpressionSyntax argument, string place, EntityKinds kinds)
    {
        var wanted = shape switch
        {
            ArgumentShape.NewName => "a new name",
            ArgumentShape.Number => "a number or a variable",
            ArgumentShape.Value => "a number, a text or a variable",
            ArgumentShape.Path => "a path in quotes",
            ArgumentShape.Method => "a method in quotes",
            ArgumentShape.Handler => "a function's name or an inline block",
            _ => $"the name of {WrongKindAnalyzer.Describe(kinds)}",
        };
        var text = (argument as StringSyntax)?.Raw;
        var isNumber = text is not null && ParameterUse.NumberIn(text) is not null;
        var needsNoQuotes = text is not null && shape switch
        {
            ArgumentShape.Number => isNumber,
            ArgumentShape.NewName => IsName(text),
            _ => context.Model.Find(text) is not null || Catalogue.FindBuiltIn(text) is not null,
        };
        if (needsNoQuotes)
        {
            context.MeantNames.Add(text!);
        }

        // The module converts text to numbers, and runs text as commands, so it may accept these.
        var mayWork = text is not null && (shape == ArgumentShape.Handler || (shape == ArgumentShape.Number && isNumber));
        context.Report(
            Misfit,
            command.Document,
            argument.Span,
            $"{command.Definition!.Name} needs {wanted} as {place}, "
            + $"not {command.Document.Quote(argument.Span)}.{(needsNoQuotes ? " Leave out the quotes." : "")}",
            Reporting.ErrorIf(command.Form!.Evidence == Evidence.Documented && !mayWork),
            Reporting.ChangeTo(argument.Span, needsNoQuotes ? text : null));
        return false;
    }

    private static bool IsName(string text) => text is [not (>= '0' and <= '9'), ..] && text.All(Syntax.Parsing.Lexer.IsWordCharacter);
}
