using System.Drawing;

namespace Itex.Rendering.Tests;

/// <summary>Each graph is 100 by 50 at the screen's top left, so a value of y lands on row 49 - y.</summary>
public sealed class GraphTests
{
    [Test]
    public void A_pixel_graph_lights_each_point_over_its_back()
    {
        using var screen = Graph("type=pixel;back=blue;", "10,0", "20,30");
        Assert.That((screen.Count(Red), screen.Area(Blue)), Is.EqualTo((2, new Rectangle(0, 0, 100, 50))));
        screen.Expect(10, 49, Red);
        screen.Expect(20, 19, Red);
    }

    [TestCase("xOrigin=5;yOrigin=7;", 15, 32, 1)]
    [TestCase("xScale=200;yScale=50;", 20, 44, 1)]
    [TestCase("width=3;", 9, 38, 3)]
    [TestCase("yScroll=5;", 10, 39, 1)]
    public void A_point_follows_the_origin_scale_and_width(string style, int left, int top, int side)
    {
        using var screen = Graph("type=p;" + style, "10,10");
        Assert.That(screen.Ink(), Is.EqualTo(new Rectangle(left, top, side, side)));
    }

    [Test]
    public void A_trace_joins_its_points()
    {
        using var screen = Graph("type=trace;", "0,0", "20,20", "40,20", "40,5");
        Assert.That(screen.Count(Red), Is.EqualTo(21 + 20 + 15));
        screen.Expect(10, 39, Red);
        screen.Expect(30, 29, Red);
        screen.Expect(40, 40, Red);
    }

    [Test]
    public void A_steep_trace_has_no_gaps()
    {
        using var screen = Graph("type=t;", "0,0", "3,49");
        Assert.That(Enumerable.Range(0, 50).Where(y => Enumerable.Range(0, 4).All(x => screen.Frame[x, y] != Red)), Is.Empty);
    }

    [TestCase(-10, 99, 79)]
    [TestCase(10, 0, 0)]
    public void Scrolling_moves_what_was_plotted(int scroll, int x, int left)
    {
        using var screen = Graph($"type=trace;xScroll={scroll};", $"{x},9", $"{x},9", $"{x},9");
        Assert.That(screen.Ink(), Is.EqualTo(new Rectangle(left, 40, 21, 1)));
    }

    [Test]
    public void A_y_bar_clears_what_is_above_it()
    {
        using var screen = Graph("type=yBar;", "10,40", "10,20");
        Assert.That(screen.Ink(), Is.EqualTo(new Rectangle(10, 29, 1, 21)));
    }

    [Test]
    public void An_x_bar_clears_what_is_beyond_it()
    {
        using var screen = Graph("type=xBar;", "80,9", "30,9");
        Assert.That(screen.Ink(), Is.EqualTo(new Rectangle(0, 40, 31, 1)));
    }

    [Test]
    public void A_tall_bar_is_unbroken([Values(62, 63, 64, 127, 128, 199)] int value)
    {
        using var screen = Display.OfPage(
            "STYLE(s,Draw){type=yBar;col=red;curRel=TL;}", "DRAW(g,10,200,s,0,0);", after: $"DRAW(g,5,199); DRAW(g,5,{value});;");
        Assert.That((screen.Ink(), screen.Count(Red)), Is.EqualTo((new Rectangle(5, 199 - value, 1, value + 1), value + 1)));
    }

    [Test]
    public void A_trace_is_clipped_to_the_graph()
    {
        using var screen = Graph("type=trace;", "50,9", "2000000000,9");
        Assert.That(screen.Ink(), Is.EqualTo(new Rectangle(50, 40, 50, 1)));
    }

    [Test]
    public void A_point_does_not_show_before_a_redraw()
    {
        using var screen = Display.OfPage(
            "STYLE(s,Draw){type=yBar;col=red;curRel=TL;}", "DRAW(g,100,50,s,0,0);", after: "DRAW(g,5,4);; DRAW(g,5,30);");
        Assert.That(screen.Count(Red), Is.EqualTo(5));
    }

    private static Display Graph(string style, params string[] points) => Display.OfPage(
        $"STYLE(s,Draw){{col=red;curRel=TL;{style}}}",
        "DRAW(g,100,50,s,0,0);",
        after: string.Concat(points.Select(point => $"DRAW(g,{point});;")));
}
