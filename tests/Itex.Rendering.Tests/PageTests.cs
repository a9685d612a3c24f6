using System.Drawing;

namespace Itex.Rendering.Tests;

public sealed class PageTests
{
    private const string Box = "STYLE(box,Draw){type=box;col=red;back=red;curRel=TL;}";

    [TestCase("TU320A.mnu", 320, 240)]
    [TestCase("TU480A.mnu", 480, 272)]
    [TestCase("TU640A.mnu", 640, 480)]
    [TestCase("TU800A.mnu", 800, 480)]
    public void A_page_fills_the_modules_screen(string main, int width, int height)
    {
        using var screen = new Display($"//- {main}\nSTYLE(s,Page){{back=blue;}} PAGE(p,s){{}} SHOW(p);");
        Assert.That((screen.Frame.Size, screen.Area(Blue)), Is.EqualTo((new Size(width, height), new Rectangle(0, 0, width, height))));
    }

    [Test]
    public void A_page_has_a_size_and_place_that_move_and_clip_its_components()
    {
        using var screen = new Display(
            Box + "STYLE(s,Page){back=blue;sizeX=100;sizeY=50;posX=30;posY=20;} PAGE(p,s){DRAW(d,40,40,box,80,30);} SHOW(p);");
        Assert.That((screen.Area(Blue), screen.Area(Red)), Is.EqualTo((new Rectangle(30, 20, 100, 50), new Rectangle(110, 50, 20, 20))));
    }

    [Test]
    public void A_page_inherits_and_fades_as_one_picture()
    {
        using var screen = new Display(
            Box + "STYLE(a,Page){back=blue;} STYLE(s,a){opacity=60;} PAGE(p,s){DRAW(d,10,10,box,0,0);} SHOW(p);");
        screen.Expect(50, 50, Blend(Blue, Black, 0.6));
        screen.Expect(5, 5, Blend(Red, Black, 0.6));
    }

    [Test]
    public void A_pages_image_lies_over_its_colour_from_the_top_left()
    {
        using var screen = new Display(
            """LIB(l,"SDHC/a.bmp"); STYLE(s,Page){back=blue;image=l;} PAGE(p,s){} SHOW(p);""", TestImages.Solid(30, 20, Red));
        Assert.That(screen.Area(Red), Is.EqualTo(new Rectangle(0, 0, 30, 20)));
        screen.Expect(30, 20, Blue);
    }

    [Test]
    public void A_page_larger_than_the_screen_scrolls_with_POSN()
    {
        using var screen = new Display(
            Box + "STYLE(s,Page){sizeX=960;} PAGE(p,s){DRAW(d,10,10,box,700,40);} SHOW(p); VAR(x,-480,S16); POSN(x,0,p);;");
        Assert.That(screen.Area(Red), Is.EqualTo(new Rectangle(220, 40, 10, 10)));
    }

    [Test]
    public void A_pop_up_blends_with_the_page_under_it()
    {
        using var screen = new Display("""
            STYLE(s,Page){back=blue;} STYLE(up,Page){type=popUp;back=red;opacity=50;sizeX=100;sizeY=100;posX=10;posY=10;}
            PAGE(p,s){} PAGE(q,up){} SHOW(p); SHOW(q);
            """);
        screen.Expect(9, 9, Blue);
        screen.Expect(10, 10, Blend(Red, Blue, 0.5));
        screen.Expect(110, 110, Blue);
    }

    [Test]
    public void A_merged_page_keeps_its_own_background()
    {
        using var screen = new Display(
            Box + "STYLE(s,Page){back=blue;} STYLE(t,Page){back=white;} PAGE(p,s){} PAGE(q,t){DRAW(d,5,6,box,1,2);} LOAD(p,q); SHOW(p);");
        Assert.That(screen.Area(Red), Is.EqualTo(new Rectangle(1, 2, 5, 6)));
        screen.Expect(100, 100, Blue);
    }

    [TestCase("POSN(50,60,d);", 0, 0)]
    [TestCase("POSN(50,60,d);;", 50, 60)]
    [TestCase("POSN(50,60,d); SHOW(p);", 50, 60)]
    public void The_screen_changes_only_on_a_redraw(string change, int x, int y)
    {
        using var screen = Display.OfPage(Box, "DRAW(d,10,10,box,0,0);", after: change);
        Assert.That(screen.Area(Red), Is.EqualTo(new Rectangle(x, y, 10, 10)));
    }

    [TestCase("", Blue)]
    [TestCase("HIDE(top);;", Red)]
    [TestCase("HIDE(top);; SHOW(top);;", Blue)]
    [TestCase("DEL(top,under);;", Black)]
    [TestCase("LOAD(blueBox.back,yellow);;", Yellow)]
    [TestCase("LOAD(top.style,box);;", Red)]
    public void Components_stack_in_order_and_follow_updates(string change, uint expected)
    {
        using var screen = Display.OfPage(
            Box + "STYLE(blueBox,box){back=blue;}", "DRAW(under,10,10,box,0,0); DRAW(top,10,10,blueBox,0,0);", after: change);
        screen.Expect(5, 5, expected);
    }

    [Test]
    public void The_screen_turns_upside_down()
    {
        using var screen = Display.OfPage("SETUP(SYSTEM){rotate=180;}" + Box, "DRAW(d,30,20,box,10,5);");
        var turned = new Rectangle(480 - 40, 272 - 25, 30, 20);
        var page = screen.Scene.Pages[0];
        Assert.That((screen.Area(Red), screen.Scene.FrameBounds(page, page.Items[0])), Is.EqualTo((turned, turned)));
        Assert.That(screen.Scene.Turn(new(479, 271)), Is.EqualTo(Point.Empty));
    }

    [TestCase(0)]
    [TestCase(40)]
    [TestCase(100)]
    public void The_backlight_dims_everything(int level)
    {
        using var screen = Display.OfPage(Box, "DRAW(d,10,10,box,0,0);", after: $"LOAD(SYSTEM.bled,{level});");
        screen.Expect(5, 5, Blend(Red, Black, level / 100.0));
    }

    [TestCase("showTouchAreas", true)]
    [TestCase("hideTouchAreas", false)]
    public void Touch_areas_are_outlined_on_request(string test, bool shown)
    {
        using var screen = Display.OfPage($"SETUP(SYSTEM){{test={test};}} FUNC(f){{}}", "POSN(100,50); KEY(k,f,40,20,TOUCH);");
        Assert.That(screen.Ink(), Is.EqualTo(shown ? new Rectangle(80, 40, 40, 20) : Rectangle.Empty));
        screen.Expect(100, 50, Black);
    }
}
