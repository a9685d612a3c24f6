using System.Drawing;
using Itex.Preview.Messages;
using static Itex.Preview.Tests.Design.Programs;

namespace Itex.Preview.Tests.Design;

public sealed class ArrangingTests
{
    private const string Button =
        "POSN(100, 100); DRAW(box, 80, 40, stBox); TEXT(label, \"OK\", stText); KEY(key, [SHOW(pgMain);], 80, 40, TOUCH);";
    private static readonly string[] Parts = ["box", "label", "key"];
    private static readonly string[] Anchors = ["TL", "TC", "TR", "LC", "CC", "RC", "BL", "BC", "BR"];

    [TestCase(Button, "label")]
    [TestCase(Button, "box")]
    [TestCase("POSN(20, 20);\nDRAW(a, 9, 9, stBox);\nDRAW(b, 9, 9, stBox);\nDRAW(c, 9, 9, stBox);", "b")]
    [TestCase("POSN(20, 20); DRAW(a, 9, 9, stBox);\nDRAW(b, 9, 9, stBox);", "b")]
    [TestCase("POSN(20, 20); DRAW(a, 9, 9, stBox); POSN(+5, +0); DRAW(b, 9, 9, stBox); DRAW(c, 9, 9, stBox);", "b")]
    public void A_move_back_gives_the_old_text_even_in_a_new_session(string body, string name)
    {
        var away = After(Lines(body), new("move") { Components = [name], Dx = 7, Dy = -3 });

        Assert.That(After(away, new("move") { Components = [name], Dx = -7, Dy = 3 }), Is.EqualTo(Lines(body)));
    }

    [TestCase(@"POSN(\\20, 020); DRAW(a, 9, 9, stBox);")]
    [TestCase("DRAW(a, 9, 9, stBox); DRAW(b, 9, 9, stBox); POSN(20, 20, b, a);")]
    [TestCase("POSN(20, 20); DRAW(b, 9, 9, stBox);\nPOSN(20, 20); DRAW(a, 9, 9, stBox);")]
    public void Several_moves_that_end_at_the_start_give_the_old_text(string body)
    {
        using var program = DesignedProgram.Of(Lines(body));

        foreach (var (dx, dy) in new[] { (5, 0), (0, 6), (-5, -6) })
        {
            Assert.That(program.Do(new("move") { Components = ["a"], Dx = dx, Dy = dy }).Edits, Is.Not.Empty);
        }

        Assert.That(program.Text, Is.EqualTo(Lines(body)));
    }

    [Test]
    public void A_move_back_keeps_what_was_typed_in_between()
    {
        using var program = DesignedProgram.Of(Page(Button));
        program.Do(new("move") { Components = Parts, Dx = 5 });
        program.Set(Parts, "text", "Go");

        program.Do(new("move") { Components = Parts, Dx = -5 });

        Assert.That(program.Text, Is.EqualTo(Page(Button.Replace("OK", "Go"))));
    }

    [Test]
    public void A_box_takes_the_bounds_asked_for(
        [ValueSource(nameof(Anchors))] string anchor, [Values(0, 90)] int turn, [Values(0, 180)] int screen)
    {
        var source = Page("POSN(200, 100); DRAW(a, 80, 40, stBox); DRAW(b, 9, 9, stBox);")
            .Replace("type = box;", $"type = box; curRel = {anchor}; rotate = {turn};");
        using var program = DesignedProgram.Of($"SETUP(SYSTEM) {{ rotate = {screen}; }}\n{source}");
        var other = program.BoundsOf("b");

        program.Do(new("resize") { Components = ["a"], Bounds = new(150, 60, 33, 57) });

        Assert.That(program.BoundsOf("a"), Is.EqualTo(new Rectangle(150, 60, 33, 57)));
        Assert.That(program.BoundsOf("b"), Is.EqualTo(other));
    }

    [Test]
    public void The_key_and_the_label_follow_the_box_of_a_button() => Assert.That(
        After(Page(Button), new("resize") { Components = Parts, Bounds = new(60, 80, 121, 50) }),
        Is.EqualTo(Page(Button.Replace("100, 100", "120, 105").Replace("80, 40", "121, 50"))));

    [TestCase("", 100, "maxX = 100; maxY = 30;")]
    [TestCase("", 50, "maxX = 50; maxY = 30;")]
    [TestCase("DRAW(b, 9, 9, stBox);", 50, "maxX = 80; maxY = 40;")]
    [TestCase("DRAW(b, 9, 9, stBox);", 100, "maxX = 100; maxY = 40;")]
    public void The_limits_of_the_style_follow_but_stay_large_enough_for_others(string other, int width, string limits) => Assert.That(
        After(
            Page($"POSN(100, 100); DRAW(a, 80, 40, stBox); {other}").Replace("back = blue;", "maxX = 80; maxY = 40;"),
            new("resize") { Components = ["a"], Bounds = new(60, 80, width, 30) }),
        Does.Contain($"type = box; {limits} }}"));

