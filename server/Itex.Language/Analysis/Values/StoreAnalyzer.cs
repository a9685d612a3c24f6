using System.Globalization;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.Values;

/// <summary>Checks what is written to variables.</summary>
internal sealed class StoreAnalyzer : Analyzer
{
    private static readonly Rule DoesNotFit = new()
    {
        Code = "ITX0407",
        Name = "value-does-not-fit",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A constant that its variable cannot hold.",
        Reason = "A number wraps or loses its fraction, text is cut, and text that does not start with a digit or a sign becomes 0.",
        Bad = "VAR(speed, 300, U8);",
        Good = "VAR(speed, 300, U16);",
    };

    private static readonly Rule ReadOnly = new()
    {
        Code = "ITX0411",
        Name = "read-only",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A write to something that cannot change.",
        Reason = "Sizes and lengths are fixed when memory is set aside. Constants and some built-in values can only be read.",
        Bad = """
            STYLE(stLabel, Text) { maxLen = 8; }
            LOAD(stLabel.maxLen, 64);
            """,
        Good = "STYLE(stLabel, Text) { maxLen = 64; }",
    };

    public override ImmutableArray<Rule> Rules => [DoesNotFit, ReadOnly];

    public override void Initialize(AnalysisContext context)
    {
        context.OnCommand("VAR", command =>
        {
            if (command is { Declaration.Symbol: { IsPointer: false } variable, Style: { } style, IsUncertain: false }
                && command.Syntax.Arguments is [_, var value, ..])
            {
                CheckValues(context, command, variable, style, [value]);
            }
        });
        context.OnCommand("LOAD", command =>
        {
            if (command.References
                is [{ Role: ReferenceRole.Write, Symbol: { Kinds: EntityKinds.Variable, IsPointer: false } variable }, ..]
                && variable is { Declarations.Count: 1, Style: { } style } && !command.IsUncertain)
            {
                CheckValues(context, command, variable, style, command.Syntax.Arguments.AsSpan()[1..]);
            }
        });
        context.OnReference(reference =>
        {
            if (reference.Role == ReferenceRole.Write && IsReadOnly(reference) && !NamesParameter(reference) && !reference.IsUncertain)
            {
                context.Report(
                    ReadOnly,
                    reference.Document,
                    reference.Span,
                    $"{Wording.Quote(reference.Name)} can only be read. Write to a variable.");
            }
        });
        context.OnParameter(use =>
        {
            if (use is { Place: ParameterPlace.Member, IsWritten: true, Parameter.IsFixed: true })
            {
                context.Report(
                    ReadOnly,
                    use.Document,
                    use.NameSpan,
                    $"{Wording.Quote(use.Name)} cannot change while the program runs. Set it in the STYLE.");
            }
        });
    }

    private static bool NamesParameter(Reference reference) => reference is { HasMembers: true, BuiltIn.Setup: not null };

    private static bool IsReadOnly(Reference reference) => reference.BuiltIn is { IsReadOnly: true, Kinds: not EntityKinds.DataStyle }
        || (reference.Symbol is { Kinds: EntityKinds.Variable, IsPointer: false, Style: { Command: null, Name: [.., 'C'] } style }
            && Catalogue.FindBuiltIn(style.Name)?.IsReadOnly == true);

    private static void CheckValues(
        AnalysisContext context, BoundCommand command, Symbol variable, ResolvedStyle style, ReadOnlySpan<ExpressionSyntax> values)
    {
        if (variable.Dimensions is [> 0 and var size] && values.Length > size && command.Syntax.Arguments[0] is NameSyntax
            && style.Word("type") != "TEXT")
        {
            var message = $"{command.Document.Quote(values[size].Span)} does not fit {Wording.Quote(variable.Name)}, "
                + $"which has {Wording.Count(size, "element")}.";
            context.Report(DoesNotFit, command.Document, values[size].Span, message);
            return;
        }

        if (values is [not (NumberSyntax or StringSyntax)] || style.Word("type") is not { } type)
        {
            return;
        }

        if (type == "TEXT")
        {
            CheckLength(context, command, variable, style, values);
            return;
        }

        // Several values are joined into one number, unless they fill an array.
        var fillsArray = !variable.Dimensions.IsEmpty && command.Syntax.Arguments[0] is NameSyntax;
        if (values.Length != 1 && !fillsArray)
        {
            return;
        }

        foreach (var value in values)
        {
            var loss = value switch
            {
                NumberSyntax number => LossOf(number, type),
                StringSyntax { Value: [_, ..] text } when variable.Dimensions.IsEmpty && !StartsWithNumber(text) =>
                    "a text that does not start with a number is stored as 0. Use TXT",
                _ => null,
            };
            if (loss is not null)
            {
                context.Report(
                    DoesNotFit,
                    command.Document,
                    value.Span,
                    $"{command.Document.Quote(value.Span)} does not fit {Wording.Quote(variable.Name)}: {loss}.");
            }
        }
    }

    private static bool StartsWithNumber(string text) =>
        text is [(>= '0' and <= '9') or '+' or '-', ..] && text.AsSpan().ContainsAnyInRange('0', '9');

    private static string? LossOf(NumberSyntax number, string type)
    {
        if (type is not ['U' or 'S', ..] || !int.TryParse(type.AsSpan(1), NumberStyles.None, CultureInfo.InvariantCulture, out var bits))
        {
            return null;
        }

        // Hex gives the bits, so \\FF suits a signed byte too.
        var count = Math.Pow(2, bits);
        var min = type[0] == 'U' ? 0 : -count / 2;
        var max = min + count - 1;
        var largest = number.IsHex ? count - 1 : max;
        if (number.Value < min || number.Value > largest)
        {
            return $"{type} holds {Reporting.Figure(min)} to {Reporting.Figure(max)}";
        }

        return double.IsInteger(number.Value) ? null : $"{type} drops the fraction. Use a float such as FLT2";
    }

    private static void CheckLength(
        AnalysisContext context, BoundCommand command, Symbol variable, ResolvedStyle style, ReadOnlySpan<ExpressionSyntax> values)
    {
        var most = style.Number("length", context.Project.Module);
        var length = 0;
        foreach (var value in values)
        {
            // The values are joined, unless each fills an element of an array.
            var own = (value as StringSyntax)?.Value.Length ?? 0;
            length = variable.Dimensions.IsEmpty ? length + own : own;
            if (length > most && most > 0)
            {
                context.Report(
                    DoesNotFit,
                    command.Document,
                    value.Span,
                    $"{command.Document.Quote(value.Span)} does not fit {Wording.Quote(variable.Name)}, "
                    + $"which holds {Wording.Count((long)most, "character")}. "
                    + $"Give it a Data style with a length of {Reporting.Figure(length)} or more.");
                return;
            }
        }
    }
}
