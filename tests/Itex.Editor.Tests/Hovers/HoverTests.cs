using Itex.Editor.Describing;
using Itex.Editor.Hovers;

namespace Itex.Editor.Tests.Hovers;

public class HoverTests
{
    [TestCase("te$0xt(t, 1);", "text", "TEXT(name, value, style[, x, y])", "TEXT(name, value)", "Documented")]
    [TestCase("FILE$0(\"OPEN\");", "FILE", "From firmware 49.16", "The simulator skips it")]
    [TestCase("EX$0IT();", "EXIT", "Inferred")]
    [TestCase("STYLE(s, Text) { maxR$0ow = 2; }", "maxRow", "Range: 1 to 32", "Default: 1", "Documented")]
    [TestCase("STYLE(s, Draw) { opa$0city = 2; }", "opacity", "From firmware 49.00")]
    [TestCase("//- TU800A.mnu\nSTYLE(s, Image) { max$0X = 2; }", "maxX", "Range: 1 to 2400", "Default: 800")]
    [TestCase("SETUP(system) { clk$0freq = 1; }", "clkfreq", "80000000 to 92000000, in steps of 2000000")]
    [TestCase("STYLE(s, Draw) { type = $0b; }", "b", "type = box")]
    [TestCase("STYLE(s, Te$0xt) { }", "Text", "Parameters: font, size")]
    [TestCase("LOAD(RS2.ba$0ud, 9600);", "baud", "110 to 6250000")]
    [TestCase("SETUP(I2C) { s$0et = \"C3E\"; }", "set", "slave in command mode", "Documented")]
    [TestCase("SETUP(SPI) { s$0et = \"SHRC\"; }", "set", "C for command mode, then a speed", "Documented")]
    [TestCase("SETUP(SPI) { spe$0ed = 400; }", "speed", "Default: 1000")]
    [TestCase("LOAD(ADC1.cal$0ib1, 0.75);", "calib1", "Scale factor of input 1")]
    [TestCase("STYLE(s, Text) { yAl$0ign = cur; }", "yAlign", "Default: cur", "Documented")]
    [TestCase("STYLE(s, Text) { curRel = C$0L; }", "CL", "curRel = LC")]
    [TestCase("VAR(v, 0, U$016);", "U16", "0 to 65535")]
    [TestCase("KEY(k, f, 1, 1, TOU$0CHR);", "TOUCHR", "delay: 1000, TOUCHR")]
    [TestCase("VAR(v$0, 0, S16);", "v", "VAR(v, 0, S16)", "S16, 2 bytes")]
    [TestCase("VAR(v, 0, U32E, 4, 3); WAIT($0v.1.1);", "v", "array of 4 × 3 U32, 48 bytes, kept in EEPROM")]
    [TestCase("STYLE(d, Data) { type = TEXT; length = 80; } VAR($0v, \"\", d);", "v", "up to 80 characters")]
    [TestCase("VAR(a, 0, U8); VAR($0p > \"a\", PTR); LOAD(p > \"b\", a);", "p", "Aimed at: a, a name built at run time")]
    [TestCase("PAGE(p, s) {\n TEXT(t, 1, s); }\nHIDE($0t);", "t", "A text on p. Defined in TU480A.mnu, line 2.")]
    [TestCase(@"LOAD(v, ""21\\$0b0C"");", @"\\b0", "°")]
    [TestCase(@"LOAD(v, ""\\0D\\$00Ab"");", @"\\0D\\0A", @"\\0D\\0A")]
    [TestCase(@"LOAD(v, ""\\$001"");", @"\\01", "asterisks")]
    [TestCase(@"LOAD(v, ""\\$041"");", @"\\41", "The byte 65: A")]
    [TestCase(@"LOAD(v, ""\\mF09F$09880"");", @"\\mF09F9880", "U+1F600")]
    [TestCase("LOAD(v, %H$002%n);", "%H02%", "07EF")]
    [TestCase("STYLE(s, Text) { col = gr$0ey; }", "grey", @"\\CCCCCC", "Red 204, green 204, blue 204")]
    [TestCase(@"STYLE(s, Draw) { back = \\80$0FF0010; }", @"\\80FF0010", "Red 255, green 0, blue 16, 50% opaque")]
    [TestCase("STYLE(s, Text) { col = 21474$083648; }", "2147483648", "Red 0, green 0, blue 0, 50% opaque")]
    [TestCase(@"LIB(l, ""SDHC/a.bmp?back=\\00$000FF"");", @"\\0000FF", "Red 0, green 0, blue 255")]
    [TestCase(@"LIB(l, ""SDHC/a.bmp?sc$0ale=5"");", "scale=5", "Default: 100")]
    [TestCase("CALC(r, 1, 2, \"AT$0AN2\");", "\"ATAN2\"", "CALC(result, a, b, \"ATAN2\")")]
    [TestCase("IF(a ~$0< 3 ? f);", "~<", "a ~< b")]
    [TestCase("IF(a = 1 AN$0D b = 2 ? f);", "AND", "From firmware 49.32")]
    [TestCase(@"WAIT(\\1$00);", @"\\10", "Milliseconds", @"\\10 is 16")]
    [TestCase("SHOW(p);$0;", ";;", "redraws")]
    public void A_word_is_explained(string marked, string word, params string[] facts)
    {
        var caret = Check.At(marked);
        var hover = HoverFinder.Find(caret)!;
        Assert.That(caret.Text.ToString(hover.Span), Is.EqualTo(word));
        foreach (var fact in facts)
        {
            Assert.That(hover.Article.ToString(), Does.Contain(fact));
        }
    }

