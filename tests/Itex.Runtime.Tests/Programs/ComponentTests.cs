using System.Drawing;
using Itex.Language.Catalogues;
using Itex.Runtime.Scenes;

namespace Itex.Runtime.Tests.Programs;

public sealed class ComponentTests
{
    [TestCase("""PAGE(p,stPage){TEXT(x,"a",stText,5,6);} TEXT(x,"b"); LOAD(x,x,"c"); CALC(n,p,x,"POSY"); LOAD(RS2,x,n);""", "bc6")]
    [TestCase("""PAGE(p,stPage){IMG(i,libA,stImage);} IMG(i,libB); CALC(n,i,"PIXX"); LOAD(RS2,n);""", "10")]
    [TestCase("""PAGE(p,stPage){IMG(i,"SDHC/A.BMP?rotate=90&scale=200",stImage);} CALC(n,i,"PIXX"); LOAD(RS2,n);""", "60")]
    [TestCase("""PAGE(p,stPage){IMG(i,libA,stImage);} LOAD(t,"SDHC/","b.bmp"); IMG(i,t); CALC(n,i,"PIXY"); LOAD(RS2,n);""", "20")]
    [TestCase("""PAGE(p,stPage){DRAW(d,7,stBox,1,2);} CALC(n,d,"PIXY"); LOAD(RS2,n); DRAW(d,3,4); CALC(n,d,"PIXY"); LOAD(RS2,n);""", "74")]
    [TestCase(
        """PAGE(p,stPage){POSN(10,20); POSN(+5,-8); DRAW(d,1,stBox);} CALC(n,p,d,"POSX"); CALC(t,p,d,"POSY"); LOAD(RS2,n," ",t);""",
        "15 12")]
    [TestCase("""LOAD(n,-4); PAGE(p,stPage){POSN(10,20); POSN(n,0); DRAW(d,1,stBox);} CALC(n,p,d,"POSX"); LOAD(RS2,n);""", "-4")]
    [TestCase("""PAGE(p,stPage){DRAW(a,1,stBox); DRAW(b,1,stBox);} POSN(7,8,a,b); POSN(+2,+0,b); CALC(n,p,b,"POSX"); LOAD(RS2,n);""", "9")]
    [TestCase("""STYLE(s,Text){maxLen=3;} PAGE(p,stPage){TEXT(x,"\\01abcde\\05",s);} LOAD(RS2,x);""", "\u0001abc\u0005")]
    [TestCase("""VAR(q>"",PTR); PAGE(p,stPage){LOAD(q>"x",1); TEXT(q,"a",stText);} TEXT(q,"b"); LOAD(RS2,x1);""", "b")]
    [TestCase(
        "PAGE(a,stPage){} PAGE(b,stPage){} SHOW(a); SHOW(b); LOAD(RS2,THIS_PAGE,PREV_PAGE); SHOW(PREV_PAGE); LOAD(RS2,THIS_PAGE);",
        "baa")]
    public void Forms(string program, string expected) => Desk.Check(program, expected);

    [TestCase("STYLE(s,Draw){type=sector;} PAGE(p,stPage){DRAW(d,40,30,90,45,s,5,6);} SHOW(p);")]
    public void An_arc_has_its_angles(string program)
    {
        var shape = new Desk(program).Item<DrawItem>("d");
        Assert.That((shape.Type, shape.X, shape.Y, shape.StartAngle, shape.ArcAngle), Is.EqualTo((DrawType.Sector, 40, 30, 90.0, 45.0)));
        Assert.That(shape.Position, Is.EqualTo(new Point(5, 6)));
    }

    [Test]
    public void Every_draw_type_of_the_catalogue_gives_a_shape()
    {
        var types = Catalogue.StyleTypes.Find("Draw")!.Parameters.Find("type")!.Choices.Select(choice =>
            new Desk($"STYLE(s,Draw){{type={choice.Name};}} PAGE(p,stPage){{DRAW(d,9,9,s);}} SHOW(p);").Item<DrawItem>("d").Type);
        Assert.That(types, Is.EquivalentTo(Enum.GetValues<DrawType>()));
    }

