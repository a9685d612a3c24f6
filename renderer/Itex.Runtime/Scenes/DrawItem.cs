using System.Drawing;

namespace Itex.Runtime.Scenes;

/// <summary>The values of a draw style's <c>type</c>.</summary>
public enum DrawType
{
    Circle,
    Box,
    Line,
    Vector,
    Ellipse,
    Arc,
    Sector,
    XBar,
    YBar,
    Pixel,
    Trace,
}

/// <summary>A shape or graph. Angles are degrees clockwise from twelve o'clock.</summary>
/// <param name="X">DRAW's first number: the width, or a vector's length.</param>
/// <param name="Y">DRAW's second number: the height, or a vector's angle. A negative X or Y mirrors a line.</param>
public sealed record DrawItem(DrawType Type, int X, int Y) : SceneItem
{
    /// <summary><c>col</c>: the border, line or plotted points.</summary>
    public uint Colour { get; init; }

    /// <summary><c>back</c>: the fill.</summary>
    public uint Back { get; init; }

    /// <summary><c>width</c>. A border lies inside the size.</summary>
    public int LineWidth { get; init; } = 1;

    public double StartAngle { get; init; }

    /// <summary>Less than 360 draws a part of a circle, ellipse, arc or sector.</summary>
    public double ArcAngle { get; init; } = 360;

    /// <summary>What has been plotted, when <see cref="IsGraph"/>; null before the first point.</summary>
    public Graph? Graph { get; init; }

    public bool IsGraph => Type >= DrawType.XBar;

    public override Size ContentSize => Type switch
    {
        DrawType.Circle => new(Math.Min(Length(X), Length(Y)), Math.Min(Length(X), Length(Y))),

        // The square that the vector sweeps, so that a needle keeps its pivot as it turns.
        DrawType.Vector => new(2 * Length(X), 2 * Length(X)),
        DrawType.Line => new(Y != 0 && X == 0 ? LineWidth : Length(X), Y == 0 ? LineWidth : Length(Y)),
        _ => new(Length(X), Length(Y)),
    };

    /// <summary>This graph with one more point. Its size must be within the image limits.</summary>
    public DrawItem Plot(double x, double y, GraphAxes axes) =>
        this with { Graph = (Graph ?? Graph.Empty(ContentSize)).Plot(Type, x, y, LineWidth, axes) };

    private static int Length(int value) => (int)Math.Min(Math.Abs((long)value), Placement.MaxCoordinate);
}
