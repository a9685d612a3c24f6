namespace Itex.Rendering.Text;

/// <summary>
/// The characters, outlines and widths of a TrueType file, or of the first font in a collection, in the font's design units.
/// Hints and kerning are ignored. Any member throws <see cref="InvalidDataException"/> if the part that it reads is damaged.
/// </summary>
/// <remarks>
/// Skia reads fonts through each system's own engine, and these differ. No managed library serves either: SixLabors.Fonts is no
/// longer open source after 1.0, and StbTrueTypeSharp checks no bounds and rounds points, which would change stored screenshots.
/// </remarks>
internal sealed class TrueTypeFont
{
    private readonly Dictionary<string, FontData> tables = [];
    private readonly CharacterMap characters;
    private readonly FontData metrics;
    private readonly FontData locations;
    private readonly FontData glyphs;
    private readonly int metricCount;
    private readonly bool hasLongLocations;

    public TrueTypeFont(ReadOnlyMemory<byte> file)
    {
        ReadTables(new(file));
        var header = Table("head");
        UnitsPerEm = header.UInt16At(18);
        hasLongLocations = header.Int16At(50) != 0;

        var horizontalHeader = Table("hhea");
        Ascent = horizontalHeader.Int16At(4);
        Descent = Math.Abs((int)horizontalHeader.Int16At(6));
        metricCount = horizontalHeader.UInt16At(34);

        GlyphCount = Table("maxp").UInt16At(4);
        metrics = Table("hmtx");
        locations = Table("loca");
        glyphs = Table("glyf");
        characters = new(Table("cmap"));
        if (UnitsPerEm == 0 || Ascent <= 0 || metricCount == 0 || GlyphCount == 0)
        {
            throw new InvalidDataException("The font is damaged: it gives no size for its characters.");
        }
    }

    public int UnitsPerEm { get; }

    /// <summary>How far a row reaches above the baseline.</summary>
    public int Ascent { get; }

    /// <summary>How far a row reaches below the baseline.</summary>
    public int Descent { get; }

    public int GlyphCount { get; }

    /// <summary>0, the glyph that stands for a missing character, if the font lacks it.</summary>
    public int GlyphOf(int character) => characters.GlyphOf(character) is var glyph && glyph < GlyphCount ? (int)glyph : 0;

    /// <summary>The glyphs after the last full metric all have its advance.</summary>
    public int AdvanceOf(int glyph) => metrics.UInt16At(4 * Math.Min(glyph, metricCount - 1));

    /// <summary>The space between the pen and the glyph's left edge.</summary>
    public int LeftBearingOf(int glyph) =>
        metrics.Int16At(glyph < metricCount ? (4 * glyph) + 2 : (4 * metricCount) + (2 * (glyph - metricCount)));

    /// <summary>The glyph's entry in the <c>glyf</c> table, which is empty for a space.</summary>
    public FontData DataOf(int glyph) => glyphs.Part(LocationOf(glyph), LocationOf(glyph + 1) - LocationOf(glyph));

    private long LocationOf(int glyph) => hasLongLocations ? locations.UInt32At(4 * glyph) : 2L * locations.UInt16At(2 * glyph);

    private FontData Table(string name) =>
        tables.TryGetValue(name, out var table) ? table : throw new InvalidDataException($"The font has no '{name}' table.");

    private void ReadTables(FontData file)
    {
        var isCollection = file.Length >= 4 && file.TagAt(0) == "ttcf";
        var directory = isCollection ? file.From(file.UInt32At(12)) : file;
        var kind = directory.Length >= 4 ? directory.TagAt(0) : "";
        if (kind == "OTTO")
        {
            throw new InvalidDataException("The font has PostScript outlines. Use a TrueType (.ttf) version of it.");
        }

        if (kind is not ("\0\u0001\0\0" or "true"))
        {
            throw new InvalidDataException("The file is not a TrueType font.");
        }

        for (var index = 0; index < directory.UInt16At(4); index++)
        {
            var record = directory.Part(12 + (16 * index), 16);
            tables.TryAdd(record.TagAt(0), file.Part(record.UInt32At(8), record.UInt32At(12)));
        }
    }
}