    [Test]
    public void A_graph_plots_with_its_origin_and_scale()
    {
        var graph = new Desk("""
            STYLE(s,Draw){type=pixel; xOrigin=2; yOrigin=1; yScale=50;}
            PAGE(p,stPage){DRAW(g,20,10,s);} SHOW(p);
            DRAW(g,3,8);; DRAW(g,9,2);
            """).Item<DrawItem>("g").Graph!;

        // (2 + 3, 1 + 8 / 2) from the bottom left; the second point has not been redrawn.
        var lit = from x in Enumerable.Range(0, 20) from y in Enumerable.Range(0, 10) where graph.IsLit(x, y) select (x, y);
        Assert.That(lit, Is.EqualTo(new[] { (5, 4) }));
    }

    [TestCase("grey", 0xFFCCCCCCu)]
    [TestCase(@"\\102030", 0xFF102030u)]
    [TestCase(@"\\80102030", 0x80102030u)]
    [TestCase(@"\\00102030", 0x00102030u)]
    [TestCase("\"blue\"", 0xFF0000FFu)]
    [TestCase("none", 0u)]
    [TestCase("n", 0xFF000000u)]
    public void Colours(string written, uint argb) =>
        Assert.That(
            new Desk($"PAGE(p,stPage){{DRAW(d,9,stBox);}} LOAD(stBox.col,{written}); SHOW(p);").Item<DrawItem>("d").Colour,
            Is.EqualTo(argb));

    [Test]
    public void A_style_changes_its_components_and_can_be_swapped()
    {
        var desk = new Desk("""
            STYLE(stBig,stText){font=Ascii32;}
            PAGE(p,stPage){TEXT(a,"a",stText); TEXT(b,"b",stText);} SHOW(p);
            LOAD(stText.col,red); LOAD(b.style,stBig); LOAD(stText.maxLen,1);;
            """);
        Assert.That((desk.Item<TextItem>("a").Colour, desk.Item<TextItem>("b").Colour), Is.EqualTo((0xFFFF0000, 0xFFFFFFFF)));
        Assert.That(desk.Item<TextItem>("b").Bounds.Height, Is.EqualTo(32));
        Assert.That(desk.Module.Notes.Single().Message, Does.StartWith("'stText.maxLen' keeps its value"));
    }

    [Test]
    public void An_image_slides_in_a_step_each_20_ms_and_a_still_shows_it_at_rest()
    {
        var desk = new Desk("STYLE(s,Image){action=up; step=10;} PAGE(p,stPage){IMG(i,libA,s);} SHOW(p); WAIT(100); IMG(i,libB);;");
        Assert.That(((ImageItem)desk.Module.StillOf("p").Pages[0].Items[0]).Slide, Is.EqualTo(Size.Empty));

        var offsets = new List<int>();
        for (var i = 0; i < 8; i++, desk.Wait(20))
        {
            offsets.Add(desk.Item<ImageItem>("i").Slide.Height);
        }

        Assert.That(offsets, Is.EqualTo(new[] { 30, 20, 10, 0, 0, 20, 10, 0 }));
        Assert.That(desk.Module.NextDue, Is.Null);
    }

    [Test]
    public void A_font_file_gets_a_stand_in_and_a_note()
    {
        var desk = new Desk(Desk.FixtureOf("""
            LIB(big,"SDHC/asc_24.fnt"); STYLE(s,Text){font="big,Ascii8"; size=2;}
            PAGE(p,stPage){TEXT(x,"a",s);} SHOW(p);
            """).With("asc_24.fnt", [0]));
        Assert.That(desk.Item<TextItem>("x").Bounds.Height, Is.EqualTo(48));
        Assert.That(desk.Module.Notes.Single().Kind, Is.EqualTo(NoteKind.StandInFont));
    }
}
