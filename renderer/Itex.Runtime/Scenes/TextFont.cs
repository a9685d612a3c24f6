using System.Globalization;

namespace Itex.Runtime.Scenes;

/// <summary>The stand-in for a font, whose real glyphs are unknown: heights are right, widths approximate.</summary>
/// <param name="Height">The row height in pixels, before <paramref name="Size"/>.</param>
/// <param name="Size">The text style's <c>size</c>, a multiplier.</param>
/// <param name="Compressed">The text style's <c>xTrim=N</c>: no space between characters.</param>
public readonly record struct TextFont(int Height, int Size = 1, bool Compressed = false)
{
    public const int DefaultHeight = 16;

    public const int MaxRowHeight = 4096;

    public int RowHeight => (int)Math.Clamp((long)Height * Size, 1, MaxRowHeight);

    /// <summary>The height that a name suggests, as in <c>Ascii32</c> or <c>asc_24b.fnt</c>: its last number that could be one.</summary>
    public static int HeightFromName(string name)
    {
        var rest = name.AsSpan(name.AsSpan().LastIndexOfAny('/', '\\') + 1);
        while (rest.LastIndexOfAnyInRange('0', '9') is >= 0 and var last)
        {
            var first = rest[..last].LastIndexOfAnyExceptInRange('0', '9') + 1;
            if (int.TryParse(rest[first..(last + 1)], CultureInfo.InvariantCulture, out var height) && height is >= 5 and <= 256)
            {
                return height;
            }

            rest = rest[..first];
        }

        return DefaultHeight;
    }
}
