using System.Drawing;
using SkiaSharp;

namespace Itex.Rendering;

/// <summary>The scene's values as Skia's.</summary>
internal static class SkiaConversions
{
    public static SKRect ToRect(this Rectangle rectangle) => new(rectangle.Left, rectangle.Top, rectangle.Right, rectangle.Bottom);

    public static SKRect ToRect(this Size size) => new(0, 0, size.Width, size.Height);

    public static byte ToAlpha(this int percent) => (byte)(((Math.Clamp(percent, 0, 100) * 255) + 50) / 100);

    public static SKImageInfo ToInfo(this Size size, SKAlphaType alpha = SKAlphaType.Premul) =>
        new(size.Width, size.Height, SKColorType.Bgra8888, alpha);

    /// <summary>Maps content of this size, turned clockwise, onto the rectangle that starts at the origin.</summary>
    public static void Turn(this SKCanvas canvas, int rotation, Size content) => canvas.Concat(rotation switch
    {
        90 => new SKMatrix(0, -1, content.Height, 1, 0, 0, 0, 0, 1),
        180 => new SKMatrix(-1, 0, content.Width, 0, -1, content.Height, 0, 0, 1),
        270 => new SKMatrix(0, 1, 0, -1, 0, content.Width, 0, 0, 1),
        _ => SKMatrix.Identity,
    });
}
