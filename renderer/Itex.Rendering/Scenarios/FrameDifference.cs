using System.Drawing;

namespace Itex.Rendering.Scenarios;

/// <summary>Where two frames of one size differ.</summary>
/// <param name="Area">The smallest rectangle around the pixels that differ.</param>
internal readonly record struct FrameDifference(int Pixels, Rectangle Area)
{
    /// <summary>Processors round blends differently, by a level or two of 255.</summary>
    public const int Tolerance = 2;

    private const uint Marker = 0xFFFF00FF;

    public static FrameDifference Between(Frame expected, Frame actual)
    {
        var (count, area, width) = (0, Rectangle.Empty, actual.Width);
        var first = expected.Pixels;
        var second = actual.Pixels;
        for (var i = 0; i < first.Length; i++)
        {
            if (Differ(first[i], second[i]))
            {
                var pixel = new Rectangle(i % width, i / width, 1, 1);
                area = count++ == 0 ? pixel : Rectangle.Union(area, pixel);
            }
        }

        return new(count, area);
    }

    /// <summary>The actual frame in dim grey, with each differing pixel in magenta.</summary>
    public static Frame Draw(Frame expected, Frame actual)
    {
        var picture = new Frame(actual.Size);
        var first = expected.Pixels;
        var second = actual.Pixels;
        var marked = picture.Pixels;
        for (var i = 0; i < marked.Length; i++)
        {
            var grey = (((second[i] >> 16) & 255) + ((second[i] >> 8) & 255) + (second[i] & 255)) / 8;
            marked[i] = Differ(first[i], second[i]) ? Marker : 0xFF000000 | (grey * 0x010101);
        }

        return picture;
    }

    private static bool Differ(uint first, uint second) =>
        first != second && (Apart(first >> 16, second >> 16) || Apart(first >> 8, second >> 8) || Apart(first, second));

    private static bool Apart(uint first, uint second) => Math.Abs((byte)first - (byte)second) > Tolerance;
}
