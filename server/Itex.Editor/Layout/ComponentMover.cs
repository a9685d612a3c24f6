using System.Drawing;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Layout;

/// <summary>Changes the source so that some components lie elsewhere, and every other one stays.</summary>
public static class ComponentMover
{
    /// <param name="components">The commands that create them.</param>
    public static LayoutEdit Move(SemanticModel model, IReadOnlyCollection<BoundCommand> components, Size offset) =>
        Move(model, components.Distinct().ToDictionary(component => component, _ => offset));

    /// <summary>Moves each component by an offset of its own.</summary>
    public static LayoutEdit Move(SemanticModel model, IReadOnlyDictionary<BoundCommand, Size> offsets)
    {
        var edit = new LayoutEdit();
        var atCursor = new Dictionary<BoundCommand, Size>();
        var placements = offsets.Keys.Where(component => !offsets[component].IsEmpty)
            .ToLookup(component => LastPlacementOf(component)?.Command);
        foreach (var component in placements[null])
        {
            if ((component.Argument("x"), component.Argument("y")) is ({ } x, { } y))
            {
                edit.Shift(component, x, offsets[component].Width);
                edit.Shift(component, y, offsets[component].Height);
            }
            else
            {
                atCursor[component] = offsets[component];
            }
        }

        foreach (var block in atCursor.Keys.Select(component => component.Syntax.Parent).OfType<BlockSyntax>().Distinct())
        {
            new CursorRewriter(model, edit, atCursor).Rewrite(block);
        }

        foreach (var placement in placements.Where(group => group.Key is not null))
        {
            MoveNamed(edit, placement.Key!, placement.ToLookup(component => offsets[component], component => component.Declaration!.Name));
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
    private static void MoveNamed(LayoutEdit edit, BoundCommand posn, ILookup<Size, string> namesByOffset)
    {
        var arguments = posn.Syntax.Arguments;
        var groups = namesByOffset.ToList();
        if (groups.Sum(group => IndexesOf(group).Count()) == arguments.Length - 2)
        {
            edit.Shift(posn, arguments[0], groups[0].Key.Width);
            edit.Shift(posn, arguments[1], groups[0].Key.Height);
            groups.RemoveAt(0);
        }

        foreach (var names in groups)
        {
            foreach (var i in IndexesOf(names))
            {
                edit.Replace(posn, TextSpan.FromBounds(posn.Syntax.Commas[i - 1], arguments[i].Span.End), "");
            }

            var x = edit.Shifted(posn, arguments[0], names.Key.Width);
            var y = edit.Shifted(posn, arguments[1], names.Key.Height);
            edit.InsertBefore(posn, LayoutEdit.Posn(posn, [x, y, .. names]));
        }

        IEnumerable<int> IndexesOf(IEnumerable<string> names) =>
            Enumerable.Range(2, arguments.Length - 2).Where(i => arguments[i] is NameSyntax name && names.Contains(name.Name));
    }
}
