using System.Drawing;
using Itex.Editor.Layout;
using Itex.Language.Positioning;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Design;

/// <summary>Takes components out of a page's body, or puts them elsewhere in it, and keeps the cursor right for the others.</summary>
public sealed class PageOrder(SourceDraft draft, BoundCommand page)
{
    private Dictionary<BoundCommand, Point?> Positions =>
        PosnCursor.Follow(draft.Model, draft.Latest(page)).ToDictionary(item => item.Command, item => item.Position);

    /// <summary>Each POSN that served only them goes too. The comments stay, but for one that hid a finding on their line.</summary>
    public void Remove(IEnumerable<BoundCommand> components)
    {
        var leaving = components.Select(draft.Latest).ToHashSet();
        draft.Apply([.. leaving.GroupBy(command => command.Document).Select(file =>
        {
            var (spans, changes) = PlanRemoval([.. file]);
            return new FileEdit(file.Key, [.. changes, .. CodeRemoval.Of(file.Key, spans)]);
        })]);
    }

    /// <summary>Puts components straight in front of another, or straight behind it, with their comments and any HIDE of them.</summary>
    public void Restack(IEnumerable<BoundCommand> components, BoundCommand neighbour, bool inFront)
    {
        var positions = Positions;
        var moved = components.Select(draft.Latest).OrderBy(command => command.Order).ToList();
        var copies = moved.ConvertAll(command => new ComponentCopy(command, command.Declaration!.Name, PositionToKeep(command, positions)));
        var document = moved[0].Document;
        var hides = draft.Model.CommandsOf(PageWriter.BodyOf(draft.Latest(page)))
            .FindAll(command => command.Is("HIDE") && command.References.All(name => moved.Contains(name.Symbol?.Declaration.Command!)));
        var (spans, changes) = PlanRemoval(moved);
        spans.AddRange(hides.Select(hide => hide.Syntax.Span));
        var comments = StatementLines.CommentsOf(document, spans).ToList();
        draft.Apply(document, [.. changes, .. StatementLines.Removal(document.Text, [.. spans, .. comments])]);

        var cursor = Beside(neighbour).CreatesAtCursor() ? Positions.GetValueOrDefault(Beside(neighbour)) : null;
        var keepsCursor = copies.TrueForAll(copy => !copy.Original.CreatesAtCursor() || copy.Position == cursor);
        if (!keepsCursor)
        {
            Pin(inFront ? Beside(neighbour).EndOrder : StartOf(Beside(neighbour)).Order);
        }

        var lines = Excerpt.LinesOf(draft, copies, inFront || keepsCursor ? cursor : null, comments);
        lines.AddRange(hides.Select(hide => hide.ToString()));
        var whole = TextSpan.FromBounds(spans.Concat(comments).Min(span => span.Start), spans.Concat(comments).Max(span => span.End));
        if (!keepsCursor && document.Text.IsParagraph(whole))
        {
            lines.Insert(inFront ? 0 : lines.Count, "");
        }

        var at = inFront || keepsCursor ? Beside(neighbour) : StartOf(Beside(neighbour));
        var insertion = inFront
            ? StatementLines.After(at.Document, at.Syntax, lines)
            : StatementLines.Before(at.Document, at.Syntax, lines);
        draft.Apply(at.Document, insertion);
    }

    private static Point? PositionToKeep(BoundCommand component, Dictionary<BoundCommand, Point?> positions)
    {
        if (!positions.TryGetValue(component, out var position))
        {
            throw NotInBody(component);
        }

        return component.CreatesAtCursor() ? position ?? throw Unplaced(component) : null;
    }

    private static RefusedEditException NotInBody(BoundCommand component) => new(
        $"{Wording.Quote(component.Declaration!.Name)} is not made straight in the page's body ({LayoutEdit.PlaceOf(component)}), "
        + "so change the order there.");

    private static RefusedEditException Unplaced(BoundCommand component) => new(
        $"No POSN with two plain numbers says where {Wording.Quote(component.Declaration!.Name)} is ({LayoutEdit.PlaceOf(component)}). "
        + "Give it one first.");

