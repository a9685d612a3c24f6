using Itex.Preview.Messages;
using Itex.Runtime.Timelines;

namespace Itex.Preview.Tests;

public class TraceTests
{
    private const string Host = """
        SETUP(RS2) { rxi = Y; proc = \\0D; procDel = Y; } VAR(line, "", TXT);
        FUNC(fnHost) { LOAD(line, RS2); LOAD(RS2, "OK\\0D"); }
        INT(host, RS2RXC, fnHost);

        """;

    private const string Ticking = """
        INT(tick, TIMER0, [LOAD(RS2, "t");]); LOAD(TIMER0, 10, 0);

        """;

    private static readonly ViewParams Tracing = TestSession.Paused with { Trace = true, KeepState = true };

    [Test]
    public void It_lists_what_happened_when_and_where()
    {
        using var preview = new TestSession(Host + TestSession.Counter, Tracing);
        preview.Wait(1500);
        preview.Input(new("send", Name: "RS2", Text: "hi\r"));
        preview.Wait(500);
        preview.Tap(200, 100);

        Assert.That(Trace(preview).Rows.Select(row => (row.Moment.Time, row.Text, row.Location?.Range.Start.Line)), Is.EqualTo(new[]
        {
            (0L, "Page home", LineOf("SHOW(home)")),
            (1500, @"RS2 receives hi\\0D", null),
            (1500, "Interrupt host", LineOf("INT(host")),
            (1500, @"RS2 sends OK\\0D", LineOf("FUNC(fnHost")),
            (2000, "Press next", LineOf("KEY(next")),
            (2000, "Page other", LineOf("SHOW(other)")),
            (2000, "Release", null),
        }));

        int? LineOf(string text) => preview.RangeOf(text).Start.Line;
    }

    [Test]
    public void It_lists_notes_and_errors()
    {
        using var preview = new TestSession(
            TestSession.Counter.Replace("SHOW(other);", """LIB(logo, "SDHC/gone.png"); CALC(count, 1, 0, "/");"""), Tracing);

        preview.Tap(200, 100);

        var rows = Trace(preview).Rows;
        Assert.That(rows.Single(row => row.Kind == TraceKind.Note).Text, Does.Contain("gone.png"));
        Assert.That(rows.Single(row => row.Kind == TraceKind.Error).Location, Is.EqualTo(preview.Status.Problem!.Location));
    }

    [Test]
    public void It_is_worked_out_only_while_it_is_in_view()
    {
        using var preview = new TestSession(TestSession.Counter);
        preview.Tap(100, 100);
        Assert.That(preview.Updates.Select(update => update.Trace), Is.All.Null);

        preview.Session.ChangeView(Tracing);
        preview.Settle();

        Assert.That(Texts(preview), Does.Contain("Press add"));
    }

    [Test]
    public void A_row_takes_the_program_back_and_a_new_input_replaces_what_came_later()
    {
        using var preview = new TestSession(Host + TestSession.Counter, Tracing);
        preview.Tap(100, 100);
        preview.Wait(100);
        preview.Input(new("send", Name: "RS2", Text: "hi\r"));
        preview.Tap(200, 100);

        GoBackTo(preview, "Release");

        Assert.That((preview.Frame.Page, preview.ValueOf("count"), preview.ValueOf("line")), Is.EqualTo(("home", "1", "")));
        Assert.That(preview.Latest(update => update.Ports).Single().Traffic, Is.Empty);
        Assert.That(Trace(preview).InputsAhead, Is.EqualTo(3));

        preview.Tap(100, 100);
        preview.Wait(200);

        Assert.That(Texts(preview), Is.EqualTo(["Page home", "Press add", "Release", "Press add", "Release"]));
        Assert.That(Trace(preview).InputsAhead, Is.Zero);
    }

    [Test]
    public void A_moment_past_the_end_is_the_end()
    {
        using var preview = new TestSession(Ticking + TestSession.Counter, Tracing);
        preview.Wait(25);

        preview.Session.GoBack(new(long.MaxValue, int.MaxValue));
        preview.Settle();

        Assert.That(Trace(preview).Rows.Last().Moment.Time, Is.EqualTo(20));
    }

    [Test]
    public void An_interrupt_that_repeats_is_one_row()
    {
        using var preview = new TestSession(Ticking.Replace("""RS2, "t" """.Trim(), "count, 1") + TestSession.Counter, Tracing);

        preview.Wait(1000);

        Assert.That(Trace(preview).Rows.Select(row => (row.Text, row.Count)), Is.EqualTo([("Page home", 1L), ("Interrupt tick", 100L)]));
    }

    [Test]
    public void A_flood_of_bytes_loses_no_tap()
    {
        using var preview = new TestSession(Ticking + TestSession.Counter, Tracing);
        preview.Tap(100, 100);

        preview.Wait(10_000);

        Assert.That(Texts(preview), Does.Contain("Press add"));
        Assert.That((Trace(preview).Rows.Count, Trace(preview).Omitted), Is.EqualTo((203, 1800L)));
    }

    [TestCase(Timeline.MostInputs + 10, 1)]
    [TestCase((Timeline.MostBytes / 4096) + 10, 4096)]
    public void Past_its_limit_the_timeline_stops_growing_and_the_program_runs_on(int sends, int length)
    {
        using var preview = new TestSession(Host + TestSession.Counter, Tracing);
        var line = new string('x', length - 1) + "\r";
        for (var sent = 0; sent < sends; sent++)
        {
            preview.Session.Take(new("send", Name: "RS2", Text: line));
        }

        preview.Tap(100, 100);
        Assert.That(preview.Session.LoadedProgram()!.Timeline.Inputs, Has.Count.EqualTo(sends - 10));
        Assert.That(Trace(preview).Limit, Does.Contain("more inputs"));

        GoBackTo(preview, "Page home");
        Assert.That((preview.Latest(update => update.Refusal), preview.ValueOf("count")), Is.EqualTo((Trace(preview).Limit, "1")));

        preview.Replace("count, 1,", "count, 5,");
        preview.Tap(100, 100);
        Assert.That(preview.Latest(update => update.Refusal), Does.Contain("started afresh"));
        Assert.That((preview.ValueOf("count"), Trace(preview).Limit), Is.EqualTo(("5", (string?)null)));
    }

    private static TraceSection Trace(TestSession preview) => preview.Latest(update => update.Trace);

    private static IEnumerable<string> Texts(TestSession preview) => Trace(preview).Rows.Select(row => row.Text);

    private static void GoBackTo(TestSession preview, string text)
    {
        preview.Session.GoBack(Trace(preview).Rows.First(row => row.Text == text).Moment);
        preview.Settle();
    }
}
