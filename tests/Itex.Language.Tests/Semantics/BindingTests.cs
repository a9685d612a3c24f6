using Itex.Language.Catalogues;
using Itex.Language.Semantics;

namespace Itex.Language.Tests.Semantics;

public sealed class BindingTests
{
    private const string Prelude = """
        STYLE(stDraw, Draw){} STYLE(stPage, Page){} VAR(h, 1, U8); VAR(p>"h", PTR);
        PAGE(pg, stPage){ DRAW(box, 1, 1, stDraw); } PAGE(pg2, stPage){}

        """;

    [TestCase("DRAW(new, 10, stDraw);", "createSquare")]
    [TestCase("DRAW(new, 10, stMisspelt);", "createSquare")]
    [TestCase("DRAW(box, 10, h);", "update")]
    [TestCase("VAR(s, \"stDraw\", TXT); DRAW(new, 10, s);", "createSquare")]
    [TestCase("VAR(s, \"20\", TXT); DRAW(box, 10, s);", "update")]
    [TestCase("DRAW(box, 10, p);", "update")]
    [TestCase("DRAW(new, 10, 20);", "update")]
    [TestCase("DRAW(new, 10, stDraw, 5, 5);", "createSquare")]
    [TestCase("DRAW(new, 10, 10, stDraw, 5, 5);", "create")]
    [TestCase("DRAW(new, 10, 10, 0, 90, stDraw);", "createArc")]
    [TestCase("KEY(k, f, 10, 10, TOUCH, 5, 5);", "create")]
    [TestCase("KEY(k, f, [], g, h, h, TOUCH);", "createDownUpRepeat")]
    [TestCase("LOAD(pg, pg2);", "mergePages")]
    [TestCase("LOAD(p, pg2);", "store")]
    [TestCase("LOAD(p>\"b\", h, \"x\");", "aim")]
    [TestCase("LOAD(stPage.back, red);", "store")]
    [TestCase("LOAD(nand, \"SDHC/a.bmp\");", "copyToFlash")]
    [TestCase("LOAD(undefined, \"text\");", "store")]
    [TestCase("VAR(q>\"h\", PTR, 4);", "createPointer")]
    [TestCase("POSN(1, 2, pg, box);", "move")]
    public void The_arguments_choose_the_form(string command, string form) =>
        Assert.That(Model(Prelude + command).Commands[^1].Form?.Name, Is.EqualTo(form));

    [Test]
    public void Each_name_has_its_role_and_meaning()
    {
        var fixture = Fixture.Parse("""
            VAR(ptr, 0, U8, 4); VAR(i, 0, U8); LIB(big, "SDHC/b.fnt");
            //  ^^^ Declaration Variable
            VAR(aim>"ptr.1", ptr);
            //       ^^^ PointerTarget Variable
            //               ^^^ Read DataStyle
            LOAD(ptr.i, %H%rs2.baud);
            //   ^^^ Write Variable
            //       ^ Index Variable
            //             ^^^ Read Port, Setup
            STYLE(st, Text) { font = "Ascii16, big"; size = i; }
            //                                 ^^^ Read LibraryFont
            //                                              ^ Read Variable
            IF(i ? later); CALC(i, nothing, "EXISTS"); FUNC(later) {}
            //     ^^^^^ Call Function
            //                     ^^^^^^^ Mention None
            """);
        var found = fixture.Annotations.Select(mark => fixture.Project.Model.ReferenceAt(fixture.Document, mark.Span.Start)!);
        Assert.That(
            found.Select(name => (name.Span, $"{name.Role} {name.Kinds}")),
            Is.EqualTo(fixture.Annotations.Select(mark => (mark.Span, mark.Note))));
    }

    [Test]
    public void A_style_inherits_from_one_defined_anywhere()
    {
        var model = Model("STYLE(b, a) { maxRow = 3; size = n; } STYLE(a, Text) { maxRows = 2; maxLen = 9; } VAR(n, 1, U8);");
        var style = model.Find("b")!.Style!;
        double? Number(string parameter) => style.Number(parameter, Catalogue.Modules[0]);
        Assert.That(
            (model.Find("b")!.Kinds, Number("maxRows"), Number("maxLen"), Number("opacity"),
                Number("size"), style.Find("maxLen")!.Owner.Name),
            Is.EqualTo((EntityKinds.TextStyle, (double?)3, (double?)9, (double?)100, (double?)null, "a")));
    }

    [Test]
    public void Only_the_styles_on_a_cycle_are_marked()
    {
        var model = Model("STYLE(c, a) {} STYLE(a, b) {} STYLE(b, a) {} STYLE(text, Text) {}");
        Assert.That(model.Symbols.Where(symbol => symbol.Style!.IsInCycle).Select(symbol => symbol.Name), Is.EqualTo(new[] { "a", "b" }));
    }

    [Test]
    public void Only_what_start_up_reaches_in_order_runs_at_start_up()
    {
        var model = Model("""
            WAIT(1); FUNC(f) { WAIT(2); } IF(1 ? [WAIT(3);]); LOOP(top, 2) { WAIT(4); }
            PAGE(p, s) { WAIT(5); KEY(k, [WAIT(6);], 1, 1, TOUCH); LOOP(l, FOREVER) { WAIT(7); } }
            """);
        var waits = model.Commands.Where(command => command.Is("WAIT"))
            .Select(wait => wait.RunsAtStartUp ? (wait.IsConditional ? '?' : 'y') : 'n');
        Assert.That(string.Concat(waits), Is.EqualTo("yn?yynn"));
    }

    [Test]
    public void A_pointer_in_the_name_slot_defines_its_target_and_not_itself()
    {
        var model = Model("TEXT(p, \"x\", st); VAR(p>\"made\", PTR);");
        Assert.That((model.Find("p")!.Declarations.Count, model.Unknowns.CreatesThroughPointer), Is.EqualTo((1, true)));
    }

    [TestCase("VAR(t, \"\", TXT); RUN(t);", true)]
    [TestCase("VAR(t, \"\", TXT); VAR(p>\"t\", PTR); RUN(p);", true)]
    [TestCase("FUNC(f) {} VAR(p>\"f\", PTR); RUN(p);", false)]
    [TestCase("SETUP(RS2) { set = \"96NC\"; }", true)]
    [TestCase("SETUP(RS2) { rxi = c; }", true)]
    [TestCase("SETUP(RS2) { set = \"96NY\"; rxi = Y; }", false)]
    [TestCase("LOAD(RS2.rxi, \"C\");", true)]
    public void Commands_from_outside_the_text_are_noticed(string program, bool expected) =>
        Assert.That(Model(program).Unknowns.RunsUnseenCommands, Is.EqualTo(expected));

    private static SemanticModel Model(string text) => Fixture.Parse(text).Project.Model;
}
