using Itex.Editor.Completion;
using static Itex.Editor.Tests.Completion.Completions;

namespace Itex.Editor.Tests.Completion;

public class NameCompletionTests
{
    [TestCase("PAGE(p, $0", "stPage")]
    [TestCase("PAGE(p, $0) { }", "stPage")]
    [TestCase("TEXT(t, \"x\", $0);", "stText")]
    [TestCase("TEXT(t, \"x\",\n  st$0", "stText")]
    [TestCase("TEXT($0", "title")]
    [TestCase("IMG(i, $0, stImage);", "logo")]
    [TestCase("DRAW(d, 1, 1, $0", "stBox count script grid title")]
    [TestCase("DRAW(d, 1, 1, 0, 90, $0", "stBox")]
    [TestCase("SHOW(home, $0);", "home title frame ok second")]
    [TestCase("KEY(k, $0, 1, 1, TOUCH);", "tick")]
    [TestCase("KEY(k, tick, t$0, 1, 1, TOUCH);", "tick")]
    [TestCase("RUN($0);", "tick script")]
    [TestCase("IF(count > 1 ? $0", "tick")]
    [TestCase("IF(count > 1 ? [WAIT(1);] : $0);", "tick")]
    [TestCase("IF(count > 1 AND $0 ? tick);", "count script grid title")]
    [TestCase("RUN([PAGE(p, $0)]);", "stPage")]
    [TestCase("STYLE(s, $0)", "Page Text Image Draw Key Data stPage stText stBox stImage")]
    [TestCase("VAR(p > \"home\", PTR); VAR(q > \"tick\", PTR); INT(i, TIMER0, $0", "tick q")]
    [TestCase("RUN(later); FUNC($0", "later")]
    [TestCase("FUNC(new$0) { }", "")]
    public void Names_are_of_the_kind_that_the_argument_takes(string line, string expected) =>
        Assert.That(Own(line), Is.EquivalentTo(expected.Split(' ', StringSplitOptions.RemoveEmptyEntries)));

    [TestCase("INT(i, $0", "RS2RXC", "RS2")]
    [TestCase("INT(i, $0, tick);", "TIMER19", "count")]
    [TestCase("VAR(v, 0, $0", "U16", "stText")]
    [TestCase("KEY(k, tick, 1, 1, $0", "TOUCHR", "U8")]
    [TestCase("SETUP($0", "RS2", "home")]
    [TestCase("RESET($0", "EEPROM", "RS2")]
    [TestCase("IF(count $0", "AND", "count")]
    [TestCase("LOAD(p > \"$0\");", "home", "U8")]
    [TestCase("CALC(count, count, $0", "\"SIN\"", "SIN")]
    [TestCase("CALC(count, count, $0", "count", "U8")]
    [TestCase("CALC(script, script, \"$0\", \"MCHK\");", "XOR8", "SIN")]
    public void A_place_offers_its_own_words(string line, string offered, string absent) =>
        Assert.That(Labels(Program + line), Does.Contain(offered).And.Not.Contain(absent));

    [Test]
    public void A_loop_is_offered_FOREVER_first() => Assert.That(Labels(Program + "LOOP(l, $0")[0], Is.EqualTo("FOREVER"));

    [Test]
    public void The_buzzer_is_offered_ON_and_OFF_first() =>
        Assert.That(Labels(Program + "LOAD(BUZZ, $0").Take(2), Is.EquivalentTo(new[] { "ON", "OFF" }));

    [Test]
    public void Variables_come_before_other_values_and_the_nearest_first() =>
        Assert.That(Labels(Program + "WAIT($0").Take(4), Is.EqualTo(new[] { "grid", "script", "count", "title" }));

    [Test]
    public void Methods_that_take_the_operands_come_first()
    {
        var (one, two) = (Labels("CALC(r, 1, \"$0\");"), Labels("CALC(r, 1, 2, \"$0\");"));
        Assert.That(one.IndexOf("SIN"), Is.InRange(0, one.IndexOf("+")));
        Assert.That(two.IndexOf("+"), Is.InRange(0, two.IndexOf("SIN")));
    }

    [Test]
    public void Names_come_from_every_file_with_their_comments()
    {
        var item = Completer.Complete(
            Check.At("INC(\"SDHC/a.mnu\", \"SDHC/b.mnu\");\n//- a.mnu\nKEY(k, $0\n//- b.mnu\n// Sounds the buzzer.\nFUNC(beep) { }"))
            .Items.Single();
        Assert.That((item.Label, item.Detail, item.Description.ToString()), Is.EqualTo(("beep", "A function", "Sounds the buzzer.")));
    }

    [Test]
    public void Thousands_of_names_are_cut_and_typing_finds_the_rest()
    {
        var program = string.Concat(Enumerable.Range(0, 3000).Select(i => $"FUNC(step{i}) {{ }}\n"));
        var all = Completer.Complete(Check.At(program + "RUN($0"));
        Assert.That((all.Items.Length, all.IsIncomplete), Is.EqualTo((100, true)));
        Assert.That(Labels(program + "RUN(step7$0")[0], Is.EqualTo("step7"));
        Assert.That(Labels(program + "RUN(s1234$0"), Is.EqualTo(new[] { "step1234" }));
    }
}
