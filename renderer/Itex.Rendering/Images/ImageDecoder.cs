using System.Drawing;
using Itex.Language.Images;
using SkiaSharp;

namespace Itex.Rendering.Images;

internal static class ImageDecoder
{
    /// <summary>
    /// Gives straight (not premultiplied) pixels with the file's own values, since the module applies no colour profile.
    /// A file that is cut short gives what there is of it, and a problem.
    /// </summary>
    public static (SKBitmap? Bitmap, string? Problem) Decode(Stream stream, string name)
    {
        if (ImageLimits.FileRefusal(name, stream.Length) is { } refusal)
        {
            return (null, refusal);
        }

        var (bitmap, problem) = DecodeWithSkia(stream, name);
        if (problem is null)
        {
            return (bitmap, null);
        }

        // Skia gives the same answer for a damaged file and for a variant that it lacks.
        stream.Position = 0;
        if (ImageCondition.Read(stream).Variant is not { } variant)
        {
            return (bitmap, problem);
        }

        bitmap?.Dispose();
        return (null, $"'{name}' is {variant}, which the simulator cannot draw.");
    }

    private static (SKBitmap? Bitmap, string? Problem) DecodeWithSkia(Stream stream, string name)
    {
        // Read here, since an I/O error cannot be thrown through Skia's native code.
        using var data = SKData.Create(stream.Length);
        stream.ReadExactly(data.Span);
        using var codec = SKCodec.Create(data);
        if (codec is not { EncodedFormat: SKEncodedImageFormat.Bmp or SKEncodedImageFormat.Jpeg or SKEncodedImageFormat.Png })
        {
            return (null, $"'{name}' is not a BMP, JPEG or PNG image that can be decoded.");
        }

        var size = new Size(codec.Info.Width, codec.Info.Height);
        if (ImageLimits.Refusal(name, size) is { } refusal)
        {
            return (null, refusal);
        }

        var bitmap = new SKBitmap(size.ToInfo(SKAlphaType.Unpremul));
        bitmap.Erase(SKColors.Empty);
        var result = codec.GetPixels(bitmap.Info, bitmap.GetPixels());
        if (result == SKCodecResult.Success && codec is { EncodedFormat: SKEncodedImageFormat.Bmp, Info.AlphaType: not SKAlphaType.Opaque })
        {
            // The guide says that a BMP has no transparency.
            var bytes = bitmap.GetPixelSpan();
            for (var alpha = 3; alpha < bytes.Length; alpha += 4)
            {
                bytes[alpha] = byte.MaxValue;
            }
        }

        if (result is SKCodecResult.Success or SKCodecResult.IncompleteInput or SKCodecResult.ErrorInInput)
        {
            return (bitmap, result == SKCodecResult.Success ? null : $"'{name}' is cut short or damaged: only part of it is drawn.");
        }

        bitmap.Dispose();
        return (null, $"'{name}' is damaged, and cannot be decoded.");
    }

    /// <summary>A smooth copy at another size.</summary>
    public static SKImage Resize(SKImage image, Size size) => Compose(size, canvas => DrawSmooth(canvas, image, size.ToRect()));

    public static void DrawSmooth(SKCanvas canvas, SKImage image, SKRect area)
    {
        var shrinks = area.Width * 2 <= image.Width && area.Height * 2 <= image.Height;
        canvas.DrawImage(image, area, new SKSamplingOptions(SKFilterMode.Linear, shrinks ? SKMipmapMode.Linear : SKMipmapMode.None));
    }

    public static SKImage Compose(Size size, Action<SKCanvas> draw)
    {
        using var surface = SKSurface.Create(size.ToInfo()) ?? throw new InsufficientMemoryException();
        draw(surface.Canvas);
        return surface.Snapshot();
    }

    /// <summary>The largest size in proportion that fits a box, and is no larger than it was.</summary>
    public static Size Within(Size size, Size box) => size.Width <= box.Width && size.Height <= box.Height
        ? size
        : new ImageTransform { Mode = ScaleMode.Min }.Scaled(size, box);
}
