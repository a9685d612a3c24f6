using System.Drawing;
using Itex.Language.Semantics;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.Display;

/// <summary>Checks where a page's body puts its components.</summary>
internal sealed class LayoutAnalyzer : Analyzer
{
    /// <summary>Each key is compared with only this many after it, which keeps the check linear. No real page has more.</summary>
    private const int KeysCompared = 256;

    private static readonly Rule OffPage = new()
    {
        Code = "ITX0504",
        Name = "off-page",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A component that lies wholly outside its page, and that nothing moves.",
        Reason = "It can be neither seen nor touched. Often x and y have changed places, or the page was made for a larger module.",
        Bad = """
            STYLE(stPage, Page) { back = black; }
            PAGE(pgMain, stPage)
            {
                POSN(100, 400); KEY(keyBeep, [LOAD(BUZZ, 20);], 80, 40, TOUCH);
            }
            SHOW(pgMain);
            """,
        Good = """
            STYLE(stPage, Page) { back = black; }
            PAGE(pgMain, stPage)
            {
                POSN(400, 100); KEY(keyBeep, [LOAD(BUZZ, 20);], 80, 40, TOUCH);
            }
            SHOW(pgMain);
            """,
    };

    private static readonly Rule Covered = new()
    {
        Code = "ITX0505",
        Name = "covered-key",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A touch key that a later key wholly covers.",
        Reason = "The topmost key takes the touch, so this one never acts. Keys for press and for release may share a place.",
        Bad = """
            STYLE(stPage, Page) { back = black; }
            PAGE(pgMain, stPage)
            {
                POSN(100, 100); KEY(keyOn, [LOAD(K00, 1);], 80, 40, TOUCH);
                KEY(keyOff, [LOAD(K00, 0);], 80, 40, TOUCH);
            }
            SHOW(pgMain);
            """,
        Good = """
            STYLE(stPage, Page) { back = black; }
            PAGE(pgMain, stPage)
            {
                POSN(100, 100); KEY(keyOn, [LOAD(K00, 1);], 80, 40, TOUCH);
                POSN(200, 100); KEY(keyOff, [LOAD(K00, 0);], 80, 40, TOUCH);
            }
            SHOW(pgMain);
            """,
    };

    public override ImmutableArray<Rule> Rules => [OffPage, Covered];

    public override void Initialize(AnalysisContext context)
    {
        var keys = new List<Placement>();
        context.OnCommand("PAGE", page =>
        {
            var area = PageLayout.AreaOf(context, page);
            keys.Clear();
            foreach (var placement in PageLayout.Of(context, page, area))
            {
                var (command, component, cursor, bounds) = placement;
                if (area is { } inside && !inside.IntersectsWith(bounds) && !inside.Contains(cursor))
                {
                    ReportOffPage(context, placement, inside);
                }
                else if (command.Is("KEY") && component.Uses.Count == 0)
                {
                    keys.Add(placement);
                }
            }

            FindCovered(context, keys);
        });
    }

    private static void ReportOffPage(AnalysisContext context, Placement placement, Rectangle area)
    {
        var (command, component, cursor, _) = placement;
        if (!MayBeChangedUnseen(context, component)
            && !component.Uses.Any(use => use.Command.Is("POSN") || use.HasMembers || use.Role == ReferenceRole.PointerTarget))
        {
            var advice = FormattableString.Invariant($"Keep it within {area.Width}x{area.Height}.");
            var message = FormattableString.Invariant(
                $"{Wording.Quote(component.Name)} is at {cursor.X},{cursor.Y}, wholly outside its page. {advice}");
            context.Report(OffPage, command.Document, command.Declaration!.Span, message);
        }
    }

    private static void FindCovered(AnalysisContext context, List<Placement> keys)
    {
        for (var lower = 0; lower < keys.Count; lower++)
        {
            var (command, key, _, bounds) = keys[lower];
            for (var upper = lower + 1; upper < Math.Min(keys.Count, lower + KeysCompared); upper++)
            {
                if (keys[upper].Bounds.Contains(bounds) && keys[upper] is var (cover, coverKey, _, _)
                    && cover.Form == command.Form && cover.Style!.Word("action") is { } action && action == command.Style!.Word("action")
                    && !MayBeChangedUnseen(context, key) && !MayBeChangedUnseen(context, coverKey))
                {
                    var message = $"{Wording.Quote(key.Name)} lies wholly under {Wording.Quote(coverKey.Name)}, which takes its touches. "
                        + "Move one of them.";
                    context.Report(Covered, command.Document, command.Declaration!.Span, message);
                    break;
                }
            }
        }
    }

    private static bool MayBeChangedUnseen(AnalysisContext context, Symbol component) =>
        component.Declarations.Count > 1 || context.MayBeUsedUnseen(component.Name);
}