    /// <summary>The command in the page's body that makes a component, or that holds the one that does.</summary>
    private BoundCommand Beside(BoundCommand component)
    {
        var owner = draft.Latest(page);
        var command = draft.Latest(component);
        while (command.Parent != owner)
        {
            command = command.Parent ?? throw NotInBody(component);
        }

        return command;
    }

    private BoundCommand StartOf(BoundCommand component) =>
        Excerpt.OwnPosnOf(component) is { } posn ? draft.Model.CommandOf(posn)! : component;

    /// <summary>Frees the commands from this one on from where the cursor is before them.</summary>
    private void Pin(int order)
    {
        var model = draft.Model;
        var rest = model.CommandsOf(PageWriter.BodyOf(draft.Latest(page))).FindAll(command => command.Order >= order);
        var next = rest.Find(command => model.SetsCursor(command) || command.CreatesAtCursor());
        if (next is null || IsAbsolute(next) || rest.Find(command => command.CreatesAtCursor()) is not { } reader)
        {
            return;
        }

        var position = Positions[reader] ?? throw Unplaced(reader);
        var habits = new WritingHabits(draft, reader.Document);
        if (Excerpt.OwnPosnOf(reader) is { } own)
        {
            draft.Apply(reader.Document, MakeAbsolute(own, position));
            return;
        }

        var edit = new LayoutEdit();
        edit.InsertBefore(reader, habits.Posn(position), sharesLine: !habits.PosnHasOwnLine);
        draft.Apply(reader.Document, edit.Changes[reader.Document]);
    }

    /// <summary>What to take out, and the changes to relative POSN commands that have lost the one before them.</summary>
    private (List<TextSpan> Spans, List<TextChange> Changes) PlanRemoval(List<BoundCommand> leaving)
    {
        var model = draft.Model;
        var positions = Positions;
        var isLeaving = leaving.ToHashSet();
        var spans = leaving.ConvertAll(command => command.Syntax.Span);
        var changes = new List<TextChange>();
        foreach (var block in leaving.Select(command => command.Syntax.Parent).OfType<BlockSyntax>().Distinct())
        {
            var relevant = model.CommandsOf(block).FindAll(command => model.SetsCursor(command) || model.MayUseCursor(command));
            var runs = RunsOf(relevant);

            // From the end, since a POSN can go only if the next one that stays does without it.
            List<BoundCommand>? next = null;
            foreach (var run in Enumerable.Reverse(runs))
            {
                var isIdle = run is [var posn, _, ..] && posn.IsPlainPosn() && run.Skip(1).All(isLeaving.Contains);
                var isFree = next is null ? !model.IsCursorReadAfter(run[0].Parent) : IsAbsolute(next[0]);
                var known = next is [_, var reader, ..] ? positions.GetValueOrDefault(reader) : null;
                if (!isIdle || !(isFree || known is not null))
                {
                    next = run;
                    continue;
                }

                spans.Add(run[0].Syntax.Span);
                changes.AddRange(isFree ? [] : MakeAbsolute(next![0].Syntax, known!.Value));
            }
        }

        return (spans, [.. changes.Distinct()]);
    }

    /// <summary>Each POSN with the commands that use it.</summary>
    private List<List<BoundCommand>> RunsOf(List<BoundCommand> commands)
    {
        var runs = new List<List<BoundCommand>>();
        foreach (var command in commands)
        {
            if (runs.Count == 0 || draft.Model.SetsCursor(command))
            {
                runs.Add([]);
            }

            runs[^1].Add(command);
        }

        return runs;
    }

    private static bool IsAbsolute(BoundCommand command) => command.Is("POSN") && !command.Syntax.Arguments.Any(Coordinates.IsRelative);

    private static TextChange[] MakeAbsolute(CommandSyntax posn, Point position) => position is { X: >= 0, Y: >= 0 }
        ? [new(posn.Arguments[0].Span, WritingHabits.Number(position.X)), new(posn.Arguments[1].Span, WritingHabits.Number(position.Y))]
        : throw new RefusedEditException(LayoutEdit.NegativePosition);
}
