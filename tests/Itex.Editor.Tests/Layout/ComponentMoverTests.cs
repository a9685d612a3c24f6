using Itex.Editor.Layout;
using Itex.Testing;

namespace Itex.Editor.Tests.Layout;

/// <summary>Each test moves the component at the cursor, or those in the selection, by (5, -3).</summary>
public sealed class ComponentMoverTests
{
    [TestCase("POSN(10, 20); $0TEXT(a, 1, st);", "POSN(15, 17); TEXT(a, 1, st);")]
    [TestCase("POSN(+10, +3); $0TEXT(a, 1, st);", "POSN(+15, +0); TEXT(a, 1, st);")]
    [TestCase("POSN(-2, +1); $0IMG(a, lib, st);", "POSN(+3, -2); IMG(a, lib, st);")]
    [TestCase(@"POSN(\\10, 20.5); $0DRAW(a, 9, 9, st);", "POSN(21, 17.5); DRAW(a, 9, 9, st);")]
    [TestCase("POSN(v, v); POSN(+1, +9); $0TEXT(a, 1, st);", "POSN(v, v); POSN(+6, +6); TEXT(a, 1, st);")]
    public void Changes_the_posn_that_it_has_to_itself(string before, string after) => CheckPage(before, after);

    [TestCase("POSN(1, 1); $0TEXT(a, 1, st, 10, 20); TEXT(b, 1, st);", "POSN(1, 1); TEXT(a, 1, st, 15, 17); TEXT(b, 1, st);")]
    [TestCase("$0KEY(k, fn, 40, 30, TOUCH, 10, 20);", "KEY(k, fn, 40, 30, TOUCH, 15, 17);")]
    [TestCase("$0DRAW(d, 40, 30, st, 10, 20);", "DRAW(d, 40, 30, st, 15, 17);")]
    public void Changes_trailing_coordinates(string before, string after) => CheckPage(before, after);

    [Test]
    public void Keeps_a_suppression_with_its_line() => CheckPage(
        "POSN(10, 20); $0TEXT(a, 1, st);\n  // itex-ignore: undefined-name\n  TEXT(b, lost, st);",
        "POSN(15, 17); TEXT(a, 1, st);\n  POSN(10, 20);\n  // itex-ignore: undefined-name\n  TEXT(b, lost, st);");

    [Test]
    public void Makes_up_for_it_in_the_next_relative_posn_only() => CheckPage(
        "POSN(10, 20); $0TEXT(a, 1, st); POSN(+0, 50); TEXT(b, 1, st); POSN(+7, +7); TEXT(c, 1, st);",
        "POSN(15, 17); TEXT(a, 1, st); POSN(-5, 50); TEXT(b, 1, st); POSN(+7, +7); TEXT(c, 1, st);");

    [TestCase("POSN(10, 20); $0TEXT(a, 1, st); TEXT(b, 1, st);", "POSN(15, 17); TEXT(a, 1, st); POSN(10, 20); TEXT(b, 1, st);")]
    [TestCase("posn(10,20); TEXT(a, 1, st); $0TEXT(b, 1, st);", "posn(10,20); TEXT(a, 1, st); posn(15,17); TEXT(b, 1, st);")]
    [TestCase(
        "POSN(+1, 20); TEXT(a, 1, st); $0TEXT(b, 1, st); TEXT(c, 1, st);",
        "POSN(+1, 20); TEXT(a, 1, st); POSN(+5, 17); TEXT(b, 1, st); POSN(-5, 20); TEXT(c, 1, st);")]
    public void Splits_a_shared_posn(string before, string after) => CheckPage(before, after);

    [Test]
    public void Keeps_a_posn_shared_by_all_that_move() => CheckPage(
        "POSN(10, 20); $0TEXT(a, 1, st); KEY(k, fn, 9, 9, TOUCH)$0; POSN(+1, +1); TEXT(b, 1, st);",
        "POSN(15, 17); TEXT(a, 1, st); KEY(k, fn, 9, 9, TOUCH); POSN(-4, +4); TEXT(b, 1, st);");

