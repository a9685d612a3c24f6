using System.Drawing;
using Itex.Runtime.Scenes;

namespace Itex.Runtime.Tests.Programs;

public sealed class PageTests
{
    private const string TwoPages = """PAGE(a,stPage){TEXT(ta,"A",stText);} PAGE(b,stPage){TEXT(tb,"B",stText);} """;
    private const string PopUp = """STYLE(stPop,Page){type=popUp;} PAGE(pop,stPop){TEXT(tp,"P",stText);} """;

    [TestCase(TwoPages, "")]
    [TestCase(TwoPages + "SHOW(a); SHOW(b);", "B")]
    [TestCase(TwoPages + """SHOW(a); TEXT(ta,"new");""", "A")]
    [TestCase(TwoPages + """SHOW(a); TEXT(ta,"new");; TEXT(ta,"newer");""", "new")]
    [TestCase(TwoPages + """SHOW(a); TEXT(ta,"new"); SHOW(a);""", "new")]
    [TestCase(TwoPages + """FUNC(g){TEXT(ta,"new");} SHOW(a); RUN(g);;""", "new")]
    [TestCase(TwoPages + "SHOW(a); HIDE(ta);", "A")]
    [TestCase(TwoPages + "SHOW(a); HIDE(ta);;", "")]
    [TestCase(TwoPages + "HIDE(ta); SHOW(a); SHOW(ta);;", "A")]
    [TestCase(TwoPages + "HIDE(ta); SHOW(a,ta);", "A")]
    [TestCase(TwoPages + "SHOW(a); DEL(ta);", "A")]
    [TestCase(TwoPages + "SHOW(a); DEL(ta);;", "")]
    [TestCase(TwoPages + "SHOW(a); DEL(a);;", "")]
    [TestCase(TwoPages + """LOAD(t,"b"); SHOW(t);""", "B")]
    [TestCase("""PAGE(p,stPage){TEXT(x,"x",stText); HIDE(x); IF(n=0?[TEXT(y,"y",stText);]);} SHOW(p);""", "y")]
    public void The_screen_changes_only_at_a_redraw(string program, string texts) =>
        Assert.That(new Desk(program).Screen, Is.EqualTo(texts));

    [TestCase(TwoPages + PopUp + "SHOW(a); SHOW(pop);", "A|P")]
    [TestCase(TwoPages + PopUp + "SHOW(a); SHOW(pop); HIDE(pop);;", "A")]
    [TestCase(TwoPages + PopUp + "SHOW(a); SHOW(pop); SHOW(a);", "A")]
    [TestCase(TwoPages + PopUp + "SHOW(a); SHOW(pop); SHOW(b);", "B")]
    [TestCase(TwoPages + """STYLE(s,Page){sizeX=99;} PAGE(c,s){TEXT(tc,"C",stText);} SHOW(a); SHOW(c);""", "A|C")]
    [TestCase(TwoPages + "LOAD(a,b); SHOW(a);", "A|B")]
    [TestCase(TwoPages + """LOAD(a,b); LOAD(a,b); SHOW(a); TEXT(tb,"new");;""", "A|new")]
    [TestCase(TwoPages + """SHOW(a); TEXT(x,"X",stText);;""", "A|X")]
    [TestCase(TwoPages + """POSN(1,1,a); TEXT(x,"X",stText); SHOW(a);""", "A|X")]
    [TestCase(TwoPages + """SHOW(a); TEXT(x,"X",stText); TEXT(ta,"again",stText);;""", "again|X")]
    public void Pages_stack_and_merge(string program, string texts) => Assert.That(new Desk(program).Screen, Is.EqualTo(texts));

    [Test]
    public void A_large_page_moves_under_the_screen_with_its_keys()
    {
        var desk = new Desk("""
            STYLE(s,Page){sizeX=960;}
            PAGE(p,s){ POSN(500,50); KEY(k,[LOAD(RS2,"k");],20,20,TOUCH); }
            SHOW(p); POSN(-480,0,p);;
            """);
        Assert.That(desk.Module.Scene.Pages[0].Bounds, Is.EqualTo(new Rectangle(-480, 0, 960, 272)));
        Assert.That(desk.Tap(20, 50).Sent(), Is.EqualTo("k"));
    }

    [TestCase("""PAGE(p,stPage){LOOP(l,FOREVER){LOAD(RS2,"x");}}""", "")]
    [TestCase("""PAGE(p,stPage){LOOP(l,2){LOAD(RS2,"x");}} LOAD(RS2,"a"); SHOW(p); LOAD(RS2,"b"); WAIT(5); SHOW(p);""", "abxx")]
    [TestCase("""PAGE(q,stPage){} PAGE(p,stPage){LOOP(l,FOREVER){WAIT(10); LOAD(RS2,"x");}} SHOW(p); WAIT(25); SHOW(q);""", "xx")]
    [TestCase("""PAGE(q,stPage){} PAGE(p,stPage){LOOP(l,1){LOAD(RS2,"x");}} SHOW(p); WAIT(1); SHOW(q); SHOW(p);""", "xx")]
    [TestCase("""PAGE(q,stPage){} PAGE(p,stPage){LOOP(l,FOREVER){SHOW(q); WAIT(5); LOAD(RS2,"x");}} SHOW(p);""", "x")]
    [TestCase("""PAGE(p,stPage){LOOP(l,FOREVER){LOAD(RS2,"x"); WAIT(10);}} SHOW(p); WAIT(15); HIDE(l); WAIT(80); SHOW(l);""", "xxx")]
    [TestCase(PopUp + """PAGE(p,stPage){LOOP(l,FOREVER){LOAD(RS2,"x"); WAIT(10);}} SHOW(p); WAIT(5); SHOW(pop);""", "x")]
    public void A_loop_runs_while_its_page_is_on_top(string program, string expected) => Desk.Check(program, expected, 100);

    [Test]
    public void The_version_changes_only_with_the_picture()
    {
        var desk = new Desk(TwoPages + """
            SHOW(a);
            WAIT(1); TEXT(ta,"A");; TEXT(tb,"off the screen");; TEXT(ta,"not yet drawn");
            WAIT(1); ;;
            """);
        var (version, scene) = (desk.Module.SceneVersion, desk.Module.Scene);
        Assert.That(desk.Wait(1).Module.SceneVersion, Is.EqualTo(version));
        Assert.That(desk.Module.Scene, Is.SameAs(scene));
        Assert.That(desk.Wait(1).Module.SceneVersion, Is.GreaterThan(version));
        Assert.That(desk.Screen, Is.EqualTo("not yet drawn"));
    }

    [Test]
    public void The_backlight_changes_at_once_and_the_rotation_at_a_redraw()
    {
        var desk = new Desk(
            TwoPages + "SHOW(a); SETUP(SYSTEM){bled=OFF; rotate=180; test=showTouchAreas;} WAIT(1); LOAD(SYSTEM.bled,ON);;");
        Assert.That(desk.Module.Scene, Has.Property(nameof(Scene.Backlight)).Zero.And.Property(nameof(Scene.Rotation)).Zero);

        var scene = desk.Wait(1).Module.Scene;
        Assert.That((scene.Backlight, scene.Rotation, scene.ShowTouchAreas), Is.EqualTo((100, 180, true)));
    }
}