    [TestCase("box", "40", "POSN(110, 100); DRAW(a, 60, 40, stBox);")]
    [TestCase("circle", "40", "POSN(110, 110); DRAW(a, 60, stBox);")]
    [TestCase("line", "-40, 40", "POSN(110, 100); DRAW(a, -60, 40, stBox);")]
    public void A_shape_stays_of_its_kind(string type, string size, string expected) => Assert.That(
        After(
            Page($"POSN(100, 100); DRAW(a, {size}, stBox);").Replace("type = box", $"type = {type}"),
            new("resize") { Components = ["a"], Bounds = new(80, 80, 60, 40) }),
        Does.Contain(expected));

    [Test]
    public void An_image_is_scaled_in_a_style_of_its_own()
    {
        using var program = DesignedProgram.Example("thermostat");
        string[] parts = ["imgModes", "txtModes", "keyModes"];

        program.Do(new("resize") { Components = parts, Bounds = new(236, 212, 132, 48) });

        Assert.That(program.BoundsOf("imgModes"), Is.EqualTo(new Rectangle(236, 212, 132, 72)));
        Assert.That(program.BoundsOf("keyModes"), Is.EqualTo(new Rectangle(236, 212, 132, 72)));
        Assert.That(
            program.TextOf("styles.mnu").ReplaceLineEndings("\n"), Does.Contain("STYLE(stModesImage, stImage)\n{\n    scale = 150;\n}"));
    }

    [TestCase("VAR(w, 9, U8); DRAW(a, w, 9, stBox);", 20, "comes from the variable 'w' (TU480A.mnu:4)")]
    [TestCase("DRAW(a, 9, 9, stBox); DRAW(a, 30, 30);", 20, "works out the place or size of 'a'")]
    [TestCase("TEXT(a, 1, stText);", 20, "the size of its font")]
    [TestCase("DRAW(a, 9, 9, stBox);", 0, "at least 1 pixel")]
    [TestCase("DRAW(a, 9, 9, stBox);", 5000, "maxX")]
    public void A_size_that_the_source_cannot_give_is_refused(string body, int width, string reason) => Assert.That(
        RefusalOf(Page($"POSN(50, 50); {body}"), new("resize") { Components = ["a"], Bounds = new(40, 40, width, 20) }),
            Does.Contain(reason));

    [TestCase("left", 60, 80, 60, 190)]
    [TestCase("centre", 145, 80, 175, 190)]
    [TestCase("right", 230, 80, 290, 190)]
    [TestCase("top", 60, 80, 290, 80)]
    [TestCase("middle", 60, 125, 290, 135)]
    [TestCase("bottom", 60, 170, 290, 190)]
    public void A_button_is_aligned_as_one_thing(string edge, int x, int y, int otherX, int otherY)
    {
        using var program = DesignedProgram.Of(Page($"{Button} POSN(300, 200); DRAW(a, 20, 20, stBox);"));

        program.Do(new("align") { Components = [.. Parts, "a"], To = edge });

        Assert.That(program.BoundsOf(Parts), Is.EqualTo(new Rectangle(x, y, 80, 40)));
        Assert.That(program.BoundsOf("a"), Is.EqualTo(new Rectangle(otherX, otherY, 20, 20)));
    }

    [TestCase(0, "centre", "240, 100")]
    [TestCase(0, "left", "40, 100")]
    [TestCase(180, "left", "440, 100")]
    public void One_thing_is_aligned_to_its_page(int screen, string edge, string position) => Assert.That(
        After($"SETUP(SYSTEM) {{ rotate = {screen}; }}\n{Page(Button)}", new("align") { Components = Parts, To = edge }),
        Does.EndWith(Page(Button.Replace("100, 100", position))));

    [Test]
    public void Distributing_makes_the_gaps_equal() => Assert.That(
        After(
            Page("POSN(10, 9); DRAW(a, 20, 9, stBox); POSN(+190, +0); DRAW(c, 40, 9, stBox); POSN(50, 9); DRAW(b, 60, 9, stBox);"),
            new("distribute") { Components = ["a", "b", "c"], To = "across" }),
        Is.EqualTo(
            Page("POSN(10, 9); DRAW(a, 20, 9, stBox); POSN(+190, +0); DRAW(c, 40, 9, stBox); POSN(100, 9); DRAW(b, 60, 9, stBox);")));

