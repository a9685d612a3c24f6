using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Semantics;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.Names;

/// <summary>Checks that what start-up uses exists by then.</summary>
internal sealed class OrderAnalyzer : Analyzer
{
    private static readonly Rule TooEarly = new()
    {
        Code = "ITX0206",
        Name = "used-before-defined",
        Severity = DiagnosticSeverity.Error,
        Summary = "A name that start-up uses before the command that defines it has run.",
        Reason = "The module runs the files from top to bottom. For a style or variable the sources disagree, so that is a "
            + "warning.",
        Fact = "An entity exists only once its command has run, and files run from top to bottom (online reference).",
        Bad = """
            STYLE(stPage, Page) { back = black; }
            SHOW(pgMain);
            PAGE(pgMain, stPage) { }
            """,
        Good = """
            STYLE(stPage, Page) { back = black; }
            PAGE(pgMain, stPage) { }
            SHOW(pgMain);
            """,
    };

    private static readonly Rule Cycle = new()
    {
        Code = "ITX0207",
        Name = "style-cycle",
        Severity = DiagnosticSeverity.Error,
        Summary = "A style that inherits from itself, directly or through others.",
        Reason = "Every chain of styles must start from a type such as Text.",
        Fact = "A style inherits from one that was created before it (guide, 2.1).",
        Bad = """
            STYLE(stSmall, stLarge) { size = 1; }
            STYLE(stLarge, stSmall) { size = 2; }
            """,
        Good = """
            STYLE(stSmall, Text) { size = 1; }
            STYLE(stLarge, stSmall) { size = 2; }
            """,
    };

    public override ImmutableArray<Rule> Rules => [TooEarly, Cycle];

    public override void Initialize(AnalysisContext context)
    {
        // One misplaced INC is one mistake, however many names it holds.
        var reportedFiles = new HashSet<(SourceDocument, SourceDocument, bool)>();
        context.OnSymbol(symbol =>
        {
            if (FirstEarlyUse(symbol) is not { } use || symbol.Style?.IsInCycle == true
                || context.Model.Unknowns.IsInUncheckedText(symbol.Name) || context.RunTimeNames.MayBeDefined(symbol.Name))
            {
                return;
            }

            var definition = symbol.Declaration;
            var isCertain = context.SeesEverything
                && (symbol.Is(EntityKinds.Library) || (symbol.Is(EntityKinds.Page) && use.Command.Is("SHOW")));
            if (use.Document == definition.Document || reportedFiles.Add((use.Document, definition.Document, isCertain)))
            {
                context.Report(
                    TooEarly,
                    use.Document,
                    use.Span,
                    $"{Wording.Quote(symbol.Name)} is used at start-up before "
                    + $"{Reporting.Place(definition.Document, definition.Span, use.Document)} defines it. "
                    + Advice(context, use, definition),
                    Reporting.ErrorIf(isCertain));
            }
        });

        var inReportedCycle = new HashSet<Symbol>();
        context.OnCommand("STYLE", command =>
        {
            if (command is { Style.IsInCycle: true, References: [{ Symbol: { } style }, { Symbol: { } parent } written, ..] }
                && inReportedCycle.Add(style))
            {
                for (var next = parent; next is not null && inReportedCycle.Add(next);)
                {
                    next = next.Declaration.Command.ReferenceOf(next.Declaration.Command.Argument("base"))?.Symbol;
                }

                var through = parent == style ? "" : $" through {Wording.Quote(parent.Name)}";
                var message = $"{Wording.Quote(style.Name)} inherits from itself{through}. "
                    + $"Start from {Reporting.List(Catalogue.StyleTypes)}.";
                context.Report(Cycle, command.Document, written.Span, message);
            }
        });
    }

    private static Reference? FirstEarlyUse(Symbol symbol)
    {
        var order = symbol.Declaration.Command.Order;
        for (var i = 0; i < symbol.Uses.Count && symbol.Uses[i].Command.Order < order; i++)
        {
            // The name of a pointer that does not exist yet stands for itself, so this VAR defines it.
            if (symbol.Uses[i] is { Slot.Shape: ArgumentShape.NewName, HasMembers: false } named && named.Command.Is("VAR"))
            {
                return null;
            }

            if (symbol.Uses[i] is { Command: { RunsAtStartUp: true, IsConditional: false } command } use
                && use.Role is not (ReferenceRole.Mention or ReferenceRole.PointerTarget)
                && (use.Role != ReferenceRole.Call || command.Is("RUN")) && (use.HasMembers || symbol.Is(use.Expected)) && !use.IsUncertain)
            {
                return use;
            }
        }

        return null;
    }

    private static string Advice(AnalysisContext context, Reference use, Reference definition)
    {
        if (use.Document == definition.Document)
        {
            return "Move the definition above this line.";
        }

        var (late, early) = (IncludeOf(definition.Document), IncludeOf(use.Document));
        return late is null ? $"Move the definition above INC(\"{early?.Syntax.Raw}\")."
            : early is null || late.From == use.Document ? $"Move INC(\"{late.Syntax.Raw}\") above this line."
            : early.From == definition.Document ? $"Move the definition above INC(\"{early.Syntax.Raw}\")."
            : $"Move INC(\"{late.Syntax.Raw}\") before INC(\"{early.Syntax.Raw}\").";

        Include? IncludeOf(SourceDocument document) =>
            context.Project.Includes.FirstOrDefault(include => include.Status == IncludeStatus.Read && include.Document == document);
    }
}
