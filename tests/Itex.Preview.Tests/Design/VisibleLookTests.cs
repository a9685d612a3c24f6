using System.Drawing;

namespace Itex.Preview.Tests.Design;

/// <summary>What is dropped from the palette can be seen where it lands.</summary>
public sealed class VisibleLookTests
{
    private const string Looks = """
        STYLE(stBlack, Page) { back = black; }
        STYLE(stWhite, Page) { back = white; }
        STYLE(stNavy, Page) { back = navy; }
        STYLE(stText, Text) { font = Ascii16; col = white; }
        STYLE(stFace, Draw) { type = box; back = navy; col = navy; }
        STYLE(stPanel, Draw) { type = box; back = white; col = white; }
        STYLE(stRing, Draw) { type = circle; col = white; }
        STYLE(stRule, Draw) { type = line; col = white; back = black; }

        """;

    private const string Button =
        "POSN(60, 30); DRAW(face, 80, 40, stFace); TEXT(label, \"Go\", stText); KEY(key, [SHOW(pgMain);], 80, 40, TOUCH);";

    private static readonly string[] Kinds = ["button", "text", "value", "box", "circle", "line"];

    [TestCaseSource(nameof(Kinds))]
    public void It_is_dark_on_the_white_picture_of_the_keypad(string kind)
    {
        using var program = DesignedProgram.Example("keypad");

        Assert.That(DarkPixelsAddedBy(program, kind, 122, 184), Is.GreaterThan(10));
    }

    [TestCaseSource(nameof(Kinds))]
    public void It_is_dark_on_a_white_panel_of_a_black_page(string kind)
    {
        using var program = DesignedProgram.Of($"{Looks}PAGE(pgMain, stBlack) {{ POSN(240, 136); DRAW(panel, 300, 200, stPanel); }}");

        Assert.That(DarkPixelsAddedBy(program, kind, 240, 136), Is.GreaterThan(10));
    }

    [TestCase("stWhite", "", "stFace")]
    [TestCase("stNavy", "", "stButton")]
    [TestCase("stNavy", Button, "stFace")]
    public void A_button_of_another_page_is_copied_only_if_it_stands_out(string page, string body, string style)
    {
        var other = body == "" ? Button : "";
        using var program = DesignedProgram.Of($"{Looks}PAGE(pgMain, {page}) {{ {body} }}\nPAGE(pgOther, stBlack) {{ {other} }}");

        var parts = program.Add(new("button", 240, 136));

        Assert.That(program.View.Select(parts)[0].Item.StyleName, Is.EqualTo(style));
    }

    private static int DarkPixelsAddedBy(DesignedProgram program, string kind, int x, int y)
    {
        using var before = program.Renderer.Render(program.View.Scene);
        var area = program.BoundsOf(program.Add(new(kind, x, y)));
        using var after = program.Renderer.Render(program.View.Scene);
        var pixels =
            from column in Enumerable.Range(area.X, area.Width)
            from row in Enumerable.Range(area.Y, area.Height)
            select (Before: before[column, row], After: after[column, row]);
        return pixels.Count(pixel => !IsDark(pixel.Before) && IsDark(pixel.After));

        static bool IsDark(uint colour) => Color.FromArgb((int)colour).G < 160;
    }
}
