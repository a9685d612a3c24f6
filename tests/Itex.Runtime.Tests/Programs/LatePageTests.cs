namespace Itex.Runtime.Tests.Programs;

public sealed class LatePageTests
{
    private const string Late = "PAGE(late,stPage){DRAW(d,9,9,stBox);}";

    [TestCase($"WAIT(500); {Late}")]
    [TestCase($"FUNC(make){{{Late}}} WAIT(500); RUN(make);")]
    [TestCase($"WAIT(500); IF(n=0?[{Late}]);")]
    [TestCase($"LOOP(l,FOREVER){{IF(CNTRUN=500?[EXIT(l);]);}} {Late}")]
    [TestCase("PAGE(late,stPage){WAIT(500); DRAW(d,9,9,stBox);}")]
    public void It_runs_just_until_the_page_is_whole(string program)
    {
        var module = new Desk($"PAGE(first,stPage){{}} {program} WAIT(900);").Module;
        Assert.That(module.LatePages, Is.EqualTo(new[] { "late" }));

        var stills = module.RunAheadToEachPage();

        Assert.That(stills.Select(one => (one.Page, one.Still.Pages[0].Items.Length)), Is.EqualTo(new[] { ("first", 0), ("late", 1) }));
        Assert.That(module.Now, Is.EqualTo(500));
    }

    [TestCase("WAIT(500); SHOW(home); WAIT(900);", 500)]
    [TestCase("LOOP(l,600){WAIT(1000);}", 0)]
    [TestCase("LOOP(l,FOREVER){WAIT(1000); SHOW(home);}", 0)]
    public void A_wait_is_a_splash_screen_only_if_a_page_may_be_shown_after_it(string program, int time)
    {
        var module = new Desk($"PAGE(home,stPage){{}} {program}").Module;
        module.RunPastSplash("home");
        Assert.That(module.Now, Is.EqualTo(time));
    }

    [Test]
    public void Its_minute_starts_again_with_the_power()
    {
        var module = new Desk($"WAIT(3000); {Late}").Wait(100_000).Module;
        module.PowerCycle();
        module.RunAheadTo("late");
        Assert.That((module.Now, module.Pages.Single()), Is.EqualTo((103_000, "late")));
    }
}
