using System.Drawing;
using Itex.Language.Analysis.UsedFiles;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Analysis.Display;

/// <summary>Checks components against the memory that their styles set aside.</summary>
internal sealed class CapacityAnalyzer : Analyzer
{
    /// <summary>A chain of styles can be as long as the program, so only its nearest links are searched for a mistake.</summary>
    private const int BasesSearched = 16;

    private static readonly Rule TooLong = new()
    {
        Code = "ITX0501",
        Name = "text-too-long",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A text with more characters than its style's maxLen.",
        Reason = "The rest is cut. Line breaks and the password and cursor codes do not count.",
        Bad = """
            STYLE(stLabel, Text) { maxLen = 8; }
            TEXT(txtState, "Heating water", stLabel);
            """,
        Good = """
            STYLE(stLabel, Text) { maxLen = 13; }
            TEXT(txtState, "Heating water", stLabel);
            """,
    };

    private static readonly Rule TooManyRows = new()
    {
        Code = "ITX0502",
        Name = "too-many-rows",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A text with more rows than its style's maxRows.",
        Reason = "The rest is not shown. The default is one row.",
        Bad = """
            STYLE(stLabel, Text) { col = white; }
            TEXT(txtState, "Door\\0D\\0Aopen", stLabel);
            """,
        Good = """
            STYLE(stLabel, Text) { maxRows = 2; }
            TEXT(txtState, "Door\\0D\\0Aopen", stLabel);
            """,
    };

    private static readonly Rule TooLarge = new()
    {
        Code = "ITX0503",
        Name = "larger-than-style",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A shape or image larger than its style's maxX or maxY.",
        Reason = "Those set memory aside for it. An image is measured after its LIB options and before its style's scale.",
        Bad = """
            STYLE(stBar, Draw) { type = box; maxX = 100; }
            DRAW(drwBar, 150, 20, stBar);
            """,
        Good = """
            STYLE(stBar, Draw) { type = box; maxX = 150; }
            DRAW(drwBar, 150, 20, stBar);
            """,
    };

    public override ImmutableArray<Rule> Rules => [TooLong, TooManyRows, TooLarge];

    public override void Initialize(AnalysisContext context)
    {
        var isSingleByte = new Lazy<bool>(() => SystemSettings.EncodingOf(context.Model) == "s");
        context.OnCommand("TEXT", command => CheckText(context, command, 1, isSingleByte));
        context.OnCommand("LOAD", command => CheckText(context, command, command.Syntax.Arguments.Length - 1, isSingleByte));
        context.OnCommand("DRAW", command =>
        {
            if (Components.SubjectOf(command, EntityKinds.Draw) is var (shape, style))
            {
                var across = command.Argument("size") ?? command.Argument("width");
                CheckSize(
                    context, command, shape, style, Components.ShapeSizeOf(command, style), across, command.Argument("height") ?? across);
            }
        });
        context.OnCommand("IMG", command =>
        {
            if (Components.SubjectOf(command, EntityKinds.Image) is var (image, style) && command.Argument("source") is var source)
            {
                CheckSize(context, command, image, style, ImageSizes.Of(context, command, source), source, source);
            }
        });
    }

