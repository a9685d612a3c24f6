using System.Drawing;
using System.Numerics;

namespace Itex.Runtime.Scenes;

/// <summary>A draw style's graph parameters. The origin is in pixels from the bottom left, and scales are percentages.</summary>
public readonly record struct GraphAxes(int XOrigin, int YOrigin, double XScale, double YScale, int XScroll);

/// <summary>
/// The lit pixels of a graph. Plotting gives a new graph that shares every column it did not touch,
/// so a point is cheap and memory stays the same however long the program runs.
/// </summary>
public sealed class Graph
{
    private const int WordBits = 64;

    // One bit a pixel, from the bottom up.
    private readonly ulong[]?[] columns;
    private readonly Point? previous;

    private Graph(Size size, ulong[]?[] columns, Point? previous) => (Size, this.columns, this.previous) = (size, columns, previous);

    public Size Size { get; }

    public static Graph Empty(Size size) => new(size, new ulong[size.Width][], null);

    /// <summary>From the top left, as on the screen.</summary>
    public bool IsLit(int x, int y) => RunsIn(x).Any(run => run.Contains(x, y));

    /// <summary>The lit pixels of a column, as rectangles from the top left.</summary>
    public IEnumerable<Rectangle> RunsIn(int x)
    {
        var column = columns[x] ?? [];
        for (var word = 0; word < column.Length; word++)
        {
            // Adding the lowest bit carries through the lowest run, and so clears it.
            for (var bits = column[word]; bits != 0; bits &= bits + (bits & (0 - bits)))
            {
                var start = BitOperations.TrailingZeroCount(bits);
                var length = BitOperations.TrailingZeroCount(~(bits >> start));
                yield return new(x, Size.Height - (word * WordBits) - start - length, 1, length);
            }
        }
    }

    /// <summary>Scrolls what is there, then plots a value with a square pen. Y grows upwards.</summary>
    public Graph Plot(DrawType type, double x, double y, int penWidth, GraphAxes axes)
    {
        var scroll = Math.Clamp(axes.XScroll, -Size.Width, Size.Width);
        var scrolled = new ulong[Size.Width][];
        Array.Copy(columns, Math.Max(0, -scroll), scrolled, Math.Max(0, scroll), Size.Width - Math.Abs(scroll));

        var point = new Point(Pixel(axes.XOrigin + (x * axes.XScale / 100)), Pixel(axes.YOrigin + (y * axes.YScale / 100)));
        var next = new Graph(Size, scrolled, point);
        var pen = Math.Clamp(penWidth, 1, Placement.MaxCoordinate);
        var (left, bottom) = (point.X - (pen / 2), point.Y - (pen / 2));
        switch (type)
        {
            case DrawType.XBar:
                next.Set(0, Size.Width, bottom, bottom + pen, lit: false);
                next.Set(
                    Math.Min(Pixel(axes.XOrigin), point.X),
                    Math.Max(Pixel(axes.XOrigin), point.X) + 1,
                    bottom,
                    bottom + pen,
                    lit: true);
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
        (bottom, top) = (Math.Max(0, bottom), Math.Min(Size.Height, top));
        for (var x = Math.Max(0, left); x < Math.Min(Size.Width, right) && bottom < top; x++)
        {
            var column = columns[x] is { } shared ? [.. shared] : new ulong[(Size.Height + WordBits - 1) / WordBits];
            for (var word = bottom / WordBits; word * WordBits < top; word++)
            {
                var (first, end) = (Math.Max(0, bottom - (word * WordBits)), Math.Min(WordBits, top - (word * WordBits)));
                var mask = ulong.MaxValue >> (WordBits - (end - first)) << first;
                column[word] = lit ? column[word] | mask : column[word] & ~mask;
            }

            columns[x] = column;
        }
    }
}
