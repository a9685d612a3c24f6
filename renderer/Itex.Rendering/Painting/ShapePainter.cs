using Itex.Runtime.Scenes;
using SkiaSharp;

namespace Itex.Rendering.Painting;

internal static class ShapePainter
{
    public static void Paint(SKCanvas canvas, DrawItem item)
    {
        var area = item.ContentSize.ToRect();
        using var pen = new SKPaint { Color = item.Colour, IsAntialias = true, IsStroke = true, StrokeWidth = Math.Max(1, item.LineWidth) };
        switch (item.Type)
        {
            case DrawType.Line:
                Line(canvas, item, area, pen);
                break;
            case DrawType.Vector:
                var (sine, cosine) = Math.SinCos(double.DegreesToRadians(item.Y));

                // An odd width would lie half on the pixels of each side, and be blurred even when level or upright.
                var half = pen.StrokeWidth % 2 / 2;
                var from = new SKPoint(area.MidX + (half * (float)Math.Abs(cosine)), area.MidY + (half * (float)Math.Abs(sine)));
                canvas.DrawLine(from, from + new SKPoint((float)(item.X * sine), (float)(-item.X * cosine)), pen);
                break;
            case DrawType.Box:
                Box(canvas, item, area);
                break;
            case var _ when item.IsGraph:
                Graph(canvas, item, area);
                break;
            default:
                Oval(canvas, item, area, pen);
                break;
        }
    }

    /// <summary>With no border colour, or the fill's own, the fill takes the whole size.</summary>
    private static float BorderOf(DrawItem item, SKRect area) =>
        new SKColor(item.Colour).Alpha == 0 || item.Colour == item.Back
            ? 0
            : Math.Clamp(item.LineWidth, 0, Math.Min(area.Width, area.Height) / 2);

    private static void Line(SKCanvas canvas, DrawItem item, SKRect area, SKPaint pen)
    {
        if (item.X == 0 || item.Y == 0)
        {
            pen.IsStroke = false;
            canvas.DrawRect(area, pen);
            return;
        }

        // From the centre of one corner pixel to the centre of the other, with both of them covered.
        area.Inflate(-0.5f, -0.5f);
        pen.StrokeCap = SKStrokeCap.Square;
        var (start, end) = item.X < 0 == item.Y < 0 ? (area.Top, area.Bottom) : (area.Bottom, area.Top);
        canvas.DrawLine(area.Left, start, area.Right, end, pen);
    }

    /// <summary>The border and the fill never overlap, so each blends with what lies behind the box.</summary>
    private static void Box(SKCanvas canvas, DrawItem item, SKRect area)
    {
        var border = BorderOf(item, area);
        var inside = SKRect.Inflate(area, -border, -border);
        using var paint = new SKPaint { Color = item.Back };
        canvas.DrawRect(inside, paint);
        canvas.Save();
        canvas.ClipRect(inside, SKClipOperation.Difference);
        paint.Color = item.Colour;
        canvas.DrawRect(area, paint);
        canvas.Restore();
    }

    private static void Oval(SKCanvas canvas, DrawItem item, SKRect area, SKPaint pen)
    {
        var border = BorderOf(item, area);
        var middle = SKRect.Inflate(area, -border / 2, -border / 2);
        var isSector = item.Type == DrawType.Sector;

        // Under a solid border the fill reaches further, so that no seam shows between two smoothed edges.
        using var fill = new SKPaint { Color = item.Back, IsAntialias = true };
        Draw(pen.Color.Alpha == byte.MaxValue ? middle : SKRect.Inflate(area, -border, -border), fill);
        if (border > 0)
        {
            (pen.StrokeWidth, pen.StrokeJoin) = (border, SKStrokeJoin.Round);
            Draw(middle, pen);
        }

        void Draw(SKRect oval, SKPaint paint)
        {
            if (Math.Abs(item.ArcAngle) >= 360)
            {
                canvas.DrawOval(oval, paint);
            }
            else
            {
                // Skia's angles start at three o'clock.
                canvas.DrawArc(oval, (float)(item.StartAngle % 360) - 90, (float)item.ArcAngle, useCenter: isSector, paint);
            }
        }
    }

    private static void Graph(SKCanvas canvas, DrawItem item, SKRect area)
    {
        using var paint = new SKPaint { Color = item.Back };
        canvas.DrawRect(area, paint);
        if (item.Graph is not { } graph)
        {
            return;
        }

        paint.Color = item.Colour;
        var visible = SKRectI.Ceiling(canvas.LocalClipBounds, outwards: true);
        for (var x = Math.Max(0, visible.Left); x < Math.Min(graph.Size.Width, visible.Right); x++)
        {
            foreach (var run in graph.RunsIn(x))
            {
                canvas.DrawRect(run.ToRect(), paint);
            }
        }
    }
}
