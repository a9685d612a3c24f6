using System.Buffers.Binary;
using System.Text;
using Itex.Rendering.Text;
using SkiaSharp;

namespace Itex.Rendering.Tests;

public sealed class FontTests
{
    private const string Sample = "Hi, é Å ǅ ½ 😀 中";

    /// <summary>Release 0.1.0 took its glyphs from FreeType on Linux, so equal glyphs keep its screenshots at every size.</summary>
    [Test]
    [Platform("Linux", Reason = "Only there does Skia read fonts with FreeType.")]
    public void Every_character_has_the_outline_and_width_that_FreeType_gives([Values("Sans", "SansMono-Bold", "Serif-Italic")] string name)
    {
        var file = FontFile(name);
        var ours = new TrueTypeFont(file);
        using var data = SKData.CreateCopy(file);
        using var typeface = SKTypeface.FromData(data);
        using var theirs = new SKFont(typeface, ours.UnitsPerEm) { Hinting = SKFontHinting.None, LinearMetrics = true, Subpixel = true };

        var characters = Enumerable.Range(0, 0x20000).Where(Rune.IsValid).ToList();
        Assert.That(characters.Where(character => ours.GlyphOf(character) != theirs.GetGlyph(character)), Is.Empty);

        var glyphs = characters.Select(character => (ushort)ours.GlyphOf(character)).Distinct().ToList();
        Assert.That(glyphs, Has.Count.GreaterThan(3000));
        Assert.That(glyphs.Where(glyph => ours.AdvanceOf(glyph) != MathF.Round(theirs.GetGlyphWidths([glyph])[0])), Is.Empty);
        foreach (var glyph in glyphs)
        {
            using var actual = GlyphPath.Of(OutlineReader.Read(ours, glyph));
            using var expected = theirs.GetGlyphPath(glyph);
            Assert.That(VerbsOf(actual), Is.EqualTo(VerbsOf(expected)), $"Glyph {glyph}");
            Assert.That(CoordinatesOf(actual), Is.EqualTo(CoordinatesOf(expected)), $"Glyph {glyph}");
        }

        static string VerbsOf(SKPath? path) => string.Concat((path?.ToSvgPathData() ?? "").Where(char.IsUpper));

        static float[] CoordinatesOf(SKPath? path) => [.. (path?.Points ?? []).SelectMany(point => new[] { point.X, point.Y })];
    }

    [Test]
    public void The_map_for_the_basic_plane_agrees_with_the_full_one()
    {
        var file = FontFile("Sans");
        var full = new TrueTypeFont(file.ToArray());
        var table = file.AsSpan(OffsetOf(file, "cmap"));
        for (var index = 0; index < table[3]; index++)
        {
            var record = table[(4 + (8 * index))..];
            var format = table[BinaryPrimitives.ReadInt32BigEndian(record[4..]) + 1];
            record[0] = format == 4 ? record[0] : byte.MaxValue;
        }

        var basic = new TrueTypeFont(file);
        Assert.That(Enumerable.Range(0, 0x10000).Where(character => basic.GlyphOf(character) != full.GlyphOf(character)), Is.Empty);
        Assert.That((basic.GlyphOf(0x1F600) > 0, full.GlyphOf(0x1F600) > 0), Is.EqualTo((false, true)));
    }

    [Test]
    public void A_collection_gives_its_first_font()
    {
        var font = FontFile("SansMono");
        byte[] collection = [.. font, .. font.AsSpan(0, 12 + (16 * font[5]))];
        "ttcf\0\u0001\0\0\0\0\0\u0001"u8.CopyTo(collection);
        BinaryPrimitives.WriteInt32BigEndian(collection.AsSpan(12), font.Length);

        // Its characters are 1233 units wide, its capitals 1493 high, and 16 pixels of row give a capital of 10: 8.26 pixels each.
        Assert.That(new StandInFont(collection).WidthOf("iW.", new(16)), Is.EqualTo(3 * 8));
    }

    [TestCase("", "The file is not a TrueType font.")]
    [TestCase("wOFF and so on", "The file is not a TrueType font.")]
    [TestCase("OTTO\0\0", "The font has PostScript outlines. Use a TrueType (.ttf) version of it.")]
    [TestCase("true\0\0", "The font has no 'head' table.")]
    [TestCase("true\0\u0009", "The font is damaged or incomplete.")]
    public void Another_kind_of_file_is_refused_with_the_reason(string content, string reason) =>
        Assert.That(
            () => new StandInFont(Encoding.Latin1.GetBytes(content)),
            Throws.TypeOf<InvalidDataException>().With.Message.EqualTo(reason));

    [Test]
    public void A_glyph_that_contains_itself_is_drawn_as_a_missing_one()
    {
        var file = FontFile("Sans");
        var glyph = new TrueTypeFont(file).GlyphOf('Ä');
        var start = OffsetOf(file, "glyf") + BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(OffsetOf(file, "loca") + (4 * glyph)));
        Assert.That(BinaryPrimitives.ReadInt16BigEndian(file.AsSpan(start)), Is.Negative, "It should be a composed glyph.");
        BinaryPrimitives.WriteUInt16BigEndian(file.AsSpan(start + 12), (ushort)glyph);

        var font = new StandInFont(file);
        Assert.That(font.WidthOf("Ä", new(64)), Is.EqualTo(font.WidthOf("中", new(64))).And.Not.EqualTo(font.WidthOf("A", new(64))));
    }

    [Test]
    public void A_damaged_font_is_refused_or_drawn_and_fails_in_no_other_way()
    {
        var original = FontFile("SansMono");
        string[] tables = ["head", "hhea", "maxp", "hmtx", "loca", "glyf", "cmap"];
        int[] places = [0, .. tables.Select(name => OffsetOf(original, name))];
        var random = new Random(1);
        using var bitmap = new SKBitmap(200, 30);
        using var canvas = new SKCanvas(bitmap);
        using var paint = new SKPaint { IsAntialias = true };
        var refused = 0;
        for (var run = 0; run < 1000; run++)
        {
            var file = original[..(run % 20 == 0 ? random.Next(original.Length) : original.Length)];
            var start = places[random.Next(places.Length)];
            var length = 1 << random.Next(4, 16);
            for (var count = 0; count <= length / 32 && start + length < file.Length; count++)
            {
                file[start + random.Next(length)] = (byte)random.Next(256);
            }

            if (TryRead(file) is { } font)
            {
                font.Draw(canvas, Sample, 0, 0, new(24), paint);
                Assert.That(font.WidthOf(Sample, new(24, Compressed: run % 2 == 0)), Is.Not.Negative, $"Run {run}");
            }
            else
            {
                refused++;
            }
        }

        Assert.That(refused, Is.InRange(50, 900), "Both outcomes should be tried.");
    }

    private static StandInFont? TryRead(byte[] file)
    {
        try
        {
            return new(file);
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }

    private static byte[] FontFile(string name) =>
        File.ReadAllBytes(Repository.PathOf($"node_modules/dejavu-fonts-ttf/ttf/DejaVu{name}.ttf"));

    private static int OffsetOf(byte[] file, string table) =>
        BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(file.AsSpan().IndexOf(Encoding.ASCII.GetBytes(table)) + 8));
}
