using System.Collections;
using System.Drawing;

namespace Itex.Runtime.Scenes;

/// <summary>A draw style's graph parameters. The origin is in pixels from the bottom left, and scales are percentages.</summary>
public readonly record struct GraphAxes(int XOrigin, int YOrigin, double XScale, double YScale, int XScroll);

/// <summary>
/// The lit pixels of a graph. Plotting gives a new graph that shares every column it did not touch,
/// so a point is cheap and memory stays the same however long the program runs.
/// </summary>
public sealed class Graph
{
    private readonly BitArray?[] columns;
    private readonly Point? previous;

    private Graph(Size size, BitArray?[] columns, Point? previous) => (Size, this.columns, this.previous) = (size, columns, previous);

    public Size Size { get; }

    public static Graph Empty(Size size) => new(size, new BitArray?[size.Width], null);

    /// <summary>From the top left, as on the screen.</summary>
    public bool IsLit(int x, int y) => columns[x]?[Size.Height - 1 - y] ?? false;

    /// <summary>Scrolls what is there, then plots a value with a square pen. Y grows upwards.</summary>
    public Graph Plot(DrawType type, double x, double y, int penWidth, GraphAxes axes)
    {
        var scroll = Math.Clamp(axes.XScroll, -Size.Width, Size.Width);
        var scrolled = new BitArray?[Size.Width];
        Array.Copy(columns, Math.Max(0, -scroll), scrolled, Math.Max(0, scroll), Size.Width - Math.Abs(scroll));

        var point = new Point(Pixel(axes.XOrigin + (x * axes.XScale / 100)), Pixel(axes.YOrigin + (y * axes.YScale / 100)));
        var next = new Graph(Size, scrolled, point);
        var pen = Math.Clamp(penWidth, 1, Placement.MaxCoordinate);
        var (left, bottom) = (point.X - (pen / 2), point.Y - (pen / 2));
        switch (type)
        {
            case DrawType.XBar:
                next.Set(0, Size.Width, bottom, bottom + pen, lit: false);
                next.Set(Math.Min(Pixel(axes.XOrigin), point.X), Math.Max(Pixel(axes.XOrigin), point.X) + 1, bottom, bottom + pen, lit: true);
                break;
            case DrawType.YBar:
                next.Set(left, left + pen, 0, Size.Height, lit: false);
                next.Set(left, left + pen, Math.Min(Pixel(axes.YOrigin), point.Y), Math.Max(Pixel(axes.YOrigin), point.Y) + 1, lit: true);
                break;
            case DrawType.Trace when previous is { } last:
                next.Join(last with { X = last.X + scroll }, point, pen);
                break;
            default:
                next.Set(left, left + pen, bottom, bottom + pen, lit: true);
                break;
        }

        return next;
    }

    private static int Pixel(double value) =>
        (int)Math.Round(Math.Clamp(value, -Placement.MaxCoordinate, Placement.MaxCoordinate), MidpointRounding.AwayFromZero);

    /// <summary>Lights, in each column, the rows that the pen sweeps while it is over that column.</summary>
    private void Join(Point from, Point to, int pen)
    {
        (from, to) = from.X <= to.X ? (from, to) : (to, from);
        var (before, after) = (pen / 2, pen - 1 - (pen / 2));
        for (var x = Math.Max(0, from.X - before); x <= Math.Min(Size.Width - 1, to.X + after); x++)
        {
            var (first, last) = from.X == to.X ? (from.Y, to.Y) : (RowAt(x - after - 0.499), RowAt(x + before + 0.499));
            Set(x, x + 1, Math.Min(first, last) - before, Math.Max(first, last) + after + 1, lit: true);
        }

        int RowAt(double x) => Pixel(from.Y + ((Math.Clamp(x, from.X, to.X) - from.X) * (to.Y - from.Y) / (to.X - from.X)));
    }

    private void Set(int left, int right, int bottom, int top, bool lit)
    {
        for (var x = Math.Max(0, left); x < Math.Min(Size.Width, right); x++)
        {
            var column = columns[x] is { } shared ? new BitArray(shared) : new BitArray(Size.Height);
            for (var y = Math.Max(0, bottom); y < Math.Min(Size.Height, top); y++)
            {
                column[y] = lit;
            }

            columns[x] = column;
        }
    }
}
