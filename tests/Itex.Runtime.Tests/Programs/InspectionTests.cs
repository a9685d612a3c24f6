using Itex.Runtime.Data;

namespace Itex.Runtime.Tests.Programs;

public sealed class InspectionTests
{
    private const string Program = """
        VAR(grid,0,U8E,2,3); VAR(p>"grid.1.2",PTR);
        PAGE(one,stPage){TEXT(label,"a",stText); TEXT(secret,"s",stText); HIDE(secret);}
        PAGE(two,stPage){TEXT(other,"b",stText); LOOP(l,1){LOAD(RS2,"two");}}
        INT(i,K04,[LOAD(RS2,"edge");]); INT(e,ENC1,[LOAD(RS2,ENC1VAL);]);
        SHOW(one);
        """;

    [Test]
    public void Variables_are_listed_in_order() => Assert.That(
        new Desk(Program).Module.Variables.Select(
            variable =>
                $"{variable.Name} {variable.Type} [{string.Join(',', variable.Dimensions)}] {variable.IsEeprom} {variable.PointerTarget}"),
        Is.EqualTo(
            new[] { "n S32 [] False ", "f FLOAT [] False ", "t TEXT [] False ", "grid U8 [2,3] True ", "p POINTER [] False grid.1.2" }));

    [TestCase("n", "12.7", "n", "12")]
    [TestCase("f", "0.5", "f", "0.5000")]
    [TestCase("p", "257", "grid.1", "001")]
    [TestCase("label", "new", "label", "new")]
    [TestCase("system.bled", "40", "SYSTEM.bled", "40")]
    [TestCase("ADC1", "512", "adc1", "512")]
    public void What_is_written_is_converted_as_load_would(string name, string text, string read, string expected)
    {
        var module = new Desk(Program).Module;
        module.Write(name, Value.Of(text));
        Assert.That(module.Read(read).ToString(), Is.EqualTo(expected));
    }

    [Test]
    public void Writing_a_text_draws_it_and_writing_an_input_raises_its_interrupt()
    {
        var desk = new Desk(Program);
        desk.Module.Write("label", Value.Of("new"));
        desk.Module.Write("K04", Value.Of(1));
        desk.Module.Write("ENC1VAL", Value.Of(7));
        Assert.That((desk.Screen, desk.Wait(0).Sent()), Is.EqualTo(("new", "edge7")));
    }

    [TestCase("gird", "'gird' is not defined. Did you mean 'grid'?")]
    [TestCase("WOBBLE", "'WOBBLE' is not defined.")]
    [TestCase("grid.2", "The index 2 is outside 'grid', which runs from 0 to 1.")]
    [TestCase("one", "'one' is a page, which holds no value.")]
    public void A_bad_name_is_refused_and_the_program_runs_on(string name, string message)
    {
        var module = new Desk(Program).Module;
        Assert.That(() => module.Read(name), Throws.TypeOf<SimulatorException>().With.Message.EqualTo(message));
        Assert.That(module.Advance(1), Is.EqualTo(RunState.Reached));
    }

    [Test]
    public void Pages_can_be_listed_looked_at_and_shown()
    {
        var desk = new Desk(Program);
        var module = desk.Module;
        Assert.That(module.Pages, Is.EqualTo(new[] { "one", "two" }));
        Assert.That(module.StillOf("two").Pages.Single().Items.Single().Name, Is.EqualTo("other"));
        Assert.That(new[] { "one", "label", "secret", "two", "other" }.Where(module.IsVisible), Is.EqualTo(new[] { "one", "label" }));

        module.ShowPage("two");
        Assert.That((module.CurrentPage, desk.Screen, desk.Wait(0).Sent()), Is.EqualTo(("two", "b", "two")));
    }

    [Test]
    public void An_item_knows_the_command_that_made_it()
    {
        var module = new Desk(Program).Module;
        var source = module.Scene.Pages[0].Items[0].Source!;
        Assert.That(module.Project.DocumentOf(source.File)!.Text.ToString(source.Span), Is.EqualTo("""TEXT(label,"a",stText);"""));
    }

    [TestCase("90.0", "90")]
    [TestCase("89.7", "90")]
    [TestCase("-0.2", "0")]
    public void A_float_is_rounded_to_a_listed_value(string written, string stored) =>
        Desk.Check($"STYLE(s,Text){{rotate={written};}} LOAD(RS2,s.rotate);", stored);

    // The box is 20 wide and centred, on a screen 480 wide.
    [TestCase(489, true)]
    [TestCase(490, false)]
    public void What_lies_off_the_screen_is_not_visible(int x, bool isVisible) => Assert.That(
        new Desk($"PAGE(p,stPage){{DRAW(d,20,20,stBox,{x},50);}} SHOW(p);").Module.IsVisible("d"),
        Is.EqualTo(isVisible));

    [Test]
    public void An_empty_text_is_visible() =>
        Assert.That(new Desk("""PAGE(p,stPage){TEXT(e,"",stText,50,50);} SHOW(p);""").Module.IsVisible("e"));

    [TestCase(48, "under")]
    [TestCase(50, null)]
    public void A_key_can_be_pressed_by_name_only_where_a_finger_could_reach_it(int cover, string? sent)
    {
        var desk = new Desk($$"""
            PAGE(p,stPage){POSN(50,50); KEY(a,[LOAD(RS2,"under");],50,50,TOUCH); KEY(b,[LOAD(RS2,"over");],{{cover}},99,TOUCH);} SHOW(p);
            """);
        if (sent is null)
        {
            Assert.That(() => desk.Module.PressKey("a"), Throws.TypeOf<SimulatorException>().With.Message.Contains("covered by 'b'"));
            return;
        }

        desk.Module.PressKey("a");
        desk.Module.Release();
        Assert.That(desk.Wait(0).Sent(), Is.EqualTo(sent));
    }
}
