using System.Net;
using System.Net.Sockets;
using System.Text;
using Itex.Preview.Debugging;

namespace Itex.Preview.Tests.Debugging;

public class MovementTests
{
    private const string Calls = """
        VAR(a, 0, U8); VAR(ticks, 0, U8);
        FUNC(fnInner) { LOAD(a, 2); WAIT(50); LOAD(a, 3); }
        INT(tick, TIMER0, [CALC(ticks, ticks, 1, "+");]); LOAD(TIMER0, 20, 2);
        LOAD(a, 1);
        RUN(fnInner);
        LOAD(a, 4);
        """;

    private const string Sender = """
        VAR(count, 0, U8);
        FUNC(fnAdd)
        {
            CALC(count, count, 1, "+");
            LOAD(RS2, count, "\\0D");
            TEXT(shown, count);
            SHOW(home);
        }
        PAGE(home, black) { POSN(10, 10); TEXT(shown, count, label); POSN(100, 100); KEY(add, fnAdd, 40, 40, TOUCH); }
        SHOW(home);
        """;

    [Test]
    public async Task A_step_over_passes_a_call_and_the_work_done_while_it_waits()
    {
        using var debugger = await StoppedAtAsync(Calls, "RUN(fnInner)");

        Assert.That(await debugger.MoveAsync(Movement.StepOver), Is.EqualTo("LOAD(a, 4);"));
        Assert.That((await debugger.ValueAsync("ticks"), await debugger.ValueAsync("CNTRUN")), Is.EqualTo(("2", "50")));

        Assert.That(await debugger.MoveAsync(Movement.StepBack), Is.EqualTo("RUN(fnInner);"));
        Assert.That((await debugger.ValueAsync("ticks"), await debugger.ValueAsync("CNTRUN")), Is.EqualTo(("0", "0")));
    }

    [Test]
    public async Task A_step_in_goes_to_whatever_runs_next_and_a_step_out_to_the_caller()
    {
        using var debugger = await StoppedAtAsync(Calls, "RUN(fnInner)");

        Assert.That(await debugger.MoveAsync(Movement.StepIn), Is.EqualTo("LOAD(a, 2);"));
        Assert.That(await debugger.MoveAsync(Movement.StepIn), Is.EqualTo("WAIT(50);"));
        Assert.That(await debugger.MoveAsync(Movement.StepIn), Does.StartWith("CALC(ticks"));
        Assert.That((await debugger.Session.StackAsync()).Single().Name, Is.EqualTo("interrupt tick"));
        await debugger.MoveAsync(Movement.StepBack);
        Assert.That(await debugger.MoveAsync(Movement.StepOut), Is.EqualTo("LOAD(a, 4);"));
        Assert.That(await debugger.MoveAsync(Movement.StepOver), Is.EqualTo("waiting for an input or a timer"));
        Assert.That(await debugger.ValueAsync("a"), Is.EqualTo("4"));
    }

    [Test]
    public async Task A_step_back_with_no_step_to_undo_goes_to_the_command_that_ran_last()
    {
        using var debugger = await StoppedAtAsync(Calls, "LOAD(a, 1)");

        Assert.That(await debugger.MoveAsync(Movement.StepBack), Is.EqualTo("LOAD(TIMER0, 20, 2);"));
        Assert.That(await debugger.MoveAsync(Movement.StepBack), Does.StartWith("INT(tick"));
        Assert.That(await debugger.MoveAsync(Movement.ReverseContinue, StopReason.Entry), Does.StartWith("STYLE(black"));
        Assert.That(await debugger.MoveAsync(Movement.StepBack, StopReason.Entry), Does.StartWith("STYLE(black"));
        Assert.That(await debugger.MoveAsync(Movement.Continue, StopReason.Breakpoint), Is.EqualTo("LOAD(a, 1);"));
    }

    [Test]
    public async Task A_pause_stops_at_the_next_command_and_time_then_stands_still()
    {
        using var debugger = new TestDebugger("""
            VAR(n, 0, U32); PAGE(home, black) { LOOP(poll, FOREVER) { WAIT(5); } } SHOW(home);
            """);
        await debugger.StartAsync();
        debugger.Host.Post(session => session.ChangeView(new() { Speed = 1000 }));

        await debugger.Session.PauseAsync();

        Assert.That(await debugger.NextStopAsync(StopReason.Pause), Is.EqualTo("WAIT(5);"));
        Assert.That((await debugger.Session.StackAsync()).Single().Name, Is.EqualTo("loop poll"));
        var before = await debugger.ValueAsync("CNTRUN");
        await Task.Delay(50);
        await debugger.TapAsync();
        Assert.That(await debugger.ValueAsync("CNTRUN"), Is.EqualTo(before));
    }

