using System.Net;
using System.Net.Sockets;
using System.Text;
using Itex.Preview.Messages;

namespace Itex.Preview.Tests;

public class KeepStateTests
{
    private const string AddKey = "POSN(100, 100); KEY(add, fnAdd, 40, 40, TOUCH);";

    private static readonly ViewParams Keeping = TestSession.Paused with { KeepState = true };

    [Test]
    public void The_readings_are_those_that_the_new_code_would_have_made()
    {
        using var preview = AfterTwoTaps();
        preview.Tap(200, 100);

        preview.Replace("count, 1,", "count, 5,");

        Assert.That((preview.Frame.Page, preview.ValueOf("count")), Is.EqualTo(("other", "10")));
        Assert.That(Notices(preview), Is.Empty);
    }

    [Test]
    public void An_edit_of_a_comment_changes_nothing([Range(1, 10)] int seed)
    {
        const string Busy = """
            SETUP(RS2) { rxi = Y; proc = \\0D; } VAR(line, "", TXT); VAR(noise, 0, FLT4); VAR(sum, 0, U32E); VAR(now, "", TXT);
            FUNC(fnTick) { CALC(noise, 99, "RND"); WAIT(30); CALC(sum, sum, count, "+"); LOAD(now, RTC); LOAD(RS2, noise, line); }
            INT(tick, TIMER0, fnTick); INT(host, RS2RXC, [LOAD(line, RS2);]);
            """;
        using var preview = new TestSession($"{Busy} {TestSession.Counter} LOAD(TIMER0, 70, 0); // old", Keeping);
        var random = new Random(seed);
        InputParams[] inputs =
        [
            new("press", 100, 100), new("press", 200, 100), new("drag", 105, 100), new("release"), new("restart"),
            new("send", Name: "RS2", Text: $"{seed}\r"), new("set", Name: "count", Text: "9"), new("showPage", Name: "home"),
        ];
        foreach (var input in random.GetItems(inputs, 40))
        {
            preview.Input(input);
            preview.Wait(random.Next(3) * random.Next(100));
        }

        var before = (preview.Frame, preview.Latest(update => update.Variables), preview.Latest(update => update.Ports));
        var runBefore = preview.Session.LoadedProgram();
        preview.Replace("// old", "// new");

        Assert.That(preview.Session.LoadedProgram(), Is.Not.SameAs(runBefore));
        var after = (preview.Frame, preview.Latest(update => update.Variables), preview.Latest(update => update.Ports));
        Assert.That(after, Is.EqualTo(before));
    }

    [Test]
    public void Without_the_setting_an_edit_starts_afresh()
    {
        using var preview = new TestSession(TestSession.Counter);
        preview.Tap(100, 100);

        preview.Replace("count, 1,", "count, 5,");

        Assert.That(preview.ValueOf("count"), Is.EqualTo("0"));
    }

    [Test]
    public void The_page_is_the_one_that_the_new_code_leads_to()
    {
        using var preview = new TestSession(TestSession.Counter.Replace("SHOW(home)", "PAGE(third, black) { } SHOW(home)"), Keeping);
        preview.Tap(200, 100);

        preview.Replace("SHOW(other)", "SHOW(third)");

        Assert.That(preview.Frame.Page, Is.EqualTo("third"));
    }

    [TestCase("POSN(300, 200); KEY(add, fnAdd, 40, 40, TOUCH);")]
    [TestCase("POSN(300, 200); KEY(add, fnAdd, 4, 4, TOUCH);")]
    [TestCase("POSN(100, 100); KEY(renamed, fnAdd, 40, 40, TOUCH);")]
    [TestCase("POSN(300, 200); KEY(add, fnAdd, 40, 40, TOUCH); POSN(100, 100); KEY(wipe, [LOAD(count, 99);], 40, 40, TOUCH);")]
    public void A_tap_follows_its_key(string editedKey)
    {
        using var preview = AfterTwoTaps();

        preview.Replace(AddKey, editedKey);

        Assert.That(preview.ValueOf("count"), Is.EqualTo("2"));
        Assert.That(Notices(preview), Is.Empty);
    }

    [Test]
    public void A_finger_keeps_its_place_on_a_key_that_has_moved()
    {
        using var preview = new TestSession(
            """
            VAR(x, 0, U16); FUNC(fnMoved) { LOAD(x, TOUCHX); } INT(moved, TOUCHI, fnMoved);
            PAGE(home, black) { POSN(100, 100); KEY(slider, [LOAD(x, x);], 80, 40, TOUCH); } SHOW(home);
            """,
            Keeping);
        preview.Input(new("press", 70, 100));
        preview.Input(new("drag", 85, 100));
        preview.Input(new("release"));

        preview.Replace("POSN(100, 100)", "POSN(300, 100)");

        Assert.That(preview.ValueOf("x"), Is.EqualTo("285"));
    }

