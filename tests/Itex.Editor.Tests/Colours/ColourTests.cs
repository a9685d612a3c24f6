using Itex.Editor.Colours;

namespace Itex.Editor.Tests.Colours;

public sealed class ColourTests
{
    [Test]
    public void Swatches_stand_only_where_a_colour_is_taken() => Check.Marks(
        """
        VAR(mine, \\FF0000, U32);
        STYLE(s, Draw) { col = Grey; back = \\80FF8000; width = \\10; }
        //                     ^^^^ FFCCCCCC
        //                                  ^^^^^^^^^^ 80FF8000
        STYLE(t, unknown) { col = "red"; back = mine; }
        //                        ^^^^^ FFFF0000
        LIB(l, "SDHC/a.bmp?back=\\0000cd&start=\\0080");
        //                      ^^^^^^^^ FF0000CD
        LOAD(s.back, none); LOAD(s.col, 255); LOAD(s.width, 255);
        //           ^^^^ 00000000
        //                              ^^^ FF0000FF
        STYLE(half, Text) { back = 0x00FF00; col =
        //                         ^^^^^^^^ FF00FF00
        """,
        caret => ColourSwatches.Of(caret).Select(swatch => (caret.Document.Path, swatch.Span, $"{swatch.Argb:X8}")));

    [TestCase(@"\\102030", 0xFFABCDEF, @"\\ABCDEF")]
    [TestCase(@"\\10203f", 0xFFABCDEF, @"\\abcdef")]
    [TestCase(@"\\102030", 0xFFFF0000, @"\\FF0000 red")]
    [TestCase(@"\\80102030", 0xFFABCDEF, @"\\FFABCDEF")]
    [TestCase(@"\\102030", 0x05ABCDEFu, @"\\05ABCDEF")]
    [TestCase("0x102030", 0xFF000001, "0x000001")]
    [TestCase("blue", 0xFFFF0000, @"red \\FF0000")]
    [TestCase("\"blue\"", 0xFFFF0000, @"""red"" \\FF0000")]
    [TestCase("blue", 0x80FF0000, @"\\80FF0000")]
    [TestCase("Cyan", 0xFF00FFFF, @"Cyan \\00FFFF aqua")]
    [TestCase("255", 0xFF000100, @"256 \\000100")]
    public void The_picker_keeps_the_authors_notation(string written, uint picked, string spellings)
    {
        Assert.That(ColourNotation.Spellings(written, picked), Is.EqualTo(spellings.Split(' ')));
        Assert.That(spellings.Split(' ').Select(ColourNotation.Read), Is.All.EqualTo(picked));
    }
}
