using Itex.Editor.Signatures;

namespace Itex.Editor.Tests.Signatures;

public class SignatureTests
{
    [TestCase("TEXT($0", "TEXT(«name», value, style[, x, y])")]
    [TestCase("TEXT(fresh, $0);", "TEXT(name, «value», style[, x, y])")]
    [TestCase("TEXT(fresh, \"a, b$0\"", "TEXT(name, «value», style[, x, y])")]
    [TestCase("TEXT(title, $0);", "TEXT(name, «value»)")]
    [TestCase("TEXT(fresh, 1, stText, 5, $0", "TEXT(name, value, style[, x, «y»])")]
    [TestCase("DRAW(d, 10, stBox$0", "DRAW(name, size, «style»[, x, y])")]
    [TestCase("DRAW(d, 10, 20, $0", "DRAW(name, width, height, «style»[, x, y])")]
    [TestCase("DRAW(d, 10, 20, 45, $0", "DRAW(name, width, height, start, «arc», style[, x, y])")]
    [TestCase("DRAW(frame, 10, $0", "DRAW(name, width, «height»)")]
    [TestCase("KEY(k, tick, $0", "KEY(name, action, «width», height, style[, x, y])")]
    [TestCase("KEY(k, [LOAD(count, 1, 2);], tick, $0", "KEY(name, down, up, «width», height, style[, x, y])")]
    [TestCase("KEY(k, [WAIT($0)], 1, 1, TOUCH);", "WAIT(«ms»)")]
    [TestCase("POSN(1, 2, title, $0", "POSN(x, y, «entity»…)")]
    [TestCase("LOAD(p > \"a\", $0", "LOAD(pointer>\"target\"[, «more»…])")]
    [TestCase("LOAD(TIMER3, $0", "LOAD(timer, «ms»[, times])")]
    [TestCase("LOAD(TIMER3, 500, $0", "LOAD(timer, ms[, «times»])")]
    [TestCase("LOAD(home, $0", "LOAD(page, «source»…)")]
    [TestCase("LOAD(NAND, $0", "LOAD(area, «file»…)")]
    [TestCase("PAGE(p, $0) { }", "PAGE(name, «style») { … }")]
    [TestCase("WAIT(1, $0", "WAIT(ms)")]
    [TestCase("CALC(count, 1, $0", "CALC(result, «operand»…, \"method\")")]
    [TestCase("CALC(count, 1, \"$0", "CALC(result, operand…, «\"method\"»)")]
    [TestCase("CALC(count, 1, $0, \"+\");", "CALC(result, a, «b», \"+\")")]
    [TestCase("CALC(count, $0, \"sin\");", "CALC(result, «a», \"SIN\")")]
    [TestCase("CALC(count, 1, \"+$0\");", "CALC(result, a, b, «\"+\"»)")]
    [TestCase("CALC(count, home, title, $01, \"POSX\");", "CALC(result, page, entity, «add», \"POSX\")")]
    public void The_form_follows_the_arguments_so_far(string line, string expected)
    {
        var list = SignatureFinder.Find(Check.At(Completion.Completions.Program + line))!;
        var form = list.Overloads[list.Active];
        var shown = form.ActiveSlot is { } active
            ? form.Label.Insert(form.Slots[active].Span.End, "»").Insert(form.Slots[active].Span.Start, "«")
            : form.Label;
        Assert.That(shown, Is.EqualTo(expected));
    }

    [TestCase("WAIT$0(1);")]
    [TestCase("WAIT(1)$0;")]
    [TestCase("WAIT(1;\n$0")]
    [TestCase("FUNC(f) { $0 }")]
    [TestCase("RUN([$0]);")]
    [TestCase("UNKNOWN($0);")]
    public void There_is_none_outside_a_known_commands_arguments(string marked) =>
        Assert.That(SignatureFinder.Find(Check.At(marked)), Is.Null);

    [Test]
    public void A_slot_gives_its_range() =>
        Assert.That(
            SignatureFinder.Find(Check.At("INT($0"))!.Overloads[0].Slots[^1].Description.ToString(),
            Does.EndWith("Range: 0 to 15."));
}