    [Test]
    public void A_key_that_is_moved_under_a_stray_touch_is_not_pressed()
    {
        using var preview = AfterTwoTaps();
        preview.Tap(300, 200);

        preview.Replace("POSN(100, 100)", "POSN(300, 200)");

        Assert.That(preview.ValueOf("count"), Is.EqualTo("2"));
    }

    [Test]
    public void A_step_that_no_longer_applies_is_left_out_with_one_line_and_the_page_stays()
    {
        using var preview = AfterTwoTaps();
        preview.Tap(200, 100);

        preview.Replace("KEY(next, [SHOW(other);], 40, 40, TOUCH);", "");

        Assert.That((preview.Frame.Page, preview.ValueOf("count")), Is.EqualTo(("other", "2")));
        Assert.That(Notices(preview).Single(), Does.Contain("no longer applies").And.Contain("'next'").And.Not.Contain("\n"));
    }

    [TestCase(AddKey, "/* cut */")]
    [TestCase("CALC(count, count,", "CALC(count, cou,")]
    [TestCase("VAR(count, 0, U8);", "VAR(count, 0, U8")]
    [TestCase("SHOW(home);", "SHOW(hom);")]
    public void Text_that_is_half_typed_loses_nothing(string whole, string half)
    {
        using var preview = AfterTwoTaps();
        preview.Tap(200, 100);

        preview.Replace(whole, half);
        preview.Replace(half, $"{whole} ");

        Assert.That((preview.Status.State, preview.Frame.Page, preview.ValueOf("count")), Is.EqualTo((ProgramState.Running, "other", "2")));
    }

    [Test]
    public void A_start_up_that_fails_keeps_the_last_good_run()
    {
        using var preview = AfterTwoTaps();

        preview.Replace("SHOW(home);", "SHOW(hom);");

        Assert.That((preview.Status.State, preview.ValueOf("count")), Is.EqualTo((ProgramState.Broken, "2")));
    }

    [Test]
    public void A_fix_plays_the_tap_that_failed_but_not_those_on_the_stopped_program()
    {
        using var preview = new TestSession(TestSession.Counter.Replace("count, 1, \"+\"", "count, 0, \"/\""), Keeping);
        preview.Tap(100, 100);
        preview.Tap(100, 100);
        Assert.That(preview.Status.State, Is.EqualTo(ProgramState.Stopped));

        preview.Replace("count, 0, \"/\"", "count, 1, \"+\"");

        Assert.That((preview.Status.State, preview.ValueOf("count")), Is.EqualTo((ProgramState.Running, "1")));
    }

    [Test]
    public void What_a_restart_cleared_stays_cleared_and_only_starting_afresh_clears_the_EEPROM()
    {
        using var preview = new TestSession($"VAR(saved, 1, U8E); {TestSession.Counter}", Keeping);
        preview.Tap(100, 100);
        preview.Input(new("set", Name: "saved", Text: "7"));

        preview.Input(new("restart"));
        preview.Replace("count, 1,", "count, 5,");
        Assert.That((preview.ValueOf("count"), preview.ValueOf("saved")), Is.EqualTo(("0", "7")));

        preview.Tap(200, 100);
        preview.Session.StartAfresh();
        preview.Settle();
        Assert.That((preview.Frame.Page, preview.ValueOf("saved")), Is.EqualTo(("home", "1")));
    }

    [Test]
    public void Timers_run_for_as_long_as_they_did()
    {
        using var preview = new TestSession(
            $"""VAR(ticks, 0, U32); INT(tick, TIMER0, [CALC(ticks, ticks, 1, "+");]); LOAD(TIMER0, 1000, 0); {TestSession.Counter}""",
            Keeping);
        preview.Wait(60_500);

        preview.Replace("TIMER0, 1000", "TIMER0, 250");

        Assert.That(preview.ValueOf("ticks"), Is.EqualTo("242"));
    }

    [Test]
    public void Taps_wait_for_a_splash_screen_that_has_grown_longer()
    {
        using var preview = new TestSession($"PAGE(splash, black) {{ }} SHOW(splash); WAIT(100); {TestSession.Counter}", Keeping);
        preview.Wait(200);
        preview.Tap(100, 100);

        preview.Replace("WAIT(100)", "WAIT(5000)");

        Assert.That((preview.Frame.Page, preview.ValueOf("count")), Is.EqualTo(("home", "1")));
        Assert.That(Notices(preview), Is.Empty);
    }