    [Test]
    public async Task The_screen_waits_for_the_redraw_and_goes_back_with_the_serial_log()
    {
        using var debugger = new TestDebugger(Sender);
        await debugger.StartAsync(debugger.OnLine("LOAD(RS2"));
        var first = (await debugger.ShownAsync(update => update.Frame)).Png;
        await debugger.TapAsync();
        debugger.Next<StoppedEvent>();
        Assert.That(await debugger.ShownAsync(update => update.Status), Has.Property("Held").True.And.Property("RedrawPending").False);

        await debugger.MoveAsync(Movement.StepOver);
        await debugger.MoveAsync(Movement.StepOver);
        Assert.That((await debugger.ShownAsync(update => update.Status)).RedrawPending);
        Assert.That((await debugger.ShownAsync(update => update.Frame)).Png, Is.EqualTo(first));

        await debugger.MoveAsync(Movement.StepOver);
        Assert.That((await debugger.ShownAsync(update => update.Status)).RedrawPending, Is.False);
        Assert.That((await debugger.ShownAsync(update => update.Frame)).Png, Is.Not.EqualTo(first));
        Assert.That((await debugger.ShownAsync(update => update.Ports)).Single().Traffic, Has.Count.EqualTo(1));

        await debugger.MoveAsync(Movement.ReverseContinue, StopReason.Breakpoint);
        Assert.That((await debugger.ShownAsync(update => update.Frame)).Png, Is.EqualTo(first));
        Assert.That((await debugger.ShownAsync(update => update.Ports)).Single().Traffic, Is.Empty);
    }

    [TestCase("""CALC(result, total, count, "/");""", "LOAD(count, 0);")]
    [TestCase("LOAD(result, list.total);", "LOAD(aim, 9);")]
    [TestCase("LOAD(result, lost);", """LOAD(lost > "nowhere");""")]
    public async Task From_a_run_time_error_one_command_finds_the_write_that_caused_it(string failing, string cause)
    {
        using var debugger = new TestDebugger($"""
            VAR(count, 2, U8); VAR(total, 0, U8); VAR(result, 0, U8); VAR(list, 0, U8, 4); VAR(aim > "total", PTR); VAR(lost > "", PTR);
            LOAD(count, 0); LOAD(lost > "nowhere"); LOAD(aim, 9); LOAD(result, 1);
            {failing}
            """);
        await debugger.StartAsync();
        Assert.That(await debugger.NextStopAsync(StopReason.Error), Is.EqualTo(failing));

        Assert.That(await debugger.MoveAsync(Movement.ReverseContinue, StopReason.DataBreakpoint), Is.EqualTo(cause));
        Assert.That(await debugger.MoveAsync(Movement.Continue, StopReason.Error), Is.EqualTo(failing));
        Assert.That(await debugger.MoveAsync(Movement.StepBack), Is.EqualTo(failing));
    }

    [Test]
    public async Task After_going_back_a_continue_does_not_wait_for_the_clock()
    {
        using var debugger = await StoppedAtAsync("VAR(a, 0, U8); WAIT(50000);\nLOAD(a, 1);", "VAR(a");
        await debugger.MoveAsync(Movement.StepOver);
        await debugger.MoveAsync(Movement.StepOver);
        await debugger.MoveAsync(Movement.ReverseContinue, StopReason.Breakpoint);

        await debugger.ContinueAsync();

        Assert.That(await debugger.ValueAsync("a"), Is.EqualTo("1"));
    }

    [Test]
    public async Task No_step_goes_past_a_run_time_error_but_a_new_value_avoids_it()
    {
        using var debugger = new TestDebugger("""VAR(n, 0, U8); CALC(n, 8, n, "/");""");
        await debugger.StartAsync();
        debugger.Next<StoppedEvent>();

        Assert.That(() => debugger.Session.MoveAsync(Movement.StepOver), Throws.TypeOf<DebugException>().With.Message.Contains("Go back"));

        await debugger.MoveAsync(Movement.StepBack);
        await debugger.Session.SetValueAsync(parent: null, "n", "2");
        await debugger.MoveAsync(Movement.StepOver);
        Assert.That(await debugger.ValueAsync("n"), Is.EqualTo("4"));
    }

    [Test]
    public async Task A_command_that_leaves_the_page_takes_the_stop_out_of_its_loop()
    {
        using var debugger = await StoppedAtAsync(
            """
            VAR(n, 0, U8); PAGE(home, black) { LOOP(first, FOREVER) {
                LOAD(n, 1); } }
            PAGE(other, black) { LOOP(second, FOREVER) { LOAD(n, 2); } } SHOW(home);
            """,
            "LOAD(n, 1)");

        await debugger.Session.RunInConsoleAsync("SHOW(other)");

        Assert.That(await debugger.NextStopAsync(StopReason.Pause), Is.EqualTo("LOAD(n, 2);"));
        Assert.That((await debugger.ShownAsync(update => update.Frame)).Page, Is.EqualTo("other"));
    }

