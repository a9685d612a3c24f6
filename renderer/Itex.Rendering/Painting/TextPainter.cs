using Itex.Rendering.Text;
using Itex.Runtime.Scenes;
using SkiaSharp;

namespace Itex.Rendering.Painting;

internal static class TextPainter
{
    public static void Paint(SKCanvas canvas, TextItem item, StandInFont? font)
    {
        var layout = item.Layout;
        canvas.DrawColor(item.Back, SKBlendMode.SrcOver);

        // A block cursor shows its character as a hole, which needs a layer to be cut from.
        var hasBlock = layout.Cursors.Any(cursor => cursor.IsBlock);
        if (hasBlock)
        {
            canvas.SaveLayer();
        }

        using var ink = new SKPaint { Color = item.Colour, IsAntialias = true };
        DrawRows(canvas, layout, font, ink);
        foreach (var (cell, isBlock) in layout.Cursors)
        {
            if (isBlock)
            {
                using var hole = new SKPaint { BlendMode = SKBlendMode.DstOut, IsAntialias = true };
                canvas.Save();
                canvas.ClipRect(cell.ToRect());
                canvas.DrawColor(item.Colour, SKBlendMode.Src);
                DrawRows(canvas, layout, font, hole);
                canvas.Restore();
            }
            else
            {
                canvas.DrawRect(cell.ToRect() with { Top = cell.Bottom - Math.Max(1, cell.Height / 16) }, ink);
            }
        }

        if (hasBlock)
        {
            canvas.Restore();
        }
    }

    private static void DrawRows(SKCanvas canvas, TextLayout layout, StandInFont? font, SKPaint paint)
    {
        foreach (var row in layout.Rows.Where(row => !canvas.QuickReject(row.Bounds.ToRect())))
        {
            font?.Draw(canvas, row.Text, row.Bounds.X, row.Bounds.Y, layout.Font, paint);
        }
    }
}
