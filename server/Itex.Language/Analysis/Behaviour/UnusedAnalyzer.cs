using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Analysis.Behaviour;

internal sealed class UnusedAnalyzer : Analyzer
{
    private static readonly Rule Unused = new()
    {
        Code = "ITX0801",
        Name = "unused-name",
        Severity = DiagnosticSeverity.Hidden,
        Summary = "A variable, function, style or library item that nothing uses.",
        Reason = "It costs memory and start-up time. Nothing is reported where a pointer, RUN of a text or a port in command mode "
            + "could use it.",
        Bad = """
            VAR(spare, 0, U8);
            WAIT(100);
            """,
        Good = "WAIT(100);",
        MarksUnnecessary = true,
        NeedsEveryProject = true,
    };

    private static readonly Rule NeverShown = new()
    {
        Code = "ITX0802",
        Name = "page-never-shown",
        Severity = DiagnosticSeverity.Info,
        Summary = "A page that nothing shows.",
        Reason = "A page appears only when SHOW names it, or LOAD copies it into one that does.",
        Bad = """
            STYLE(stPage, Page) { back = black; }
            PAGE(pgMain, stPage) { }
            """,
        Good = """
            STYLE(stPage, Page) { back = black; }
            PAGE(pgMain, stPage) { }
            SHOW(pgMain);
            """,
        NeedsEveryProject = true,
    };

    public override ImmutableArray<Rule> Rules => [Unused, NeverShown];

    public override void Initialize(AnalysisContext context) => context.OnSymbol(symbol =>
    {
        var (name, definition) = (symbol.Name, symbol.Declaration);
        var isUnshown = symbol.Kinds == EntityKinds.Page && !symbol.Uses.Any(MayShow);
        var isUnused = symbol.Uses.Count == 0
            && symbol.Is(EntityKinds.Variable | EntityKinds.Function | EntityKinds.Style | EntityKinds.Library);
        if (!(isUnshown || isUnused) || symbol.Declarations.Count > 1 || definition.Command.IsUncertain || context.MayBeUsedUnseen(name))
        {
            return;
        }

        if (isUnshown)
        {
            context.Report(
                NeverShown,
                definition.Document,
                definition.Span,
                $"Nothing shows {Wording.Quote(name)}. Add {Wording.Quote($"SHOW({name});")} or a key that leads to it.");
        }
        else
        {
            context.Report(
                Unused, definition.Document, definition.Span, $"{Wording.Quote(name)} is never used.", fixes: RemovalOf(definition));
        }
    });

    private static bool MayShow(Reference use) =>
        use.Role is ReferenceRole.PointerTarget or ReferenceRole.Mention || use.Command.Is("SHOW")
            || (use.Command.Is("LOAD") && use.Role == ReferenceRole.Read);

    private static ImmutableArray<Fix> RemovalOf(Reference definition)
    {
        var (syntax, text) = (definition.Command.Syntax, definition.Document.Text);
        if (syntax.Body is { Close.IsMissing: true } || syntax.Redraws)
        {
            return [];
        }

        var (first, last) = (text.Lines.GetLineFromPosition(syntax.Span.Start), text.Lines.GetLineFromPosition(syntax.Span.End));
        var content = text.ToString().AsSpan();
        var isAlone = content[first.Start..syntax.Span.Start].IsWhiteSpace()
            && content[Math.Min(syntax.Span.End, last.End)..last.End].IsWhiteSpace();
        var span = isAlone ? TextSpan.FromBounds(first.Start, last.EndIncludingLineBreak) : syntax.Span;
        return [Fix.Replace(span, "", $"Remove {Wording.Quote(definition.Name)}")];
    }
}
