using System.Runtime.InteropServices;
using Itex.Runtime.Scenes;
using SkiaSharp;

namespace Itex.Rendering.Images;

/// <summary>An image as one component shows it: its LIB options first, then its style's scale and transparent colour.</summary>
internal readonly record struct ImageRequest(Picture Picture, int Scale, uint? Key)
{
    private const uint Rgb = 0x00FFFFFF;

    /// <summary>Changes the bitmap. Keys go before scaling, which would blend the key colour into the edges.</summary>
    public SKImage Apply(SKBitmap source, bool hasFiveBitColour)
    {
        var (picture, transform) = (Picture, Picture.Transform);

        // A 16-bit file cannot hold the key colour exactly.
        var mask = hasFiveBitColour ? 0x00F8F8F8 : Rgb;
        var (libraryKey, styleKey) = (transform.Key & mask, Key & mask);
        if (libraryKey is not null || styleKey is not null || transform.Bits == 16)
        {
            foreach (ref var pixel in MemoryMarshal.Cast<byte, uint>(source.GetPixelSpan()))
            {
                var isKeyColour = (pixel & mask) == libraryKey || (pixel & mask) == styleKey;
                if (isKeyColour)
                {
                    pixel = 0;
                }
                else if (transform.Bits == 16)
                {
                    pixel = To565(pixel);
                }
            }
        }

        source.SetImmutable();
        using var decoded = SKImage.FromBitmap(source);
        var fill = (transform.Fill & Rgb) == (Key & Rgb) ? 0 : transform.Fill ?? 0;
        var (scaled, whole) = (transform.Scaled(picture.FileSize, picture.Screen), transform.Canvas(picture.FileSize, picture.Screen));
        var library = ImageDecoder.Compose(picture.Size, canvas =>
        {
            var area = SKRect.Create((whole.Width - scaled.Width) / 2, (whole.Height - scaled.Height) / 2, scaled.Width, scaled.Height);
            canvas.Turn(transform.Rotation, whole);
            ImageDecoder.DrawSmooth(canvas, decoded, area);
            canvas.ClipRect(area, SKClipOperation.Difference);
            canvas.DrawColor(fill, SKBlendMode.Src);
        });
        if (Scale == 100)
        {
            return library;
        }

        using (library)
        {
            return ImageDecoder.Resize(library, picture.SizeAt(Scale));
        }
    }

    /// <summary>Each part's top bits are repeated below it, so that white stays white.</summary>
    private static uint To565(uint pixel) => (pixel & 0xFFF8FCF8) | ((pixel >> 5) & 0x00070007) | ((pixel >> 6) & 0x00000300);
}
