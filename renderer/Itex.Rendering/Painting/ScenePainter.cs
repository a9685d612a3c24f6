using System.Drawing;
using Itex.Rendering.Images;
using Itex.Rendering.Text;
using Itex.Runtime.Scenes;
using SkiaSharp;

namespace Itex.Rendering.Painting;

/// <summary>Paints one frame, and gathers what it could not draw.</summary>
internal sealed class ScenePainter(SKCanvas canvas, ImageCache images, StandInFonts fonts)
{
    /// <summary>Hundreds of whole screens, so that only a faulty program's pile of components meets it.</summary>
    private const long MaxPaintedPixels = 1 << 27;

    private static readonly SKColor TouchArea = new(0xFFFF0000);
    private static readonly SKColor PlaceholderBack = new(0xFF404040);
    private static readonly SKColor PlaceholderInk = new(0xFFFF00FF);

    private readonly List<string> problems = [];
    private long paintedPixels;

    public ImmutableArray<string> Problems => [.. problems.Distinct()];

    public void Paint(Scene scene)
    {
        canvas.Clear(SKColors.Black);
        canvas.Turn(scene.Rotation == 180 ? 180 : 0, scene.Size);
        foreach (var page in scene.Pages)
        {
            PaintPage(page, scene.ShowTouchAreas);
        }

        if (paintedPixels > MaxPaintedPixels)
        {
            problems.Add($"Some components are not drawn: they are past the limit of {MaxPaintedPixels:N0} pixels painted for one frame.");
        }

        if (scene.Backlight < 100)
        {
            canvas.DrawColor(SKColors.Black.WithAlpha((100 - Math.Max(0, scene.Backlight)).ToAlpha()), SKBlendMode.SrcOver);
        }
    }

    private void PaintPage(ScenePage page, bool showTouchAreas)
    {
        if (Enter(page.Bounds, page.Opacity) is not { } depth)
        {
            return;
        }

        canvas.DrawColor(page.Back, SKBlendMode.SrcOver);
        if (page.Image is { } picture)
        {
            PaintPicture(new(picture, 100, null), picture.File is null ? page.Bounds.Size : picture.Size);
        }

        foreach (var item in page.Items.Where(item => item is not KeyItem))
        {
            PaintItem(item);
        }

        if (showTouchAreas)
        {
            using var pen = new SKPaint { Color = TouchArea, IsStroke = true, StrokeWidth = 1 };
            foreach (var key in page.Items.OfType<KeyItem>())
            {
                canvas.DrawRect(SKRect.Inflate(key.Bounds.ToRect(), -0.5f, -0.5f), pen);
            }
        }

        canvas.RestoreToCount(depth);
    }

    private void PaintItem(SceneItem item)
    {
        // A thick line keeps its width at its ends, and where its bounds are thinner than it.
        var overhang = item is DrawItem { Type: DrawType.Line or DrawType.Vector } line ? Math.Clamp(line.LineWidth, 0, short.MaxValue) : 0;
        if (Enter(item.Bounds, item.Opacity, overhang) is not { } depth)
        {
            return;
        }

        if (item is ImageItem { Slide: var slide })
        {
            canvas.Translate(slide.Width, slide.Height);
        }

        canvas.Turn(item.Rotation, item.ContentSize);
        switch (item)
        {
            case TextItem text:
                var font = fonts.For(text.Layout.Font);
                TextPainter.Paint(canvas, text, font);
                if (font is null)
                {
                    problems.Add(StandInFont.Absence);
                }

                break;
            case ImageItem image:
                PaintPicture(new(image.Picture, image.Scale, image.Key), image.ContentSize);
                break;
            case DrawItem shape:
                ShapePainter.Paint(canvas, shape);
                break;
        }

        canvas.RestoreToCount(depth);
    }

    /// <summary>Clips to the bounds and moves the origin there. Gives the depth to restore, or null if nothing would show.</summary>
    private int? Enter(Rectangle bounds, int opacity, int overhang = 0)
    {
        var clip = SKRect.Inflate(bounds.ToRect(), overhang, overhang);
        if (opacity <= 0 || bounds.Width <= 0 || bounds.Height <= 0 || canvas.QuickReject(clip))
        {
            return null;
        }

        var visible = SKRect.Intersect(clip, canvas.LocalClipBounds);
        if ((paintedPixels += (long)(visible.Width * visible.Height)) > MaxPaintedPixels)
        {
            return null;
        }

        var depth = canvas.Save();
        canvas.ClipRect(clip);
        canvas.Translate(bounds.X, bounds.Y);
        if (opacity < 100)
        {
            using var fade = new SKPaint { Color = SKColors.Black.WithAlpha(opacity.ToAlpha()) };
            canvas.SaveLayer(fade);
        }

        return depth;
    }

    private void PaintPicture(ImageRequest request, Size size)
    {
        var (image, problem) = images.Get(request);
        if (problem is not null)
        {
            problems.Add(problem);
        }

        if (image is not null)
        {
            // The file may have changed size since the program read its header.
            canvas.DrawImage(image, size.ToRect(), SKSamplingOptions.Default);
        }
        else
        {
            PaintPlaceholder(size.ToRect());
        }
    }

    private void PaintPlaceholder(SKRect area)
    {
        using var paint = new SKPaint { Color = PlaceholderBack };
        canvas.DrawRect(area, paint);
        (paint.Color, paint.IsStroke, paint.StrokeWidth, paint.IsAntialias) = (PlaceholderInk, true, 1, true);
        area.Inflate(-0.5f, -0.5f);
        canvas.DrawRect(area, paint);
        canvas.DrawLine(area.Left, area.Top, area.Right, area.Bottom, paint);
        canvas.DrawLine(area.Left, area.Bottom, area.Right, area.Top, paint);
    }
}
