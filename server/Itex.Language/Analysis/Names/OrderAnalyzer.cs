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
        Reason = "The module runs the files from top to bottom, and a function when it is called. For a style, a variable or the "
            + "function of an IF the sources disagree, so that is a warning. So is a use after DEL.",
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

    public override ImmutableArray<Rule> Rules => [TooEarly, Cycle, NestingCheck.Nested];

    public override void Initialize(AnalysisContext context)
    {
        context.OnEnd(() => ReportEarlyUses(context));
        NestingCheck.Register(context);
        RepeatedDeleteCheck.Register(context, TooEarly);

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

    private static void ReportEarlyUses(AnalysisContext context)
    {
        // One misplaced INC is one mistake, however many names it holds.
        var reportedFiles = new HashSet<(SourceDocument Early, SourceDocument Late, bool IsError)>();
        var probed = new NameGuesses(context.Model);
        foreach (var early in context.StartUp.EarlyUses)
        {
            var use = early.Use;
            if (HasOtherCause(context, use) || (!early.IsCertain && probed.IsProbed(use.Name)))
            {
                continue;
            }

            if (early.Removal is { } removal)
            {
                var message = $"{Wording.Quote(use.Name)} is used at start-up after "
                    + $"{Reporting.Place(removal.Document, removal.Syntax.Span, use.Document)} removes it. Define it again first.";
                context.Report(TooEarly, use.Document, use.Span, message, DiagnosticSeverity.Warning);
                continue;
            }

            var start = early.FirstCall ?? use;
            var definition = use.Symbol!.Declaration;
            var isError = IsCertainToStop(context, early);
            if (start.Document == definition.Document || reportedFiles.Add((start.Document, definition.Document, isError)))
            {
                context.Report(TooEarly, use.Document, use.Span, MessageFor(context, early), Reporting.ErrorIf(isError));
            }
        }
    }

    /// <summary>Another rule reports the use, or something out of sight may define the name.</summary>
    private static bool HasOtherCause(AnalysisContext context, Reference use)
    {
        var symbol = use.Symbol!;
        var isWrongKind = !use.HasMembers && !symbol.Is(use.Expected | EntityKinds.Variable);
        var mayBeNestedByError = !symbol.Declaration.Command.RunsAtStartUp && symbol.Declaration.Document.Syntax.HasErrors;
        return isWrongKind || mayBeNestedByError || symbol.Style?.IsInCycle == true
            || context.Model.Unknowns.IsInUncheckedText(symbol.Name) || context.RunTimeNames.MayBeDefined(symbol.Name);
    }

    private static bool IsCertainToStop(AnalysisContext context, EarlyUse early)
    {
        var symbol = early.Use.Symbol!;
        var sourcesAgree = symbol.Is(EntityKinds.Library) || (symbol.Is(EntityKinds.Page) && early.Use.Command.Is("SHOW"));
        return sourcesAgree && early.IsCertain && context.SeesEverything && symbol.Declaration.Command.RunsAtStartUp;
    }

    private static string MessageFor(AnalysisContext context, EarlyUse early)
    {
        var use = early.Use;
        var definition = use.Symbol!.Declaration;
        var fact = $"{Wording.Quote(use.Name)} is used at start-up before "
            + $"{Reporting.Place(definition.Document, definition.Span, use.Document)} defines it.";
        var route = early.FirstCall is { } call
            ? $" The call of {Wording.Quote(call.Name)} on {Reporting.Place(call.Document, call.Span, use.Document)} leads here."
            : "";
        return $"{fact}{route} {Advice(context, early, definition)}";
    }

    private static string Advice(AnalysisContext context, EarlyUse early, Reference definition)
    {
        if (definition.Command == early.Use.Command)
        {
            return "A definition cannot use its own name.";
        }

        if (StartUpWalk.HolderOf(definition.Command)?.Declaration is { } holder)
        {
            return $"The definition is inside {Wording.Quote(holder.Name)}, which has not run by then. Move it out.";
        }

        var start = early.FirstCall ?? early.Use;
        var place = early.FirstCall is null ? "this line" : "that call";
        if (start.Document == definition.Document)
        {
            return $"Move the definition above {place}.";
        }

        var includeOfUse = IncludeOf(context, start.Document);
        if (IncludeOf(context, definition.Document) is not { } includeOfDefinition)
        {
            return $"Move the definition above INC(\"{includeOfUse?.Syntax.Raw}\").";
        }

        if (includeOfUse is null || includeOfDefinition.From == start.Document)
        {
            return $"Move INC(\"{includeOfDefinition.Syntax.Raw}\") above {place}.";
        }

        return includeOfUse.From == definition.Document
            ? $"Move the definition above INC(\"{includeOfUse.Syntax.Raw}\")."
            : $"Move INC(\"{includeOfDefinition.Syntax.Raw}\") before INC(\"{includeOfUse.Syntax.Raw}\").";
    }

    private static Include? IncludeOf(AnalysisContext context, SourceDocument document) =>
        context.Project.Includes.FirstOrDefault(include => include.Status == IncludeStatus.Read && include.Document == document);
}
