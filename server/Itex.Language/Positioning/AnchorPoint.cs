using System.Drawing;

namespace Itex.Language.Positioning;

/// <summary>The point of a component that goes on the cursor, as <c>curRel</c> names it.</summary>
/// <param name="HalvesAcross">0 at the left edge, 1 in the centre and 2 at the right edge.</param>
/// <param name="HalvesDown">0 at the top edge, 1 in the centre and 2 at the bottom edge.</param>
public readonly record struct AnchorPoint(int HalvesAcross, int HalvesDown)
{
    /// <param name="curRel">A value in capitals, such as <c>TL</c>.</param>
    public static AnchorPoint Named(string curRel) => new(HalvesIn(curRel, start: 'L', end: 'R'), HalvesIn(curRel, start: 'T', end: 'B'));

    /// <summary>None, half or all of a length. Half of an odd length is rounded down.</summary>
    public static int PartOf(int length, int halves) => length * halves / 2;

    /// <summary>The component is turned first; then the anchor of the turned shape goes on the cursor.</summary>
    public Rectangle Place(Point cursor, Size size, int rotation = 0)
    {
        var isOnItsSide = rotation is 90 or 270;
        var width = Math.Clamp(isOnItsSide ? size.Height : size.Width, 0, Coordinates.Max);
        var height = Math.Clamp(isOnItsSide ? size.Width : size.Height, 0, Coordinates.Max);
        var left = Math.Clamp(cursor.X, -Coordinates.Max, Coordinates.Max) - PartOf(width, HalvesAcross);
        var top = Math.Clamp(cursor.Y, -Coordinates.Max, Coordinates.Max) - PartOf(height, HalvesDown);
        return new(left, top, width, height);
    }

    private static int HalvesIn(string curRel, char start, char end)
    {
        if (curRel.Contains(start, StringComparison.Ordinal))
        {
            return 0;
        }

        return curRel.Contains(end, StringComparison.Ordinal) ? 2 : 1;
    }
}
