using SkiaSharp;

namespace Itex.Rendering.Tests;

/// <summary>Image files whose pixels are known. Bitmaps are written here, byte by byte, so that Skia does not check itself.</summary>
internal static class TestImages
{
    public static byte[] Solid(int width, int height, uint colour) => Bmp(width, height, (_, _) => colour);

    /// <summary>Red and green above, blue and yellow below.</summary>
    public static uint Quarter(int x, int y, int width, int height) =>
        y < height / 2 ? (x < width / 2 ? Red : Green) : (x < width / 2 ? Blue : Yellow);

    public static byte[] Quarters(int width, int height) => Bmp(width, height, (x, y) => Quarter(x, y, width, height));

    public static byte[] Bmp(int width, int height, Func<int, int, uint> pixel, int bits = 24, bool topDown = false, bool is565 = false)
    {
        var colours = Enumerable.Range(0, width * height).Select(i => pixel(i % width, i / width)).Distinct().ToList();
        uint[] table = is565 ? [0xF800, 0x07E0, 0x001F] : bits <= 8 ? [.. colours] : [];
        var (start, stride) = (54 + (4 * table.Length), ((width * bits) + 31) / 32 * 4);
        var file = new byte[start + (stride * height)];
        using var writer = new BinaryWriter(new MemoryStream(file));
        writer.Write("BM"u8);
        int[] fields = [file.Length, 0, start, 40, width, topDown ? -height : height, 1 | (bits << 16), is565 ? 3 : 0, 0, 0, 0];
        Array.ForEach([.. fields, bits <= 8 ? table.Length : 0, 0, .. table.Select(entry => (int)entry)], writer.Write);
        for (var i = 0; i < width * height; i++)
        {
            var (x, y) = (i % width, i / width);
            var (rgb, at) = (pixel(x, y), start + ((topDown ? y : height - 1 - y) * stride) + (x * bits / 8));
            var (red, green, blue) = (rgb >> 16, (rgb >> 8) & 255, rgb & 255);
            var stored = bits switch
            {
                <= 8 => (uint)colours.IndexOf(rgb) << (8 - bits - (x * bits % 8)),
                16 when is565 => (red >> 3 << 11) | (green >> 2 << 5) | (blue >> 3),
                16 => (red >> 3 << 10) | (green >> 3 << 5) | (blue >> 3),
                _ => rgb,
            };
            for (var part = 0; part < Math.Max(1, bits / 8); part++)
            {
                file[at + part] |= (byte)(stored >> (8 * part));
            }
        }

        return file;
    }

    /// <param name="pixel">As <c>0xAARRGGBB</c>.</param>
    public static byte[] Encoded(SKEncodedImageFormat format, int width, int height, Func<int, int, uint> pixel)
    {
        using var bitmap = new SKBitmap(width, height, SKColorType.Bgra8888, SKAlphaType.Unpremul);
        bitmap.Pixels = [.. Enumerable.Range(0, width * height).Select(i => new SKColor(pixel(i % width, i / width)))];
        using var data = bitmap.Encode(format, 100);
        return data.ToArray();
    }
}