    [TestCase("a", "front", "POSN(30, 10); B\nC\n// first\nPOSN(10, 10); A // end")]
    [TestCase("a", "forward", "POSN(30, 10); B\n// first\nPOSN(10, 10); A // end\nPOSN(30, 10); C")]
    [TestCase("c", "backward", "// first\nPOSN(10, 10); A // end\nPOSN(+20, +0); C B")]
    [TestCase("c", "back", "POSN(30, 10); C\n// first\nPOSN(10, 10); A // end\nPOSN(+20, +0); B")]
    [TestCase("c", "front", "// first\nPOSN(10, 10); A // end\nPOSN(+20, +0); B\nC")]
    public void A_new_order_keeps_positions_and_comments(string name, string to, string expected) => Assert.That(
        After(Boxes("// first\nPOSN(10, 10); A // end\nPOSN(+20, +0); B\nC"), new("stack") { Components = [name], To = to }),
        Is.EqualTo(Boxes(expected)));

    [Test]
    public void One_step_forward_passes_a_whole_button_and_a_hide_goes_along() => Assert.That(
        After(Boxes($"POSN(10, 10); A\nHIDE(a);\n\n{Button}\n\nPOSN(20, 20); B"), new("stack") { Components = ["a"], To = "forward" }),
        Is.EqualTo(Boxes($"{Button}\n\nPOSN(10, 10); A\nHIDE(a);\n\nPOSN(20, 20); B")));

    [TestCase("IF(1 = 1 ? [A]); B", "not made straight in the page's body (TU480A.mnu:6)")]
    [TestCase("VAR(v, 9, U8); POSN(v, 9); A POSN(9, 9); B", "No POSN with two plain numbers")]
    public void An_order_that_the_source_cannot_give_is_refused(string body, string reason) =>
        Assert.That(RefusalOf(Boxes(body), new("stack") { Components = ["a"], To = "front" }), Does.Contain(reason));

