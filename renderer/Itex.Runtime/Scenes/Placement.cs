using System.Drawing;

namespace Itex.Runtime.Scenes;

/// <summary>The values of <c>curRel</c>, numbered as CALC's EALIGN gives them.</summary>
public enum Anchor
{
    TL,
    TC,
    TR,
    LC,
    CC,
    RC,
    BL,
    BC,
    BR,
}

/// <summary>Where something lies along one axis.</summary>
public enum Alignment
{
    Start,
    Centre,
    End,
}

public static class Placement
{
    /// <summary>Far beyond any page, and small enough that sums of coordinates cannot overflow.</summary>
    public const int MaxCoordinate = 1 << 24;

    /// <summary>The component is turned first; then the anchor of the turned shape goes on the cursor.</summary>
    public static Rectangle Place(Point cursor, Size size, Anchor anchor, int rotation = 0)
    {
        var (width, height) = (Math.Clamp(size.Width, 0, MaxCoordinate), Math.Clamp(size.Height, 0, MaxCoordinate));
        if (rotation is 90 or 270)
        {
            (width, height) = (height, width);
        }

        return new(
            Math.Clamp(cursor.X, -MaxCoordinate, MaxCoordinate) - anchor.Across().Of(width),
            Math.Clamp(cursor.Y, -MaxCoordinate, MaxCoordinate) - anchor.Down().Of(height),
            width,
            height);
    }

    public static Alignment Across(this Anchor anchor) => (Alignment)((int)anchor % 3);

    public static Alignment Down(this Anchor anchor) => (Alignment)((int)anchor / 3);

    /// <summary>None, half or all of a length.</summary>
    public static int Of(this Alignment alignment, int length) => length * (int)alignment / 2;
}
