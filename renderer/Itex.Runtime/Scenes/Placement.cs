using System.Drawing;
using Itex.Language.Positioning;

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

/// <summary><see cref="AnchorPoint"/> in the terms of a scene.</summary>
public static class Placement
{
    /// <summary>Far beyond any page, and small enough that sums of coordinates cannot overflow.</summary>
    public const int MaxCoordinate = Coordinates.Max;

    /// <summary>The component is turned first; then the anchor of the turned shape goes on the cursor.</summary>
    public static Rectangle Place(Point cursor, Size size, Anchor anchor, int rotation = 0) =>
        new AnchorPoint((int)anchor.Across(), (int)anchor.Down()).Place(cursor, size, rotation);

    public static Alignment Across(this Anchor anchor) => (Alignment)((int)anchor % 3);

    public static Alignment Down(this Anchor anchor) => (Alignment)((int)anchor / 3);

    /// <summary>None, half or all of a length.</summary>
    public static int Of(this Alignment alignment, int length) => AnchorPoint.PartOf(length, (int)alignment);
}
