using System.Drawing;
using Itex.Rendering.Text;

namespace Itex.Rendering.Tests;

/// <summary>Red text on a blue back: the back shows the component's bounds.</summary>
public sealed class TextTests
{
    [TestCase("", 16)]
    [TestCase("font=Ascii8;", 8)]
    [TestCase("font=Ascii32;", 32)]
    [TestCase("font=Ascii32;size=2;", 64)]
    public void A_row_is_as_high_as_its_font_times_its_size(string style, int height)
    {
        using var screen = Text("Hg", style);
        Assert.That(screen.Ink().Height, Is.EqualTo(height));
    }

    [TestCase("asc_24.fnt", "{}", 24)]
    [TestCase("plain.fnt", "{}", 16)]
    [TestCase("asc_24.fnt", """{ "fonts": { "ASC_24.FNT": 40 } }""", 40)]
    public void A_font_file_gets_a_stand_in_of_the_height_in_its_name_or_in_the_settings(string file, string settings, int height)
    {
        using var screen = new Display($$"""
            LIB(f,"SDHC/{{file}}"); STYLE(s,Text){font=f;back=blue;} STYLE(ps,Page){} PAGE(p,ps){TEXT(t,"H",s,100,100);} SHOW(p);
            //- {{file}}
            never parsed
            //- itex.json
            {{settings}}
            """);
        Assert.That(screen.Ink().Height, Is.EqualTo(height));
    }

    [Test]
    public void A_capital_stands_on_the_baseline_at_the_fonts_own_proportions()
    {
        // DejaVu Sans: ascent 1901, descent 483, capitals 1493 high, and H advances 1540.
        using var screen = Text("H", "font=Ascii32;size=2;");
        Assert.That((screen.Area(Red).Top, screen.Area(Red).Bottom, screen.Ink().Width), Is.EqualTo((100 + 51 - 40, 100 + 51, 41)));
    }

    [Test]
    public void Text_is_centred_on_the_cursor_by_default_and_fills_nothing()
    {
        using var screen = Display.OfPage("STYLE(s,Text){font=Ascii32;}", """TEXT(t,"HOH",s,240,135);""");
        var ink = screen.Ink();
        Assert.That(ink.Left + (ink.Width / 2.0), Is.EqualTo(240).Within(1));
        Assert.That(ink.Top + (ink.Height / 2.0), Is.EqualTo(135).Within(1));
        screen.Expect(240, 135, Black);
        Assert.That(screen.Count(White), Is.Positive);
    }

    [TestCase("opacity=75;", 0.75)]
    [TestCase(@"col=\\80FF0000;opacity=50;", 0.251)]
    public void Text_blends_by_alpha_and_opacity(string style, double opacity)
    {
        using var screen = Text("I", "font=Ascii32;size=4;back=none;" + style);
        var ink = screen.Ink();
        screen.Expect(ink.Left + (ink.Width / 2), ink.Top + (ink.Height / 2), Blend(Red, Black, opacity));
    }

    [TestCase(@"a\\0D\\0Ab", 2)]
    [TestCase(@"a\\0A\\0Db", 2)]
    [TestCase(@"a\\0Db\\0Ac", 3)]
    [TestCase(@"a\\0D\\0A\\0D\\0Ab", 3)]
    [TestCase(@"a\\0Db\\0Dc\\0Dd\\0De", 4)]
    public void Line_breaks_make_rows_up_to_maxRows(string text, int rows)
    {
        using var screen = Text(text, "maxRows=4;");
        Assert.That(screen.Ink().Height, Is.EqualTo(16 * rows));
    }

    [TestCase("TL", 0.0)]
    [TestCase("TC", 0.5)]
    [TestCase("TR", 1.0)]
    public void Rows_line_up_as_the_anchor_does(string anchor, double share)
    {
        using var screen = Text(@"HHHHH\\0D\\06 ", $"maxRows=2;curRel={anchor};");
        var (whole, block) = (screen.Ink(), screen.Area(Red, new(0, 116, 480, 16)));
        Assert.That(block.Left - whole.Left, Is.EqualTo((whole.Width - block.Width) * share).Within(0.5));
    }

