using System.Drawing;
using Itex.Editor.Layout;
using Itex.Language.Positioning;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Design;

/// <summary>A component as it is to be written somewhere else.</summary>
/// <param name="Position">Null keeps the <c>x, y</c> that it has as arguments.</param>
public sealed record ComponentCopy(BoundCommand Original, string Name, Point? Position);

/// <summary>Writes some components again as the author laid them out, with the POSN commands that they need in a new place.</summary>
internal static class Excerpt
{
    /// <param name="cursor">Where the cursor is in the new place, if that is known.</param>
    /// <param name="comments">Those that go along.</param>
    public static List<string> LinesOf(
        SourceDraft draft, IReadOnlyList<ComponentCopy> copies, Point? cursor, IEnumerable<TextSpan> comments)
    {
        var document = copies[0].Original.Document;
        var habits = new WritingHabits(draft, document);
        var posnHasOwnLine = habits.PosnHasOwnLine;
        var pending = new Queue<TextSpan>(comments.Order());
        var lines = new List<string>();
        var lastLine = -1;
        foreach (var copy in copies)
        {
            var command = copy.Original;
            if (copy.Position is { X: < 0 } or { Y: < 0 })
            {
                throw new RefusedEditException(LayoutEdit.NegativePosition);
            }

            if (command.CreatesAtCursor() && copy.Position != cursor)
            {
                var own = OwnPosnOf(command);
                Write(command, own?.Span ?? new(command.Syntax.Span.Start, 0), PosnFor(habits, own, cursor, copy.Position!.Value));
                lastLine = own is null && posnHasOwnLine ? -1 : lastLine;
            }

            Write(command, command.Syntax.Span, TextOf(copy));
            cursor = command.CreatesAtCursor() ? copy.Position : null;
        }

        WriteCommentsBefore(int.MaxValue);
        return lines;

        void Write(BoundCommand command, TextSpan span, string text)
        {
            WriteCommentsBefore(span.Start);
            Append(command.Document.Text, span, text);
        }

        void WriteCommentsBefore(int position)
        {
            while (pending.TryPeek(out var comment) && comment.Start < position)
            {
                Append(document.Text, pending.Dequeue(), document.Text.ToString(comment));
            }
        }

        void Append(SourceText source, TextSpan span, string text)
        {
            if (source.Lines.IndexOf(span.Start) == lastLine)
            {
                lines[^1] += " " + text;
            }
            else
            {
                lines.Add(text);
            }

            lastLine = source.Lines.IndexOf(span.End);
        }
    }

    /// <summary>The POSN straight before a component.</summary>
    public static CommandSyntax? OwnPosnOf(BoundCommand component)
    {
        var tree = component.Document.Syntax;
        var index = tree.TokenIndexBefore(component.Syntax.Span.Start);
        var before = index < 0 ? null : tree.Root.NodeAt(tree.Tokens[index].Start).FirstAncestorOrSelf<CommandSyntax>();
        var isPosn = before is { Arguments.Length: 2 } && before.Is("POSN") && before.Parent == component.Syntax.Parent;
        return isPosn ? before : null;
    }

    /// <summary>Within the excerpt, a coordinate that was relative stays so.</summary>
    private static string PosnFor(WritingHabits habits, CommandSyntax? own, Point? cursor, Point position)
    {
        return habits.Command("POSN", Coordinate(0, cursor?.X, position.X), Coordinate(1, cursor?.Y, position.Y));

        string Coordinate(int axis, int? from, int to) =>
            from is not null && own?.Arguments[axis].IsRelative() == true ? LayoutEdit.Offset(to - from.Value) : WritingHabits.Number(to);
    }

    private static string TextOf(ComponentCopy copy)
    {
        var command = copy.Original;
        var span = command.Syntax.Span;
        List<TextChange> changes = [new(command.Declaration!.Span, copy.Name)];
        if (copy.Position is { } position && command.Argument("x") is { } x && command.Argument("y") is { } y)
        {
            changes.AddRange(new(x.Span, WritingHabits.Number(position.X)), new(y.Span, WritingHabits.Number(position.Y)));
        }

        if (command.Syntax.Terminator.Kind is not (TokenKind.Semicolon or TokenKind.DoubleSemicolon))
        {
            changes.Add(new(TextSpan.FromBounds(command.Syntax.CloseParen.End, span.End), ";"));
        }

        var within = changes.Select(change => new TextChange(new(change.Span.Start - span.Start, change.Span.Length), change.NewText!));
        return ItexText.Of(command.Document.Text.ToString(span)).WithChanges(within).ToString();
    }
}
