using System.Collections.Concurrent;
using System.Text;
using Itex.Runtime.Scenes;
using SkiaSharp;

namespace Itex.Rendering.Text;

/// <summary>
/// DejaVu Sans, in place of the module's fonts. Glyphs are filled as plain outlines on whole-pixel advances:
/// each system's own text engine would give different pixels, and screenshots have to match on all of them.
/// </summary>
internal sealed class StandInFont
{
    public const string Absence =
        "Text is not drawn: this itex was built where npm could not install its font. Use a released package, or build again with npm on PATH.";

    // DejaVu Sans's own measures, in its design units.
    private const float Em = 2048, Ascent = 1901, Descent = 483, CapHeight = 1493;

    private static readonly Lazy<StandInFont?> Loaded = new(Load);

    private readonly SKFont font;
    private readonly ConcurrentDictionary<int, Glyph> glyphs = [];
    private readonly Dictionary<ushort, Glyph> outlines = [];

    private StandInFont(SKFont font) => this.font = font;

    /// <summary>Null in a build that has no font.</summary>
    public static StandInFont? Embedded => Loaded.Value;

    public int WidthOf(ReadOnlySpan<char> text, TextFont style)
    {
        var (width, scale) = (0, ScaleOf(style));
        foreach (var rune in text.EnumerateRunes())
        {
            width += GlyphOf(rune).Advance(scale, style.Compressed);
        }

        return width;
    }

    public void Draw(SKCanvas canvas, string text, int left, int top, TextFont style, SKPaint paint)
    {
        var scale = ScaleOf(style);
        var baseline = top + MathF.Round(style.RowHeight * Ascent / (Ascent + Descent));
        var visible = canvas.LocalClipBounds;
        foreach (var rune in text.EnumerateRunes())
        {
            var glyph = GlyphOf(rune);
            var advance = glyph.Advance(scale, style.Compressed);
            if (glyph.Outline is { } outline && left + (2 * advance) >= visible.Left && left - advance <= visible.Right)
            {
                canvas.Save();
                canvas.Translate(style.Compressed ? left - (glyph.Ink.Left * scale) : left, baseline);
                canvas.Scale(scale);
                canvas.DrawPath(outline, paint);
                canvas.Restore();
            }

            left += advance;
        }
    }

    /// <summary>Capitals and digits are a whole number of pixels high, which keeps their tops sharp.</summary>
    private static float ScaleOf(TextFont style) => Math.Max(1, MathF.Round(style.RowHeight * CapHeight / (Ascent + Descent))) / CapHeight;

    private static StandInFont? Load()
    {
        using var resource = typeof(StandInFont).Assembly.GetManifestResourceStream("DejaVuSans.ttf");
        if (resource is null)
        {
            return null;
        }

        using var data = SKData.Create(resource);
        return SKTypeface.FromData(data) is { } typeface
            ? new(new SKFont(typeface, Em) { Hinting = SKFontHinting.None, LinearMetrics = true, Subpixel = true })
            : null;
    }

    private Glyph GlyphOf(Rune rune)
    {
        if (glyphs.TryGetValue(rune.Value, out var glyph))
        {
            return glyph;
        }

        lock (outlines)
        {
            var id = font.GetGlyph(rune.Value);
            if (!outlines.TryGetValue(id, out glyph))
            {
                var outline = font.GetGlyphPath(id) is { IsEmpty: false } path ? path : null;
                outlines[id] = glyph = new(outline, MathF.Round(font.GetGlyphWidths([id])[0]), outline?.TightBounds ?? default);
            }

            // The million characters that the font lacks would fill the table.
            return id == 0 ? glyph : glyphs[rune.Value] = glyph;
        }
    }

    private sealed record Glyph(SKPath? Outline, float Width, SKRect Ink)
    {
        public int Advance(float scale, bool compressed) =>
            (int)(compressed && Outline is not null ? MathF.Ceiling(Ink.Width * scale) : MathF.Round(Width * scale));
    }
}
