using static Itex.Preview.Tests.Design.Programs;

namespace Itex.Preview.Tests.Design;

public sealed class ButtonPartsTests
{
    [Test]
    public void A_button_that_is_dropped_on_a_hidden_text_does_not_take_it_in()
    {
        using var program = DesignedProgram.Example("keypad");
        var warning = program.BoundsOf("txtWarning");

        var parts = program.Add(new("button", warning.X + (warning.Width / 2), 172));

        Assert.That(program.View.Buttons[^1].Parts.Select(part => part.Name), Is.EqualTo(parts));
    }

    [TestCase("POSN(99, 99);", "fnOther", "down", "up key")]
    [TestCase("POSN(99, 99);", "[HIDE(down);]", "down", "up key")]
    [TestCase("", "fnOther", "down", "down up key")]
    [TestCase("", "fnOther", "down, up", "down up key")]
    [TestCase("POSN(99, 99);", "fnOther", "down, up, key", "down up key")]
    [TestCase("POSN(99, 99);", "[SHOW(down);;]", "down", "down up key")]
    [TestCase("POSN(99, 99);", "fnPress", "down", "down up key")]
    [TestCase("POSN(99, 99);", "[RUN(fnPress);]", "down", "down up key")]
    public void A_hidden_part_shares_the_posn_of_its_key_or_is_shown_by_it(string posn, string handler, string hidden, string parts)
    {
        var body = $"POSN(99, 99); DRAW(down, 80, 40, stBox); {posn} DRAW(up, 80, 40, stBox); KEY(key, {handler}, 80, 40, TOUCH);";
        const string Functions = "FUNC(fnPress) { SHOW(down);; }\nFUNC(fnOther) { WAIT(1); }\n";
        using var program = DesignedProgram.Of($"{Page(body)}HIDE({hidden});;\n{Functions}");

        Assert.That(program.View.Buttons.Single().Parts.Select(part => part.Name), Is.EqualTo(parts.Split(' ')));
    }

    [TestCase("move")]
    [TestCase("resize")]
    public void A_hidden_part_stays_in_its_button_after_a_change(string action)
    {
        const string Body = "POSN(99, 99); DRAW(down, 80, 40, stBox); DRAW(up, 80, 40, stBox); KEY(key, [WAIT(1);], 80, 40, TOUCH);";
        string[] parts = ["down", "up", "key"];
        using var program = DesignedProgram.Of($"{Page(Body)}HIDE(down);;\n");

        program.Do(new(action) { Components = parts, Dx = 7, Bounds = new(59, 79, 101, 51) });

        Assert.That(program.View.Buttons.Single().Parts.Select(part => part.Name), Is.EqualTo(parts));
    }
}
