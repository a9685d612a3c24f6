using System.Drawing;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Layout;

/// <summary>Changes the source so that some components lie elsewhere, and every other one stays.</summary>
public static class ComponentMover
{
    /// <param name="components">The commands that create them.</param>
    public static LayoutEdit Move(SemanticModel model, IReadOnlyCollection<BoundCommand> components, Size offset)
    {
        var edit = new LayoutEdit();
        var atCursor = new HashSet<BoundCommand>();
        var placements = components.ToLookup(component => LastPlacementOf(component)?.Command);
        foreach (var component in placements[null])
        {
            if ((component.Argument("x"), component.Argument("y")) is ({ } x, { } y))
            {
                edit.Shift(component, x, offset.Width);
                edit.Shift(component, y, offset.Height);
            }
            else
            {
                atCursor.Add(component);
            }
        }

        foreach (var block in atCursor.Select(component => component.Syntax.Parent).OfType<BlockSyntax>().Distinct())
        {
            new CursorRewriter(model, edit, atCursor, offset).Rewrite(block);
        }

        foreach (var placement in placements.Where(group => group.Key is not null))
        {
            MoveNamed(edit, placement.Key!, [.. placement.Select(component => component.Declaration!.Name)], offset);
        }

        return edit;
    }

    /// <summary>
    /// The place of a POSN that moves a component while the program runs, which no edit of its first position can outlast.
    /// </summary>
    public static string? RunTimeMoveOf(BoundCommand component) =>
        PlacementsOf(component).FirstOrDefault(use => !IsCertain(use)) is { } move ? LayoutEdit.PlaceOf(move.Command) : null;

    private static IEnumerable<Reference> PlacementsOf(BoundCommand component) =>
        component.Declaration?.Symbol?.Uses.Where(use => use.Command.Is("POSN", "move") && use.Slot?.Name == "entity") ?? [];

    private static Reference? LastPlacementOf(BoundCommand component) =>
        PlacementsOf(component).LastOrDefault(use => IsCertain(use) && use.Command.Order > component.Order);

    private static bool IsCertain(Reference use) => use.Command is { RunsAtStartUp: true, IsConditional: false };

    /// <summary>In <c>POSN(x, y, a, b)</c>, those that move get a POSN of their own if others stay.</summary>
    private static void MoveNamed(LayoutEdit edit, BoundCommand posn, List<string> names, Size offset)
    {
        var arguments = posn.Syntax.Arguments;
        var leaving = Enumerable.Range(2, arguments.Length - 2)
            .Where(i => arguments[i] is NameSyntax name && names.Contains(name.Name)).ToList();
        if (leaving.Count == arguments.Length - 2)
        {
            edit.Shift(posn, arguments[0], offset.Width);
            edit.Shift(posn, arguments[1], offset.Height);
            return;
        }

        foreach (var i in leaving)
        {
            edit.Replace(posn, TextSpan.FromBounds(posn.Syntax.Commas[i - 1], arguments[i].Span.End), "");
        }

        var (x, y) = (edit.Shifted(posn, arguments[0], offset.Width), edit.Shifted(posn, arguments[1], offset.Height));
        edit.InsertBefore(posn, LayoutEdit.Posn(posn, [x, y, .. names]));
    }
}