    [Test]
    public void Adds_a_line_with_the_indent_and_line_end_of_the_file() => CheckPage(
        "\r\n\tPOSN(10, 20);\r\n\tTEXT(a, 1, st); // first\r\n\t$0TEXT(b, 1, st);\r\n",
        "\r\n\tPOSN(10, 20);\r\n\tTEXT(a, 1, st); // first\r\n\tPOSN(15, 17);\r\n\tTEXT(b, 1, st);\r\n");

    [TestCase("TEXT(a, 1, st); POSN(10, 20, a);", "TEXT(a, 1, st); POSN(15, 17, a);")]
    [TestCase("TEXT(a, 1, st); POSN(10, 20, b, a, c);", "TEXT(a, 1, st); POSN(15, 17, a); POSN(10, 20, b, c);")]
    public void Changes_a_later_posn_that_names_it(string before, string after) => CheckPage("$0" + before, after);

    [TestCase("IF(v = 1 ? [TEXT(b, 1, st);]);", true)]
    [TestCase("RUN(fnMake);", true)]
    [TestCase("POSN(+v, +0); TEXT(b, 1, st);", true)]
    [TestCase("IF(v = 1 ? [HIDE(a);]); RUN(fn); LOOP(lp, FOREVER) { RUN(fnMake); }", false)]
    public void Puts_the_cursor_back_only_for_what_may_use_it(string rest, bool restores) => CheckPage(
        $"POSN(10, 20); $0TEXT(a, 1, st); {rest}",
        $"POSN(15, 17); TEXT(a, 1, st); {(restores ? "POSN(10, 20); " : "")}{rest}");

    [TestCase("TEXT(b, 1, st);", "; POSN(10, 20);")]
    [TestCase("POSN(1, 1); TEXT(b, 1, st);", "")]
    public void Puts_the_cursor_back_at_the_end_of_a_block(string rest, string added) => CheckPage(
        $"IF(v = 0 ? [POSN(10, 20); $0TEXT(a, 1, st)]); {rest}",
        $"IF(v = 0 ? [POSN(15, 17); TEXT(a, 1, st){added}]); {rest}");

    [Test]
    public void Follows_a_function_to_its_callers() => Check(
        "FUNC(f) { $0TEXT(a, 1, st); } PAGE(p, stPage) { POSN(9, 9); RUN(f); TEXT(b, 1, st); }",
        "FUNC(f) { POSN(+5, -3); TEXT(a, 1, st); POSN(-5, +3); } PAGE(p, stPage) { POSN(9, 9); RUN(f); TEXT(b, 1, st); }");

    [TestCase("POSN(v, 20); $0TEXT(a, 1, st);", "the variable 'v' (TU480A.mnu:2)")]
    [TestCase("POSN(10, v); TEXT(b, 1, st); $0TEXT(a, 1, st);", "the variable 'v'")]
    [TestCase("$0TEXT(a, 1, st, 10, v);", "the variable 'v'")]
    [TestCase("POSN(10, 2); $0TEXT(a, 1, st);", "a minus sign would make it relative")]
    public void Refuses_with_the_reason(string body, string reason)
    {
        var edit = Move(Fixture.Parse($"VAR(v, 0, U8);\nPAGE(p, stPage) {{ {body} }}"));

        Assert.That(edit.Refusal, Does.Contain(reason));
        Assert.That(edit.Changes, Is.Empty);
    }

    private static void CheckPage(string before, string after)
    {
        const string Start = "VAR(v, 0, U8); FUNC(fn) { } FUNC(fnMake) { TEXT(made, 1, st); } PAGE(p, stPage) { ";
        Check($"{Start}{before} }}", $"{Start}{after} }}");
    }

    private static void Check(string before, string after)
    {
        var fixture = Fixture.Parse(before);
        var edit = Move(fixture);

        Assert.That(edit.Refusal, Is.Null);
        Assert.That(fixture.Document.Text.WithChanges(edit.Changes[fixture.Document]).ToString(), Is.EqualTo(after));
    }

    private static LayoutEdit Move(Fixture fixture)
    {
        var model = fixture.Project.Model;
        var selected = model.Commands.Where(command => fixture.Selection.IntersectsWith(command.Syntax.Span.Start));
        return ComponentMover.Move(model, [.. selected], new(5, -3));
    }
}
