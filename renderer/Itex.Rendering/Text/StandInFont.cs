using System.Collections.Concurrent;
using System.Text;
using Itex.Runtime.Scenes;
using SkiaSharp;

namespace Itex.Rendering.Text;

/// <summary>
/// A TrueType font in place of the module's fonts. Glyphs are filled as plain outlines on whole-pixel advances:
/// each system's own text engine would give different pixels, and screenshots have to match on all of them.
/// </summary>
internal sealed class StandInFont
{
    public const string Absence =
        "Text is not drawn: this itex was built where npm could not install its font. "
        + "Use a released package, or build again with npm on PATH.";

    // The usual height of a capital, as a part of the row, for a font that has no H.
    private const float UsualCapHeight = 0.62f;

    // A glyph is made at most this much wider to fill a measured cell. Any more room stays blank.
    private const float MostStretch = 1.15f;

    private static readonly Lazy<StandInFont?> Loaded = new(Load);

    private readonly TrueTypeFont font;
    private readonly StandInFont? fallback;
    private readonly ConcurrentDictionary<int, Glyph> glyphsByCharacter = [];
    private readonly Dictionary<int, Glyph> glyphsByNumber = [];
    private readonly Glyph missing;

    // In the font's design units.
    private readonly float rowHeight;
    private readonly float capHeight;

    /// <summary>A character that is damaged is drawn as one that the font lacks.</summary>
    /// <param name="fallback">Draws the characters that this font lacks.</param>
    /// <exception cref="InvalidDataException">The file is no usable TrueType font; the message says why.</exception>
    public StandInFont(ReadOnlyMemory<byte> file, StandInFont? fallback = null)
    {
        this.fallback = fallback;
        font = new(file);
        glyphsByNumber[0] = missing = ReadGlyph(0);
        rowHeight = font.Ascent + font.Descent;

        var capital = GlyphOf(new('H'));
        var isMeasurable = !ReferenceEquals(capital, missing) && -capital.Ink.Top >= rowHeight / 4 && -capital.Ink.Top <= rowHeight;
        capHeight = isMeasurable ? -capital.Ink.Top : rowHeight * UsualCapHeight;
    }

    /// <summary>DejaVu Sans, or null in a build that has no font.</summary>
    public static StandInFont? Embedded => Loaded.Value;

    public bool Has(Rune character) => !ReferenceEquals(GlyphOf(character), missing);

    public int WidthOf(ReadOnlySpan<char> text, TextFont style)
    {
        var width = 0;
        foreach (var rune in text.EnumerateRunes())
        {
            var (glyph, scale) = ScaledGlyphOf(rune, style);
            width += glyph.Advance(scale, style.Compressed);
        }

        return width;
    }

    public void Draw(SKCanvas canvas, string text, int left, int top, TextFont style, SKPaint paint)
    {
        var baseline = top + MathF.Round(style.RowHeight * (float)font.Ascent / rowHeight);
        var visible = canvas.LocalClipBounds;
        var cells = style.Widths is { } widths ? MeasuredCells.Of(text, widths, style.Size, rune => WidthOf(rune.ToString(), style)) : null;
        var index = 0;
        foreach (var rune in text.EnumerateRunes())
        {
            var (glyph, scale) = ScaledGlyphOf(rune, style);
            var advance = glyph.Advance(scale, style.Compressed);
            var cell = cells?[index++] ?? advance;
            if (glyph.Outline is { } outline && left + (2 * cell) >= visible.Left && left - cell <= visible.Right)
            {
                var stretch = cell == advance ? 1 : Math.Min(MostStretch, (float)cell / advance);
                var start = left + MathF.Floor((cell - (advance * stretch)) / 2);
                canvas.Save();
                canvas.Translate(style.Compressed ? start - (glyph.Ink.Left * scale * stretch) : start, baseline);
                canvas.Scale(scale * stretch, scale);
                canvas.DrawPath(outline, paint);
                canvas.Restore();
            }

            left += cell;
        }
    }

    private (Glyph Glyph, float Scale) ScaledGlyphOf(Rune rune, TextFont style) =>
        fallback is not null && !Has(rune) ? fallback.ScaledGlyphOf(rune, style) : (GlyphOf(rune), ScaleOf(style));

    /// <summary>Capitals and digits are a whole number of pixels high, which keeps their tops sharp.</summary>
    private float ScaleOf(TextFont style) => Math.Max(1, MathF.Round(style.RowHeight * capHeight / rowHeight)) / capHeight;

    private static StandInFont? Load()
    {
        using var resource = typeof(StandInFont).Assembly.GetManifestResourceStream("DejaVuSans.ttf");
        if (resource is null)
        {
            return null;
        }

        var file = new byte[resource.Length];
        resource.ReadExactly(file);
        return new(file);
    }

    private Glyph GlyphOf(Rune rune)
    {
        if (glyphsByCharacter.TryGetValue(rune.Value, out var glyph))
        {
            return glyph;
        }

        glyph = FindGlyph(rune);

        // The million characters that the font lacks would fill the table.
        return ReferenceEquals(glyph, missing) ? glyph : glyphsByCharacter[rune.Value] = glyph;
    }

    private Glyph FindGlyph(Rune rune)
    {
        lock (glyphsByNumber)
        {
            var number = 0;
            try
            {
                number = font.GlyphOf(rune.Value);
                return glyphsByNumber.TryGetValue(number, out var glyph) ? glyph : glyphsByNumber[number] = ReadGlyph(number);
            }
            catch (InvalidDataException)
            {
                return glyphsByNumber[number] = missing;
            }
        }
    }

    private Glyph ReadGlyph(int number)
    {
        var outline = GlyphPath.Of(OutlineReader.Read(font, number));
        return new(outline, font.AdvanceOf(number), outline?.TightBounds ?? default);
    }

    private sealed record Glyph(SKPath? Outline, float Width, SKRect Ink)
    {
        public int Advance(float scale, bool compressed) =>
            (int)(compressed && Outline is not null ? MathF.Ceiling(Ink.Width * scale) : MathF.Round(Width * scale));
    }
}