    [Test]
    public async Task Closing_the_preview_does_not_end_the_session()
    {
        using var debugger = await StoppedAtAsync(Calls, "LOAD(a, 1)");

        debugger.Host.Close();

        Assert.That(await debugger.MoveAsync(Movement.StepOver), Is.EqualTo("RUN(fnInner);"));
        debugger.Host.Open(new(debugger.File));
        Assert.That((await debugger.ShownAsync(update => update.Status)).Held);
    }

    [Test]
    public async Task A_second_session_ends_the_first()
    {
        using var debugger = await StoppedAtAsync(Calls, "LOAD(a, 1)");
        using var second = DebugSession.InPreview(debugger.Host, _ => { });

        await second.LaunchAsync(new(debugger.File));
        await second.StartAsync();

        debugger.Next<EndedEvent>();
        Assert.That(debugger.Session.StackAsync, Throws.TypeOf<DebugException>().With.Message.Contains("has ended"));
    }

    [Test]
    public async Task From_a_wrong_value_each_reverse_continue_finds_the_write_before()
    {
        using var debugger = await StoppedAtAsync("VAR(a, 0, U8); LOAD(a, 1); LOAD(a, 2); VAR(b, 0, U8);\nLOAD(b, a);", "LOAD(b");
        await debugger.Session.SetDataBreakpointsAsync([new((await debugger.Session.DataTargetAsync(parent: null, "a")).DataId!)]);

        foreach (var write in new[] { "LOAD(a, 2);", "LOAD(a, 1);", "VAR(a, 0, U8);" })
        {
            Assert.That(await debugger.MoveAsync(Movement.ReverseContinue, StopReason.DataBreakpoint), Is.EqualTo(write));
        }
    }

    [Test]
    public async Task Going_back_takes_hits_back()
    {
        using var debugger = new TestDebugger("VAR(n, 0, U8); LOOP(nine, 9) {\nCALC(n, n, 1, \"+\"); }");
        await debugger.StartAsync(debugger.OnLine("CALC", new(HitCount: "%3")));
        debugger.Next<StoppedEvent>();
        await debugger.MoveAsync(Movement.Continue, StopReason.Breakpoint);

        await debugger.MoveAsync(Movement.StepBack);
        await debugger.MoveAsync(Movement.StepBack);
        await debugger.MoveAsync(Movement.Continue, StopReason.Breakpoint);
        Assert.That(await debugger.ValueAsync("n"), Is.EqualTo("5"));

        await debugger.MoveAsync(Movement.ReverseContinue, StopReason.Breakpoint);
        Assert.That(await debugger.ValueAsync("n"), Is.EqualTo("2"));
    }

    [Test]
    public async Task A_host_gets_no_byte_twice_but_gets_those_of_a_new_future()
    {
        using var debugger = new TestDebugger(Sender);
        await debugger.StartAsync(debugger.OnLine("TEXT(shown, count);"));
        await debugger.Host.AskAsync(session => session.Attach(new("RS2", "tcp:0")), whenClosed: new("closed"));
        using var host = new TcpClient();
        await host.ConnectAsync(IPEndPoint.Parse((await debugger.ShownAsync(update => update.Ports)).Single().Attached!));
        await debugger.TapAsync();
        debugger.Next<StoppedEvent>();

        await debugger.MoveAsync(Movement.StepBack);
        await debugger.MoveAsync(Movement.Continue, StopReason.Breakpoint);
        await debugger.MoveAsync(Movement.StepBack);
        await debugger.Session.SetValueAsync(parent: null, "count", "7");
        await debugger.MoveAsync(Movement.Continue, StopReason.Breakpoint);

        var received = new byte[4];
        await host.GetStream().ReadExactlyAsync(received).AsTask().WaitAsync(TimeSpan.FromMinutes(1));
        Assert.That(Encoding.ASCII.GetString(received), Is.EqualTo("1\r7\r"));
    }

    [Test]
    public async Task The_restart_button_runs_a_stopped_program_from_its_start()
    {
        using var debugger = await StoppedAtAsync(Calls, "LOAD(a, 1)");
        await debugger.MoveAsync(Movement.StepOver);

        await debugger.InputAsync(new("restart"));

        Assert.That(await debugger.NextStopAsync(StopReason.Breakpoint), Is.EqualTo("LOAD(a, 1);"));
        Assert.That(await debugger.ValueAsync("a"), Is.EqualTo("0"));
    }

    [Test]
    public async Task The_program_runs_on_in_the_preview_after_the_session()
    {
        using var debugger = await StoppedAtAsync(Sender, "PAGE(home");

        debugger.Session.Dispose();
        await debugger.TapAsync();

        Assert.That((await debugger.ShownAsync(update => update.Variables)).Rows.Single().Value, Is.EqualTo("1"));
        Assert.That((await debugger.ShownAsync(update => update.Status)).Held, Is.False);
    }

    private static async Task<TestDebugger> StoppedAtAsync(string program, string line)
    {
        var debugger = new TestDebugger(program);
        await debugger.StartAsync(debugger.OnLine(line));
        debugger.Next<StoppedEvent>();
        return debugger;
    }
}