    [Test]
    public void A_run_that_is_too_long_is_played_with_short_waits()
    {
        const string Busy = """VAR(n, 0, U32); INT(tick, TIMER0, [LOAD(n, 1);]); LOAD(TIMER0, 1, 0);""";
        using var preview = new TestSession($"{Busy} {TestSession.Counter}", Keeping);
        preview.Tap(100, 100);
        preview.Wait(1_000_000);
        preview.Tap(100, 100);

        preview.Replace("count, 1,", "count, 5,");
        Assert.That(preview.ValueOf("count"), Is.EqualTo("10"));

        preview.Replace("count, 5,", "count, 6,");
        Assert.That(preview.ValueOf("count"), Is.EqualTo("12"));
        Assert.That(Notices(preview).Single(), Does.Contain("too long").And.Contain("2 seconds"));
    }

    [Test]
    public void A_handler_that_never_ends_gives_a_fresh_start_until_it_is_fixed()
    {
        const string Endless = "LOOP(a, 60000) { LOOP(b, 60000) { LOAD(count, 0); } } CALC(count";
        using var preview = AfterTwoTaps();
        preview.Tap(200, 100);

        preview.Replace("CALC(count", Endless);
        Assert.That((preview.Frame.Page, preview.ValueOf("count")), Is.EqualTo(("other", "0")));
        Assert.That(Notices(preview).Single(), Does.Contain("too long").And.Contain("afresh"));

        preview.Replace(Endless, "CALC(count");
        Assert.That(preview.ValueOf("count"), Is.EqualTo("2"));
    }

    [Test]
    public async Task An_attached_port_gets_nothing_again_and_the_log_shows_what_the_new_code_would_have_sent()
    {
        using var preview = new TestSession(TestSession.Counter.Replace("count);;", """count);; LOAD(RS2, count, "\\0D");"""), Keeping);
        preview.Session.Attach(new("RS2", "tcp:0"));
        preview.Settle();
        using var host = new TcpClient();
        await host.ConnectAsync(IPEndPoint.Parse(preview.Latest(update => update.Ports).Single().Attached!));
        preview.Tap(100, 100);
        preview.Tap(100, 100);

        preview.Replace("count, 1,", "count, 3,");
        preview.Tap(100, 100);

        var received = new byte[6];
        await host.GetStream().ReadExactlyAsync(received).AsTask().WaitAsync(TimeSpan.FromMinutes(1));
        Assert.That(Encoding.ASCII.GetString(received), Is.EqualTo("1\r2\r9\r"));
        var log = preview.Latest(update => update.Ports).Single().Traffic.Select(line => line.Text);
        Assert.That(log, Is.EqualTo([@"3\\0D", @"6\\0D", @"9\\0D"]));
    }

    [Test]
    public void Design_mode_keeps_its_page_and_the_readings_through_a_move()
    {
        using var preview = AfterTwoTaps();
        preview.Session.ChangeView(Keeping with { Mode = "design" });
        preview.MoveCursorTo("DRAW(spot");

        var edit = preview.Session.Move(new(["spot"], 5, 0)).Edits.Single();
        Assert.That(edit.NewText, Is.EqualTo("55"));
        preview.Replace("POSN(50, 60)", "POSN(55, 60)");

        Assert.That((preview.Frame.Page, preview.Frame.Components.Single().X), Is.EqualTo(("other", 55)));
        preview.Session.ChangeView(Keeping);
        preview.Settle();
        Assert.That((preview.Frame.Page, preview.ValueOf("count")), Is.EqualTo(("other", "2")));
    }

    [Test]
    public void A_page_that_is_being_typed_is_shown_once_it_runs()
    {
        using var preview = AfterTwoTaps();
        preview.Input(new("showPage", Name: "third"));

        preview.Replace("SHOW(home)", "PAGE(third, black) { } SHOW(home)");

        Assert.That((preview.Frame.Page, preview.ValueOf("count")), Is.EqualTo(("third", "2")));
    }

    private static TestSession AfterTwoTaps()
    {
        var preview = new TestSession(TestSession.Counter, Keeping);
        preview.Tap(110, 90);
        preview.Tap(100, 100);
        return preview;
    }

    private static IEnumerable<string> Notices(TestSession preview) => preview.Updates.Select(update => update.Refusal).OfType<string>();
}