    [TestCase(@"this is a \\01password\\01 text", "", "this is a ******** text")]
    [TestCase(@"pin \\011234", "", "pin ****")]
    [TestCase(@"a\\02b\\03c", "", "abc")]
    [TestCase("abcdef", "maxLen=4;", "abcd")]
    [TestCase(@"\\01ab\\01\\02cdef", "maxLen=4;", "**cd")]
    public void Codes_and_limits_change_what_is_shown(string text, string style, string shown)
    {
        using var actual = Text(text, style);
        using var expected = Text(shown, "");
        Assert.That(actual.Frame.Pixels.SequenceEqual(expected.Frame.Pixels));
        Assert.That(actual.Ink().Width, Is.EqualTo(WidthOf(shown)));
    }

    [TestCase("04")]
    [TestCase("05")]
    public void An_underline_cursor_lies_under_the_next_character(string code)
    {
        using var screen = Text($@"H\\{code}ello", "");
        Assert.That(screen.Area(Red, new(0, 115, 480, 1)), Is.EqualTo(new Rectangle(100 + WidthOf("H"), 115, WidthOf("e"), 1)));
    }

    [TestCase("06")]
    [TestCase("07")]
    public void A_block_cursor_inverts_the_next_character(string code)
    {
        using var screen = Text($@"\\{code}I", "font=Ascii32;size=2;");
        var cell = screen.Ink();
        screen.Expect(cell.Left, cell.Top, Red);
        screen.Expect(cell.Left + (cell.Width / 2), cell.Top + (cell.Height / 2), Blue);
    }

    [Test]
    public void A_cursor_at_the_end_has_a_cell_of_its_own()
    {
        using var screen = Text(@"H\\05", "");
        Assert.That(screen.Area(Red, new(0, 115, 480, 1)), Is.EqualTo(new Rectangle(100 + WidthOf("H"), 115, WidthOf("0"), 1)));
    }

    [TestCase(90)]
    [TestCase(180)]
    [TestCase(270)]
    public void Text_turns_clockwise(int rotation)
    {
        using var upright = Text("FL", "font=Ascii32;");
        using var turned = Text("FL", $"font=Ascii32;rotate={rotation};");
        var (whole, red) = (upright.Ink(), upright.Area(Red));
        var (left, top, right, bottom) = (red.Left - 100, red.Top - 100, whole.Right - red.Right, whole.Bottom - red.Bottom);
        var expected = rotation switch { 90 => new Point(bottom, left), 180 => new(right, bottom), _ => new(top, right) };
        Assert.That(turned.Ink().Size, Is.EqualTo(rotation == 180 ? whole.Size : new(whole.Height, whole.Width)));
        Assert.That(turned.Area(Red).X - 100, Is.EqualTo(expected.X).Within(1));
        Assert.That(turned.Area(Red).Y - 100, Is.EqualTo(expected.Y).Within(1));
    }

    [Test]
    public void Without_xTrim_characters_touch()
    {
        using var screen = Text("III", "font=Ascii32;size=4;xTrim=N;");

        // DejaVu's I is a bar 202 units wide, and a capital here is 80 pixels high.
        Assert.That(screen.Ink().Width, Is.EqualTo(3 * Math.Ceiling(202 * 80 / 1493.0)));
    }

    [Test]
    public void A_text_box_has_a_size_padding_and_alignment()
    {
        using var screen = Text(@"\\06 ", "width=100;height=50;padding=4;justify=right;yAlign=bottom;");
        var block = screen.Area(Red);
        Assert.That((screen.Ink(), block.Right, block.Bottom), Is.EqualTo((new Rectangle(100, 100, 100, 50), 196, 146)));
    }

    [Test]
    public void A_build_with_no_font_draws_the_rest_and_says_why()
    {
        using var screen = Text("Hello", "");
        using var renderer = new SceneRenderer(new MemoryFileStore(), () => null);
        using var frame = renderer.Render(screen.Scene);
        Assert.That((frame[105, 108], frame.Problems.Single()), Is.EqualTo((Blue, StandInFont.Absence)));
    }

    private static int WidthOf(string text) => StandInFont.Embedded!.WidthOf(text, new(16));

    private static Display Text(string text, string style) =>
        Display.OfPage($"STYLE(plain,Text){{col=red;back=blue;curRel=TL;}} STYLE(s,plain){{{style}}}", $"""TEXT(t,"{text}",s,100,100);""");
}
