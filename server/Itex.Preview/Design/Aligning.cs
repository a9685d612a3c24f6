using System.Drawing;
using Itex.Editor.Design;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Design;

/// <summary>Lines things up, and spaces them evenly.</summary>
internal static class Aligning
{
    /// <param name="edge">As the user sees it, also on a screen that is upside down.</param>
    public static void Align(DesignEdit edit, List<Part> parts, string edge)
    {
        var view = edit.View;
        var things = ThingsIn(view, parts);
        var frame = things.Count == 1 ? new Rectangle(Point.Empty, view.Page.Bounds.Size) : PageView.BoundsOf(parts);
        var isAcross = edge is "left" or "centre" or "right";
        var isNearOrigin = edge is "left" or "top" == (view.Scene.Rotation == 0);
        var side = isNearOrigin ? Alignment.Start : Alignment.End;
        var alignment = edge is "centre" or "middle" ? Alignment.Centre : side;
        edit.Move(things.SelectMany(thing => Shifted(thing, LineOf(frame) - LineOf(PageView.BoundsOf(thing)), isAcross)));

        int LineOf(Rectangle box) => isAcross ? box.X + alignment.Of(box.Width) : box.Y + alignment.Of(box.Height);
    }

    /// <summary>The first and the last stay, and the gaps between all become the same to within a pixel.</summary>
    public static void Distribute(DesignEdit edit, List<Part> parts, bool isAcross)
    {
        var things = ThingsIn(edit.View, parts).Select(thing => (Parts: thing, Extent: ExtentOf(PageView.BoundsOf(thing))))
            .OrderBy(thing => (2 * thing.Extent.Start) + thing.Extent.Length).ToList();
        if (things.Count < 3)
        {
            throw new RefusedEditException("Select three or more things to space them evenly.");
        }

        var start = things[0].Extent.Start;
        var end = things[^1].Extent.Start + things[^1].Extent.Length;
        var gap = (double)(end - start - things.Sum(thing => (long)thing.Extent.Length)) / (things.Count - 1);
        var moves = new List<(Part, Size)>();
        foreach (var (index, thing) in things.Index())
        {
            moves.AddRange(Shifted(thing.Parts, start + (int)Math.Round(index * gap) - thing.Extent.Start, isAcross));
            start += thing.Extent.Length;
        }

        edit.Move(moves);

        (int Start, int Length) ExtentOf(Rectangle box) => isAcross ? (box.X, box.Width) : (box.Y, box.Height);
    }

    /// <summary>Some parts of one button, but not all, are lined up with each other.</summary>
    private static List<List<Part>> ThingsIn(PageView view, List<Part> parts) =>
        view.Things(parts) is [_] && view.ButtonOf(parts) is null ? parts.ConvertAll(part => new List<Part> { part }) : view.Things(parts);

    private static IEnumerable<(Part, Size)> Shifted(List<Part> thing, int by, bool isAcross) =>
        thing.Select(part => (part, isAcross ? new Size(by, 0) : new Size(0, by)));
}
