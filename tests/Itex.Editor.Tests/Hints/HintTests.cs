using Itex.Editor.Hints;

namespace Itex.Editor.Tests.Hints;

public class HintTests
{
    [TestCase("KEY(k, f, «width:»80, «height:»40, TOUCH, «x:»1, «y:»2);")]
    [TestCase("FUNC(f) { } KEY(k, «down:»f, «up:»[WAIT(«ms:»5);], «width:»80, «height:»40, TOUCH);")]
    [TestCase("VAR(x, «value:»0, U8); POSN(x, «y:»x);")]
    [TestCase("TEXT(t, \"Hi\", s); LOAD(t, 1, 2); SHOW(p); CALC(r, 1, 2, \"+\");")]
    [TestCase("CALC(r, «bytes:»s, «type:»\"XOR8\", \"MCHK\");")]
    [TestCase("POSN(1); DRAW(d, 1, 2,")]
    public void Positional_arguments_are_named(string expected) => CheckHints(expected, HintKind.Argument);

    [TestCase("POSN(100, 40); POSN(+20, -10);«→ 120, 30» TEXT(t, 1, s); POSN(5, +0);«→ 5, 30»")]
    [TestCase("PAGE(p, s) { POSN(+1, +1); POSN(10, +1); POSN(+1, 5);«→ 11, 5» }")]
    [TestCase("POSN(1, 1); POSN(x, 2); POSN(+1, +1); POSN(7, +1);«→ 7, 4»")]
    [TestCase("POSN(1, 1); KEY(k, [POSN(9, 9);], 1, 1, TOUCH); IF(1 ? [HIDE(k);]); POSN(+1, +1);«→ 2, 2»")]
    [TestCase("POSN(1, 1); RUN(f); POSN(+1, +1);")]
    [TestCase("POSN(1, 1); IF(a ? [POSN(5, 5);]); POSN(+1, +1);")]
    [TestCase("POSN(1, 1); LOOP(l, 3) { POSN(+1, +1); } POSN(+1, +1);")]
    [TestCase("POSN(1, 1); POSN(+5, +5, t); POSN(+1, +1);")]
    public void A_relative_POSN_shows_where_it_ends_if_the_text_says(string expected) => CheckHints(expected, HintKind.Position);

    [Test]
    public void Only_the_range_is_given_though_the_cursor_is_followed_from_before_it()
    {
        var caret = Check.At("POSN(1, 2);\nPOSN(+1, +1);\nWAIT(1);");
        Assert.That(
            HintFinder.Find(caret, caret.Text.Lines[1].Span).Select(hint => hint.Label),
            Is.EqualTo(new[] { "x:", "y:", "→ 2, 3" }));
    }

    private static void CheckHints(string expected, HintKind kind)
    {
        var text = string.Concat(expected.Split('«', '»').Where((_, index) => index % 2 == 0));
        var hints = HintFinder.Find(Check.At(text), new(0, text.Length)).Where(hint => hint.Kind == kind);
        Assert.That(hints.Reverse().Aggregate(text, (shown, hint) => shown.Insert(hint.Position, $"«{hint.Label}»")), Is.EqualTo(expected));
    }
}
