using System.Drawing;
using Itex.Editor.Layout;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Design;

/// <summary>A command that creates a component, without its position.</summary>
public sealed record NewComponent(string Command, IReadOnlyList<string> Arguments)
{
    /// <summary>It goes on the line of the one before it.</summary>
    public bool SharesLine { get; init; }
}

/// <summary>Adds commands to the end of a page, so that what they create lies in front.</summary>
public sealed class PageWriter(SourceDraft draft, BoundCommand page)
{
    private BoundCommand Page => draft.Latest(page);

    private WritingHabits Habits => new(draft, Page.Document);

    /// <summary>The handler of a key that goes to a page.</summary>
    public string HandlerThatShows(string other) => $"[{Habits.Command("SHOW", other)}]";

    /// <summary>Adds components that all have their anchors at one point.</summary>
    public void Add(IReadOnlyList<NewComponent> components, Point position)
    {
        var habits = Habits;
        var trails = habits.TrailsPosition;
        string[] coordinates = trails ? [WritingHabits.Number(position.X), WritingHabits.Number(position.Y)] : [];
        var lines = new List<string>();
        foreach (var component in components)
        {
            var text = habits.Command(component.Command, [.. component.Arguments, .. coordinates]);
            if (component.SharesLine && lines.Count > 0)
            {
                lines[^1] += " " + text;
            }
            else
            {
                lines.Add(text);
            }
        }

        var posnSharesLine = components.Count == 1 ? !habits.PosnHasOwnLine : components[0].SharesLine;
        if (!trails && posnSharesLine)
        {
            lines[0] = $"{habits.Posn(position)} {lines[0]}";
        }
        else if (!trails)
        {
            lines.Insert(0, habits.Posn(position));
        }

        Append(lines, isGroup: components.Count > 1);
    }

    /// <summary>Adds copies of some components, under other names and in other places.</summary>
    public void AddCopies(IReadOnlyList<ComponentCopy> copies) =>
        Append(Excerpt.LinesOf(draft, copies, cursor: null, comments: []), isGroup: copies.Count > 1);

    /// <summary>A text keeps the value that it was made with, so the page's loop gives it the variable's again and again.</summary>
    public void KeepShowing(string text, string variable)
    {
        var habits = Habits;
        var update = habits.Command("TEXT", text, variable);
        var commands = draft.Model.CommandsOf(BodyOf(Page));
        var loop = commands.Find(command =>
            command.Is("LOOP") && command.ReferenceOf(command.Syntax.Arguments.LastOrDefault())?.BuiltIn?.Name == "FOREVER");
        if (loop?.Syntax.Body is { Statements: [.., var last] })
        {
            // One redraw at the end serves all.
            TextChange[] earlier = last is CommandSyntax { Redraws: true } ? [new(last.Terminator.Span, ";")] : [];
            draft.Apply(loop.Document, [.. earlier, StatementLines.After(loop.Document, last, [update + ";"])]);
            return;
        }

        var words = NamePattern.Of(draft.Model, EntityKinds.Page).MeaningOf(page.Declaration!.Name);
        var lines = habits.Block("LOOP", [NamePattern.FreeName(draft, EntityKinds.Loop, words), "FOREVER"], [update + ";"]);
        draft.Apply(Page.Document, StatementLines.After(Page.Document, commands[^1].Syntax, ["", .. lines]));
    }

    internal static BlockSyntax BodyOf(BoundCommand page) => page.Syntax.Body is { Close.IsMissing: false } body
        ? body
        : throw new RefusedEditException($"The page {Wording.Quote(page.Declaration!.Name)} has no body in braces.");

    /// <summary>The page's loops stay last. A blank line parts a button, or anything else of several lines, from its neighbour.</summary>
    private void Append(List<string> lines, bool isGroup)
    {
        var document = Page.Document;
        var body = BodyOf(Page);
        var last = body.Statements.LastOrDefault(statement => statement is not CommandSyntax command || !command.Is("LOOP"));
        if (last is not null)
        {
            var hasBlankLines = draft.Model.Commands.Any(command =>
                command.Document == document && command.Page is not null && document.Text.HasBlankLineAbove(command.Syntax.Span.Start));
            var endsGroup = last is CommandSyntax key && key.Is("KEY");
            var showsNoHabit = body.Statements.Length <= 4;
            var isApart = isGroup || ((lines.Count > 1 || endsGroup) && (hasBlankLines || showsNoHabit));
            draft.Apply(document, StatementLines.After(document, last, isApart ? ["", .. lines] : lines));
        }
        else if (body.Statements is [var loop, ..])
        {
            draft.Apply(document, StatementLines.Before(document, loop, [.. lines, ""]));
        }
        else
        {
            draft.Apply(document, StatementLines.Into(document, body, lines, Habits.Indent));
        }
    }
}
