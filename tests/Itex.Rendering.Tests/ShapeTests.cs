using System.Drawing;

namespace Itex.Rendering.Tests;

public sealed class ShapeTests
{
    [TestCase("TL", 100, 100)]
    [TestCase("TC", 80, 100)]
    [TestCase("TR", 59, 100)]
    [TestCase("LC", 100, 90)]
    [TestCase("CC", 80, 90)]
    [TestCase("RC", 59, 90)]
    [TestCase("BL", 100, 79)]
    [TestCase("BC", 80, 79)]
    [TestCase("BR", 59, 79)]
    public void The_anchor_goes_on_the_cursor(string anchor, int left, int top)
    {
        using var screen = Shape($"type=box;curRel={anchor};", "41,21");
        Assert.That(screen.Ink(), Is.EqualTo(new Rectangle(left, top, 41, 21)));
    }

    [Test]
    public void A_boxs_border_lies_inside_its_size()
    {
        using var screen = Shape("type=b;col=red;back=blue;width=5;curRel=TL;", "100,70");
        Assert.That((screen.Area(Red), screen.Area(Blue)), Is.EqualTo((new Rectangle(100, 100, 100, 70), new Rectangle(105, 105, 90, 60))));
    }

    [TestCase("")]
    [TestCase("back=none;")]
    [TestCase("back=transparent;")]
    public void With_no_back_a_shape_is_an_outline(string back)
    {
        using var screen = Shape($"type=box;curRel=TL;{back}", "20,20", page: "blue");
        screen.Expect(100, 100, White);
        screen.Expect(101, 101, Blue);
    }

    [TestCase("col=none;")]
    [TestCase("width=0;")]
    public void With_no_border_the_fill_takes_the_whole_size(string border)
    {
        using var screen = Shape($"type=box;curRel=TL;back=red;{border}", "20,10");
        Assert.That(screen.Area(Red), Is.EqualTo(new Rectangle(100, 100, 20, 10)));
    }

    [TestCase("box")]
    [TestCase("circle")]
    public void Alpha_multiplies_with_opacity_and_the_border_does_not_cover_the_fill(string type)
    {
        using var screen = Shape($@"type={type};col=\\80FF0000;back=\\BE00FF00;width=8;opacity=50;", "60,60", page: "blue");
        screen.Expect(100, 100, Blend(Green, Blue, 190 / 255.0 / 2));
        screen.Expect(75, 100, Blend(Red, Blue, 128 / 255.0 / 2));
    }

    [TestCase("100,150")]
    [TestCase("150,100")]
    [TestCase("100")]
    public void A_circle_takes_the_smaller_size(string size)
    {
        using var screen = Shape("col=red;back=blue;width=8;", size);
        Assert.That(screen.Ink(), Is.EqualTo(new Rectangle(50, 50, 100, 100)));
        Assert.That(screen.Count(Blue), Is.EqualTo(Math.PI * 42 * 42).Within(4).Percent);
        screen.Expect(54, 100, Red);
        screen.Expect(54, 54, Black);
    }

    [Test]
    public void An_ellipse_fills_its_width_and_height()
    {
        using var screen = Shape("type=ellipse;col=red;back=red;", "120,60");
        Assert.That(screen.Ink(), Is.EqualTo(new Rectangle(40, 70, 120, 60)));

        // A pixel on the edge counts for as much of it as is covered.
        var covered = screen.Frame.Pixels.ToArray().Sum(pixel => ((pixel & Red) >> 16) / 255.0);
        Assert.That(covered, Is.EqualTo(Math.PI * 60 * 30).Within(1).Percent);
    }

    [Test]
    public void A_sector_runs_clockwise_from_twelve_o_clock()
    {
        using var screen = Shape("type=sector;col=none;back=red;", "80,80,90,90");
        Assert.That(screen.Ink(), Is.EqualTo(new Rectangle(100, 100, 40, 40)));
        screen.Expect(103, 103, Red);
    }

    [Test]
    public void An_arc_is_only_the_rim()
    {
        using var screen = Shape("type=arc;col=red;width=6;", "80,80,0,90");
        Assert.That(screen.Ink(), Is.EqualTo(new Rectangle(100, 60, 40, 40)));
        screen.Expect(126, 73, Red);
        screen.Expect(110, 90, Black);
    }

    [TestCase("50,0", 50, 3)]
    [TestCase("0,50", 3, 50)]
    public void A_straight_line_is_as_thick_as_its_width(string size, int width, int height)
    {
        using var screen = Shape("type=line;col=red;width=3;curRel=TL;", size);
        Assert.That((screen.Ink(), screen.Count(Red)), Is.EqualTo((new Rectangle(100, 100, width, height), 150)));
    }

    [TestCase("40,40", 0, 110, 110)]
    [TestCase("40,-40", 0, 110, 129)]
    [TestCase("40,40", 90, 110, 129)]
    public void A_line_crosses_its_box(string size, int rotation, int x, int y)
    {
        using var screen = Shape($"type=l;col=red;width=3;curRel=TL;rotate={rotation};", size);
        screen.Expect(x, y, Red);
        screen.Expect(x, 239 - y, Black);
    }

    [TestCase(0, 99, 60, 2, 40)]
    [TestCase(90, 100, 99, 40, 2)]
    [TestCase(180, 99, 100, 2, 40)]
    [TestCase(270, 60, 99, 40, 2)]
    public void A_vector_points_from_the_cursor(int angle, int left, int top, int width, int height)
    {
        using var screen = Shape("type=vector;col=red;width=2;", $"40,{angle}");
        Assert.That(screen.Area(Red), Is.EqualTo(new Rectangle(left, top, width, height)));
    }

    [TestCase(0, 100, 60, 1, 40)]
    [TestCase(90, 100, 100, 40, 1)]
    public void A_thin_vector_is_crisp_when_level_or_upright(int angle, int left, int top, int width, int height)
    {
        using var screen = Shape("type=vector;col=red;", $"40,{angle}");
        Assert.That(screen.Area(Red), Is.EqualTo(new Rectangle(left, top, width, height)));
    }

    [TestCase(90, 20, 60)]
    [TestCase(180, 60, 20)]
    [TestCase(270, 20, 60)]
    public void A_turned_shape_keeps_its_anchor(int rotation, int width, int height)
    {
        using var screen = Shape($"type=box;rotate={rotation};curRel=TL;", "60,20");
        Assert.That(screen.Ink(), Is.EqualTo(new Rectangle(100, 100, width, height)));
    }

    [Test]
    public void A_shape_is_not_clipped_by_maxX_and_can_be_resized()
    {
        using var screen = Display.OfPage(
            "STYLE(s,Draw){type=box;maxX=10;maxY=10;curRel=TL;}", "DRAW(d,5,5,s,1,2);", after: "DRAW(d,60,30);;");
        Assert.That(screen.Ink(), Is.EqualTo(new Rectangle(1, 2, 60, 30)));
    }

    [Test]
    public void A_huge_box_covers_the_screen()
    {
        using var screen = Shape("type=box;back=red;", "2000000000,2000000000");
        Assert.That(screen.Count(Red), Is.EqualTo(480 * 272));
    }

    private static Display Shape(string style, string size, string page = "black") =>
        new($"STYLE(s,Draw){{{style}}} STYLE(ps,Page){{back={page};}} PAGE(p,ps){{POSN(100,100); DRAW(d,{size},s);}} SHOW(p);");
}