    [TestCase("// WA$0IT")]
    [TestCase("WAIT(1);  $0  WAIT(2);")]
    [TestCase("SHOW(abs$0ent);")]
    [TestCase("NON$0SENSE(1);")]
    [TestCase("$0")]
    public void Other_text_has_no_hover(string marked) => Assert.That(HoverFinder.Find(Check.At(marked)), Is.Null);

    [Test]
    public void A_style_shows_each_value_and_where_it_comes_from()
    {
        var rows = PartsOf("STYLE(a, Text) { col = red; size = 2; } STYLE(b, a) { size = 3; } TEXT(t, 1, $0b);")
            .OfType<TablePart>()
            .Single().Rows;
        Assert.That(
            rows.Skip(1).Take(3).Select(row => string.Join(' ', row)),
            Is.EqualTo(new[] { "size 3 b", "col red a", "font Ascii16 default" }));
    }

    [TestCase("// Far above.\n\n// First line.\n// ------\n//   Second line.\nFUNC(f) { }", "First line.\nSecond line.")]
    [TestCase("/* In a\r\n * block. */\r\nFUNC(f) { }", "In a\nblock.")]
    [TestCase("FUNC(f) { } // At the end.", "At the end.")]
    [TestCase("// Said.\n// itex-ignore: x\nFUNC(f) { }", "Said.")]
    [TestCase("WAIT(1); // Of the wait.\nFUNC(f) { }", null)]
    public void A_name_shows_the_comment_on_its_definition(string definition, string? comment) =>
        Assert.That(PartsOf($"{definition}\nRUN($0f);").OfType<TextPart>().SkipLast(1).SingleOrDefault()?.Text, Is.EqualTo(comment));

    [TestCase("LIB(l, \"SDHC/LO$0GO.bmp\");")]
    [TestCase("LIB(l, \"SDHC/logo.bmp\"); IMG(i, $0l, s);")]
    [TestCase("LIB(l, \"SDHC/logo.bmp\"); IMG($0i, l, s);")]
    public void An_image_shows_its_picture_and_size(string line)
    {
        // The headers of a BMP of 3 by 2 pixels with 24 bits, and its two rows.
        byte[] bmp = [.. "BM"u8, 78, 0, 0, 0, 0, 0, 0, 0, 54, 0, 0, 0, 40, 0, 0, 0, 3, 0, 0, 0, 2, 0, 0, 0, 1, 0, 24, 0, .. new byte[48]];
        var article = HoverFinder.Find(Check.At(Fixture.Parse(line).With("logo.bmp", bmp)))!.Article;
        Assert.That(article.Parts, Does.Contain(new ImagePart(Fixture.PathOf("logo.bmp"))));
        Assert.That(article.ToString(), Does.EndWith("logo.bmp: 3 × 2 pixels, 24-bit BMP"));
    }

    private static ImmutableArray<Part> PartsOf(string marked) => HoverFinder.Find(Check.At(marked))!.Article.Parts;
}
