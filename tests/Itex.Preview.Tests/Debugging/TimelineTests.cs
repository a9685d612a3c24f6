using Itex.Preview.Debugging;

namespace Itex.Preview.Tests.Debugging;

public class TimelineTests
{
    [Test]
    public async Task An_edit_keeps_the_state_and_only_a_new_tap_hits_a_breakpoint()
    {
        using var debugger = new TestDebugger(TestSession.Counter);
        debugger.Host.Post(session => session.ChangeView(TestSession.Paused with { KeepState = true }));
        await debugger.StartAsync();
        await debugger.TapAsync();
        await debugger.TapAsync();
        await debugger.Session.SetLineBreakpointsAsync(debugger.File, [debugger.OnCommand("CALC(count")]);

        await debugger.ReplaceAsync("count, 1,", "count, 5,");
        Assert.That((await debugger.ValueAsync("count"), debugger.HasNoNewEvent), Is.EqualTo(("10", true)));

        await debugger.TapAsync();
        Assert.That(await debugger.NextStopAsync(StopReason.Breakpoint), Does.StartWith("CALC(count, count, 5"));
    }

    [Test]
    public async Task A_row_of_the_trace_stops_the_debugger_there()
    {
        using var debugger = new TestDebugger(TestSession.Counter);
        debugger.Host.Post(session => session.ChangeView(TestSession.Paused with { Trace = true }));
        await debugger.StartAsync();
        await debugger.TapAsync();
        await debugger.TapAsync();
        var firstRelease = (await debugger.ShownAsync(update => update.Trace)).Rows.First(row => row.Text == "Release");

        debugger.Host.Post(session => session.GoBack(firstRelease.Moment));

        debugger.Next<StoppedEvent>();
        Assert.That(await debugger.ValueAsync("count"), Is.EqualTo("1"));
    }

    [Test]
    public async Task A_row_of_the_trace_ends_the_stop_at_an_error_before_it_makes_a_new_one()
    {
        using var debugger = new TestDebugger("""
            VAR(n, 0, U8);
            PAGE(home, black) { POSN(100, 100); KEY(fail, [CALC(n, 8, n, "/");], 40, 40, TOUCH); }
            SHOW(home);
            """);
        await debugger.StartAsync();
        await debugger.TapAsync();
        await debugger.NextStopAsync(StopReason.Error);

        debugger.Host.Post(session => session.GoBack(new(0, Inputs: 0)));

        debugger.Next<ContinuedEvent>();
        await debugger.NextStopAsync(StopReason.Pause);
    }
}
