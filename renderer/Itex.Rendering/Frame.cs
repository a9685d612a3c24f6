using System.Drawing;
using System.Runtime.InteropServices;
using Itex.Rendering.Images;
using SkiaSharp;

namespace Itex.Rendering;

/// <summary>The pixels of a screen.</summary>
public sealed class Frame : IDisposable
{
    internal Frame(Size size)
    {
        Bitmap = new();
        if (!Bitmap.TryAllocPixels(size.ToInfo(SKAlphaType.Opaque)))
        {
            throw new InsufficientMemoryException();
        }
    }

    public int Width => Bitmap.Width;

    public int Height => Bitmap.Height;

    public Size Size => new(Width, Height);

    /// <summary>Sentences on what is missing from the picture: an image that could not be decoded, or a build with no font.</summary>
    public ImmutableArray<string> Problems { get; internal set; } = [];

    /// <summary>Row by row, as <c>0xFFRRGGBB</c>.</summary>
    public Span<uint> Pixels => MemoryMarshal.Cast<byte, uint>(Bitmap.GetPixelSpan());

    internal SKBitmap Bitmap { get; }

    /// <summary>As <c>0xRRGGBB</c>.</summary>
    public uint this[int x, int y] => Pixels.Slice(y * Width, Width)[x] & 0x00FFFFFF;

    /// <summary>Reads an image file, over black where it is transparent. Gives a frame or the reason for none.</summary>
    public static (Frame? Frame, string? Problem) Read(Stream stream, string name)
    {
        var (bitmap, problem) = ImageDecoder.Decode(stream, name);
        using (bitmap)
        {
            return problem is null ? (Copy(bitmap!, new(bitmap!.Width, bitmap.Height), smooth: false), null) : (null, problem);
        }
    }

    /// <summary>An 8-bit RGB PNG, made quickly: for frames that are shown once.</summary>
    public byte[] ToPng() => Encode(new(SKPngEncoderFilterFlags.Sub, zLibLevel: 1));

    /// <summary>An 8-bit RGB PNG, made small: for files.</summary>
    public byte[] ToCompactPng() => Encode(new(SKPngEncoderFilterFlags.AllFilters, zLibLevel: 7));

    /// <summary>Each pixel becomes a square of this side.</summary>
    public Frame Enlarge(int factor) => Copy(Bitmap, Size * factor, smooth: false);

    /// <summary>A smooth copy in proportion that fits the box, for a thumbnail.</summary>
    public Frame Reduce(int maxWidth, int maxHeight) => Copy(Bitmap, ImageDecoder.Within(Size, new(maxWidth, maxHeight)), smooth: true);

    public void Dispose() => Bitmap.Dispose();

    private static Frame Copy(SKBitmap source, Size size, bool smooth)
    {
        var frame = new Frame(size);
        using var canvas = new SKCanvas(frame.Bitmap);
        using var image = SKImage.FromBitmap(source);
        canvas.Clear(SKColors.Black);
        if (smooth)
        {
            ImageDecoder.DrawSmooth(canvas, image, size.ToRect());
        }
        else
        {
            canvas.DrawImage(image, size.ToRect(), SKSamplingOptions.Default);
        }

        return frame;
    }

    private byte[] Encode(SKPngEncoderOptions options)
    {
        using var pixels = Bitmap.PeekPixels();
        using var data = pixels.Encode(options) ?? throw new InsufficientMemoryException();
        return data.ToArray();
    }
}