    [Test]
    public void A_copy_of_a_button_is_written_like_it_and_deleting_the_copy_gives_the_old_text()
    {
        const string Body =
            "POSN(50, 50); DRAW(boxUp, 80, 40, stBox);\nKEY(keyUp, [SHOW(pgMain);], 80, 40, TOUCH);\nPOSN(+0, -8); TEXT(txtUp, 1, stText);";
        using var program = DesignedProgram.Of(Lines(Body));

        var copy = program.Do(new("duplicate") { Components = ["boxUp", "keyUp", "txtUp"], Dx = 100 }).Select!;

        Assert.That(program.Text, Is.EqualTo(Lines($"{Body}\n\n{Body.Replace("Up", "Up2").Replace("(50,", "(150,")}")));
        program.Do(new("delete") { Components = [.. copy] });
        Assert.That(program.Text, Is.EqualTo(Lines(Body)));
    }

    [TestCase("100, 100", "116, 116")]
    [TestCase("100, 260", "116, 244")]
    [TestCase("470, 100", "454, 116")]
    public void A_copy_goes_aside_where_the_page_has_room(string position, string expected) => Assert.That(
        After(Boxes($"POSN({position}); A"), new("duplicate") { Components = ["a"] }), Does.Contain($"POSN({expected}); DRAW(a2,"));

    [TestCase("POSN(10, 10); A\nPOSN(20, 20); B", "POSN(20, 20); B")]
    [TestCase("POSN(10, 10); A B", "POSN(10, 10); B")]
    [TestCase("POSN(10, 10); A\nPOSN(+5, 30); B\nPOSN(+5, +5); C", "POSN(15, 30); B\nPOSN(+5, +5); C")]
    [TestCase("// above\nPOSN(10, 10); A // beside\nPOSN(20, 20); B", "// above\n// beside\nPOSN(20, 20); B")]
    [TestCase("// itex-ignore: off-page\nPOSN(900, 10); A\nPOSN(20, 20); B", "POSN(20, 20); B")]
    public void Deleting_takes_the_posn_that_no_other_needs(string before, string after) =>
        Assert.That(After(Boxes(before), new("delete") { Components = ["a"] }), Is.EqualTo(Boxes(after)));

    [TestCase("POSN(10, 10); DRAW(a, /* wide */ 9, 9, stBox);", "/* wide */")]
    [TestCase("POSN(900, 10); A // mine // itex-ignore: off-page", "// mine")]
    [TestCase("POSN(900, 10); A /* mine */ // itex-ignore: off-page", "/* mine */")]
    [TestCase("POSN(900, 10); DRAW(a, /* mine */ 9, 9, stBox); // itex-ignore: off-page", "/* mine */")]
    [TestCase("POSN(10, 10); KEY(a, [ // one\n// two\nSHOW(pgMain);\n], 9, 9, TOUCH); // three", "// one\n// two\n// three")]
    public void Deleting_keeps_the_comments_in_and_beside_the_command(string before, string after) => Assert.That(
        After(Boxes($"{before}\nPOSN(20, 20); B"), new("delete") { Components = ["a"] }), Is.EqualTo(Boxes($"{after}\nPOSN(20, 20); B")));

    [TestCase("HIDE(a, /* both */ b);", "HIDE( /* both */ b);")]
    [TestCase("DRAW(a, /* wide */ 5, 5);; WAIT(1);", "/* wide */ ;; WAIT(1);")]
    [TestCase("WAIT(1); IF(n = 1 ? [HIDE(a);]);", "WAIT(1);")]
    [TestCase("WAIT(1); IF(n = 1 ? [HIDE(a); /* why */]);", "WAIT(1); /* why */")]
    [TestCase("WAIT(1); IF(n = 1 ? [IF(n = 2 ? [HIDE(a);]);] : [SHOW(a);]);;", "WAIT(1);;")]
    [TestCase("WAIT(1); IF(n = 1 ? [HIDE(a);;] : [SHOW(a);;]);", "WAIT(1);;")]
    [TestCase("IF(n = 1 ? [HIDE(b);] : [HIDE(a);]);", "IF(n = 1 ? [HIDE(b);]);")]
    [TestCase("IF(n = 1 ? []); HIDE(a);", "IF(n = 1 ? []);")]
    public void Deleting_takes_out_what_has_nothing_left_to_do(string before, string after)
    {
        static string Function(string body) => $"VAR(n, 0, U8); FUNC(f) {{ {body} }}\n";

        Assert.That(
            After(Boxes("POSN(9, 9); A B") + Function(before), new("delete") { Components = ["a"], Answer = "delete" }),
            Is.EqualTo(Boxes("POSN(9, 9); B") + Function(after)));
    }

    [TestCase("IF(n = 1 ? [HIDE(a);;]);", "IF")]
    [TestCase("IF(n = 1 ? [HIDE(a);] : [HIDE(b);]);", "IF")]
    [TestCase("IF(RS2 = 1 ? [HIDE(a);]);", "IF")]
    [TestCase("INT(tick, TIMER0, [HIDE(a);;]);", "INT")]
    public void Deleting_is_refused_at_once_where_a_block_would_stay_with_no_command(string use, string command) => Assert.That(
        RefusalOf(Boxes("POSN(9, 9); A\nPOSN(9, 9); B") + $"VAR(n, 0, U8); FUNC(f) {{ {use} }}", new("delete") { Components = ["a"] }),
        Does.Contain($"a block of {command} with no command (TU480A.mnu:10)"));

    [Test]
    public void Deleting_first_says_what_uses_the_name_and_then_keeps_the_redraw()
    {
        const string Uses = "FUNC(f) { HIDE(a, b); SHOW(b, a); POSN(1, 1, a); LOAD(RS2, 1); DRAW(a, 5, 5);; }\n";
        using var program = DesignedProgram.Of(Boxes("POSN(9, 9); A B") + Uses);

        var asked = program.Try(new("delete") { Components = ["a"] });

        Assert.That(asked.Edits, Is.Empty);
        Assert.That(asked.Question!.Message, Is.EqualTo("'a' is still used in 4 places."));
        Assert.That(asked.Question.Places.Select(place => place.Location!.Range.Start.Character), Is.EqualTo(new[] { 15, 30, 45, 68 }));
        program.Do(new("delete") { Components = ["a"], Answer = asked.Question.Answers[0].Id });
        Assert.That(program.Text, Is.EqualTo(Boxes("POSN(9, 9); B") + "FUNC(f) { HIDE(b); SHOW(b); LOAD(RS2, 1);; }\n"));
    }

    [Test]
    public void A_component_that_the_program_reads_is_not_deleted() => Assert.That(
        RefusalOf(Boxes("POSN(9, 9); A") + "VAR(w, 0, U8); CALC(w, a, \"PIXX\");", new("delete") { Components = ["a"], Answer = "delete" }),
        Does.Contain("still needs 'a' (TU480A.mnu:9)"));

    /// <summary>A, B and C stand for the commands that make the boxes a, b and c.</summary>
    private static string Boxes(string body) =>
        Lines(System.Text.RegularExpressions.Regex.Replace(body, @"\b[ABC]\b", box => $"DRAW({(char)(box.Value[0] + 32)}, 9, 9, stBox);"));
}
