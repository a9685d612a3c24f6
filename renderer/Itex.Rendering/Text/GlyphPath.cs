using System.Runtime.InteropServices;
using SkiaSharp;

namespace Itex.Rendering.Text;

/// <summary>Joins the points of a glyph into lines and curves, with y downward as on the screen.</summary>
internal sealed class GlyphPath
{
    private readonly SKPathBuilder builder;
    private SKPoint pen;
    private bool hasStarted;

    private GlyphPath(SKPathBuilder builder, SKPoint start)
    {
        this.builder = builder;
        pen = start;
    }

    /// <summary>Null for a glyph that draws nothing, such as a space.</summary>
    public static SKPath? Of(List<OutlinePoint> points)
    {
        using var builder = new SKPathBuilder();
        var drawsAnything = false;
        var start = 0;
        for (var index = 0; index < points.Count; index++)
        {
            if (points[index].EndsContour)
            {
                drawsAnything |= AddContour(builder, CollectionsMarshal.AsSpan(points)[start..(index + 1)]);
                start = index + 1;
            }
        }

        return drawsAnything ? builder.Detach() : null;
    }

    /// <summary>False if all its points are one, as in the marks that fonts use to attach accents.</summary>
    private static bool AddContour(SKPathBuilder builder, ReadOnlySpan<OutlinePoint> contour)
    {
        var start = contour[0].IsOnCurve ? OnScreen(contour[0]) : EndOfCurve(contour[0], contour[^1]);
        var path = new GlyphPath(builder, start);
        for (var index = 0; index < contour.Length; index++)
        {
            var point = contour[index];
            if (point.IsOnCurve)
            {
                path.LineTo(OnScreen(point));
            }
            else
            {
                path.CurveTo(OnScreen(point), EndOfCurve(point, contour[(index + 1) % contour.Length]));
            }
        }

        path.LineTo(start);
        if (path.hasStarted)
        {
            builder.Close();
        }

        return path.hasStarted;
    }

    /// <summary>Between two control points, the curve passes through the middle.</summary>
    private static SKPoint EndOfCurve(OutlinePoint control, OutlinePoint neighbour) =>
        OnScreen(neighbour.IsOnCurve ? neighbour : neighbour with { Position = (control.Position + neighbour.Position) / 2 });

    private static SKPoint OnScreen(OutlinePoint point) => new(point.Position.X, -point.Position.Y);

    private void LineTo(SKPoint end)
    {
        if (end != pen)
        {
            Start();
            builder.LineTo(end);
            pen = end;
        }
    }

    private void CurveTo(SKPoint control, SKPoint end)
    {
        if (control != pen || end != pen)
        {
            Start();
            builder.QuadTo(control, end);
            pen = end;
        }
    }

    private void Start()
    {
        if (!hasStarted)
        {
            builder.MoveTo(pen);
            hasStarted = true;
        }
    }
}
