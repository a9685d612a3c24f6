using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.Behaviour;

internal sealed class RedrawAnalyzer : Analyzer
{
    private const EntityKinds Visible = EntityKinds.Text | EntityKinds.Image | EntityKinds.Draw;

    private static readonly Rule NoRedraw = new()
    {
        Code = "ITX0803",
        Name = "missing-redraw",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A key, an interrupt or a page's loop that changes a component, and never redraws.",
        Reason = "The screen changes only on ;; or SHOW of a page. Nothing is reported where a timer or a loop redraws anyway.",
        Bad = """
            STYLE(stLabel, Text) { col = white; }
            TEXT(txtState, "Off", stLabel);
            KEY(keyOn, [TEXT(txtState, "On");], 80, 40, TOUCH);
            """,
        Good = """
            STYLE(stLabel, Text) { col = white; }
            TEXT(txtState, "Off", stLabel);
            KEY(keyOn, [TEXT(txtState, "On");;], 80, 40, TOUCH);
            """,
        NeedsEveryProject = true,
    };

    public override ImmutableArray<Rule> Rules => [NoRedraw];

    public override void Initialize(AnalysisContext context)
    {
        if (!context.SeesEverything)
        {
            return;
        }

        List<BoundCommand> changes = [], redraws = [], handlers = [];
        context.OnCommand(command =>
        {
            if (MayRedraw(command))
            {
                redraws.Add(command);
            }
            else if (ChangedBy(command) is not null)
            {
                changes.Add(command);
            }

            if (command.Is("KEY") || command.Is("INT")
                || (command.Is("LOOP") && (command.Parent?.Is("PAGE") == true || Flow.IsEndless(command))))
            {
                handlers.Add(command);
            }
        });
        context.OnEnd(() =>
        {
            if (changes.Count > 0 && !context.Project.Documents.Any(document => document.Syntax.HasErrors))
            {
                Check(context, handlers, Flow.Causes(context.Model, changes), Flow.Causes(context.Model, redraws));
            }
        });
    }

    private static void Check(AnalysisContext context, List<BoundCommand> handlers, BoundCommand?[] changes, BoundCommand?[] redraws)
    {
        var regular = handlers.FindAll(handler => redraws[handler.Order] is not null && IsRegular(handler));
        if (regular.Exists(handler => !handler.Is("LOOP") || handler.Page is null))
        {
            return;
        }

        var redrawnPages = regular.Select(loop => loop.Page).ToHashSet();
        var reported = new HashSet<BoundCommand>();
        foreach (var handler in handlers)
        {
            if (redraws[handler.Order] is not null || changes[handler.Order] is not { } change || handler.Declaration is not { } name)
            {
                continue;
            }

            // A key may prepare another page, which SHOW will draw.
            var component = ChangedBy(change)!;
            var page = component.Declaration.Command.Page;
            if ((handler.Page is null || page is null || page == handler.Page) && !redrawnPages.Contains(page ?? handler.Page)
                && reported.Add(change))
            {
                var end = change.Syntax.Terminator;
                context.Report(
                    NoRedraw,
                    change.Document,
                    change.Syntax.NameToken.Span,
                    $"{Wording.Quote(name.Name)} changes {Wording.Quote(component.Name)} here, but never redraws. "
                    + "End its last command with ';;'.",
                    fixes: end.Kind == TokenKind.Semicolon ? [Fix.Replace(end.Span, ";;", "Redraw after this command")] : []);
            }
        }
    }

    private static bool IsRegular(BoundCommand handler) =>
        handler.Is("LOOP")
            || (handler.Is("INT") && handler.References is [_, { BuiltIn: null or { Family: "TIMER" } or { IsReadOnly: true } }, ..]);

    private static Symbol? ChangedBy(BoundCommand command)
    {
        var movesOrHides = command.Definition?.Name is "POSN" or "SHOW" or "HIDE";
        foreach (var reference in command.References)
        {
            if (reference.Symbol is { } symbol && symbol.Is(Visible)
                && (reference.Role == ReferenceRole.Write || (movesOrHides && reference.Slot?.Shape == ArgumentShape.Name)))
            {
                return symbol;
            }
        }

        return null;
    }

    private static bool MayRedraw(BoundCommand command)
    {
        var hasBlocks = command.Syntax is { HasInlineBlocks: true } or { Body: not null };
        if (command.Syntax.Redraws || command.Definition is null || command.Is("RESET") || (hasBlocks && HasLoneRedraw(command.Syntax)))
        {
            return true;
        }

        foreach (var reference in command.References)
        {
            if (reference.Role == ReferenceRole.Call ? reference.Kinds != EntityKinds.Function
                : (command.Is("SHOW") || command.Is("HIDE")) && (reference.Kinds & (EntityKinds.Component | EntityKinds.Interrupt)) == 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether one of its own blocks has a <c>;;</c> that ends no command.</summary>
    private static bool HasLoneRedraw(Syntax.SyntaxNode node)
    {
        for (var i = 0; i < node.ChildCount; i++)
        {
            if (node.ChildAt(i) is var child
                && (child is EmptyStatementSyntax { Redraws: true } || (child is BlockSyntax or ConditionalSyntax && HasLoneRedraw(child))))
            {
                return true;
            }
        }

        return false;
    }
}
