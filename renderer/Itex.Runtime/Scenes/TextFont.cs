using System.Globalization;
using Itex.Language.Configuration;
using Itex.Language.Files;

namespace Itex.Runtime.Scenes;

/// <summary>A font file of the project. The stamp tells one content from another.</summary>
public sealed record TrueTypeFile(FilePath Path, FileStamp? Stamp);

/// <summary>The stand-in for a font, whose real glyphs are unknown. Its widths are approximate, unless a module measured them.</summary>
/// <param name="Height">The row height in pixels, before <paramref name="Size"/>.</param>
/// <param name="Size">The text style's <c>size</c>, a multiplier.</param>
/// <param name="Compressed">The text style's <c>xTrim=N</c>: no space between characters.</param>
public readonly record struct TextFont(int Height, int Size = 1, bool Compressed = false)
{
    public const int DefaultHeight = 16;

    public const int MaxRowHeight = 4096;

    public int RowHeight => (int)Math.Clamp((long)Height * Size, 1, MaxRowHeight);

    /// <summary>What the user's module measured, before <see cref="Size"/>.</summary>
    public MeasuredWidths? Widths { get; init; }

    /// <summary>Draws the characters in place of the bundled stand-in.</summary>
    public TrueTypeFile? TrueType { get; init; }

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

    /// <summary>The width of a row: the module's for the characters that it measured, and the stand-in's for the others.</summary>
    internal int WidthOf(ReadOnlySpan<char> row, IMediaMetrics metrics)
    {
        if (Widths is not { } widths)
        {
            return metrics.WidthOf(row, this);
        }

        var width = (long)widths.WidthOf(row) * Math.Max(1, Size);
        foreach (var character in row.EnumerateRunes())
        {
            width += widths.AdvanceOf(character) is null ? metrics.WidthOf(character.ToString(), this) : 0;
        }

        return (int)Math.Min(width, Placement.MaxCoordinate);
    }
}