    private static void CheckText(AnalysisContext context, BoundCommand command, int count, Lazy<bool> isSingleByte)
    {
        if (Components.SubjectOf(command, EntityKinds.Text) is not var (component, style))
        {
            return;
        }

        var length = 0;
        var rows = 1;
        var breaks = 0;
        var values = command.Syntax.Arguments.AsSpan(1, count);
        var hasHighBytes = false;
        foreach (var value in values)
        {
            var text = (value as StringSyntax)?.Value ?? "";
            for (var i = 0; i < text.Length; i++)
            {
                if (text[i] is '\r' or '\n')
                {
                    breaks++;
                    var isPair = text.AsSpan(i) is ['\r', '\n', ..] or ['\n', '\r', ..];
                    i += isPair ? 1 : 0;
                }
                else if (text[i] > '\a' && !char.IsLowSurrogate(text[i]))
                {
                    length++;
                    rows = breaks + 1;
                    hasHighBytes |= text[i] is >= '\x80' and <= '\xFF' && ((StringSyntax)value).Raw != text;
                }
            }
        }

        var span = TextSpan.FromBounds(values[0].Span.Start, values[^1].Span.End);

        // Under another encoding several escaped bytes make one character.
        if (length > 0 && Exceeds(context, length, style, "maxLen") && (!hasHighBytes || isSingleByte.Value))
        {
            Report(context, TooLong, command, span, component, $"has {Wording.Count(length, "character")}", style, "maxLen", length);
        }

        if (rows > 1 && Exceeds(context, rows, style, "maxRows"))
        {
            Report(context, TooManyRows, command, span, component, $"has {Wording.Count(rows, "row")}", style, "maxRows", rows);
        }
    }

    private static bool Exceeds(AnalysisContext context, int amount, ResolvedStyle style, string parameter) =>
        style.Number(parameter, context.Project.Module) is > 0 and var most && amount > most;

    private static void CheckSize(
        AnalysisContext context,
        BoundCommand command,
        Symbol component,
        ResolvedStyle style,
        Size? size,
        ExpressionSyntax? across,
        ExpressionSyntax? down)
    {
        if (size is not { Width: var width, Height: var height })
        {
            return;
        }

        if (IsPast(width, "maxX"))
        {
            Report(context, TooLarge, command, across!.Span, component, $"is {Wording.Count(width, "pixel")} wide", style, "maxX", width);
        }
        else if (IsPast(height, "maxY"))
        {
            Report(context, TooLarge, command, down!.Span, component, $"is {Wording.Count(height, "pixel")} high", style, "maxY", height);
        }

        bool IsPast(int length, string parameter) =>
            Exceeds(context, length, style, parameter) && (context.Project.IsModuleKnown || style.Find(parameter) is not null);
    }

    /// <summary>A broken or misspelt line has its own finding, and may be the one that was meant to allow more.</summary>
    private static bool MayMeanToSet(ResolvedStyle style, string parameter)
    {
        var owner = style;
        for (var searched = 0; searched < BasesSearched && owner?.Command is { } definition; searched++)
        {
            var lines = definition.Syntax.Body?.Statements ?? [];
            var hasBrokenLine = lines.Any(line => line is SkippedSyntax or SettingSyntax { HasErrors: true });
            var hasNearMiss = definition.Settings.Any(line => line.Parameter is null && NearMiss.Edits(line.Syntax.Name, parameter) > 0);
            if (hasBrokenLine || hasNearMiss)
            {
                return true;
            }

            owner = owner.Base;
        }

        return false;
    }

    private static void Report(
        AnalysisContext context, Rule rule, BoundCommand command, TextSpan span, Symbol component, string fact,
        ResolvedStyle style, string parameter, int needed)
    {
        if (MayMeanToSet(style, parameter))
        {
            return;
        }

        var most = Reporting.Figure(style.Number(parameter, context.Project.Module)!.Value);
        var isInRange = needed <= style.Type!.Parameters.Find(parameter)!.Range?.Max?.On(context.Project.Module);
        ImmutableArray<Fix> fixes = isInRange && style.Find(parameter)?.Setting is { } setting && setting.Owner.Document == command.Document
            ? [Fix.Replace(setting.Syntax.Value.Span, Reporting.Figure(needed), $"Raise {parameter} to {Reporting.Figure(needed)}")]
            : [];
        context.Report(
            rule,
            command.Document,
            span,
            $"{Wording.Quote(component.Name)} {fact} here, but {parameter} of {Wording.Quote(style.Name)} is {most}. "
            + (isInRange ? $"Set {parameter} = {Reporting.Figure(needed)}; there." : "Split it into several components."),
            fixes: fixes);
    }
}
