using Itex.Preview.Debugging;

namespace Itex.Preview.Tests.Debugging;

public class MovementTests
{
    public const string Calls = """
        VAR(a, 0, U8); VAR(ticks, 0, U8);
        FUNC(fnInner) { LOAD(a, 2); WAIT(50); LOAD(a, 3); }
        INT(tick, TIMER0, [CALC(ticks, ticks, 1, "+");]); LOAD(TIMER0, 20, 2);
        LOAD(a, 1);
        RUN(fnInner);
        LOAD(a, 4);
        """;

    [Test]
    public async Task A_step_over_passes_a_call_and_the_work_done_while_it_waits()
    {
        using var debugger = await TestDebugger.StoppedAtAsync(Calls, "RUN(fnInner)");

        Assert.That(await debugger.MoveAsync(Movement.StepOver), Is.EqualTo("LOAD(a, 4);"));
        Assert.That((await debugger.ValueAsync("ticks"), await debugger.ValueAsync("CNTRUN")), Is.EqualTo(("2", "50")));

        Assert.That(await debugger.MoveAsync(Movement.StepBack), Is.EqualTo("RUN(fnInner);"));
        Assert.That((await debugger.ValueAsync("ticks"), await debugger.ValueAsync("CNTRUN")), Is.EqualTo(("0", "0")));
    }

    [Test]
    public async Task A_step_in_goes_to_whatever_runs_next_and_a_step_out_to_the_caller()
    {
        using var debugger = await TestDebugger.StoppedAtAsync(Calls, "RUN(fnInner)");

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
        using var debugger = await TestDebugger.StoppedAtAsync(Calls, "LOAD(a, 1)");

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
        using var debugger = await TestDebugger.StoppedAtAsync("VAR(a, 0, U8); WAIT(50000);\nLOAD(a, 1);", "VAR(a");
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
    public async Task Continue_leaves_the_program_stopped_at_a_run_time_error()
    {
        using var debugger = new TestDebugger("""VAR(n, 0, U8); CALC(n, 8, n, "/");""");
        await debugger.StartAsync();
        debugger.Next<StoppedEvent>();

        Assert.That(debugger.ContinueAsync, Throws.TypeOf<DebugException>().With.Message.Contains("Go back, or restart it."));

        await debugger.SettleAsync();
        Assert.That(debugger.HasNoNewEvent);
        Assert.That(await debugger.CommandAsync(), Does.StartWith("CALC"));
    }

    [Test]
    public async Task Continue_passes_a_run_time_error_where_the_module_was_switched_off_and_on()
    {
        using var debugger = new TestDebugger("""
            VAR(n, 0, U8E); CALC(n, n, 1, "+"); IF(n = 1 ? [CALC(n, 8, 0, "/");]);
            LOAD(n, 9);
            """);
        await debugger.StartAsync(debugger.OnLine("LOAD(n, 9)"));
        debugger.Next<StoppedEvent>();
        await debugger.InputAsync(new("restart"));
        debugger.Next<ContinuedEvent>();
        await debugger.NextStopAsync(StopReason.Breakpoint);
        await debugger.MoveAsync(Movement.ReverseContinue, StopReason.Entry);
        await debugger.MoveAsync(Movement.Continue, StopReason.Error);
        debugger.Host.Post(session => session.ChangeView(TestSession.Paused with { Paused = false }));

        await debugger.MoveAsync(Movement.Continue, StopReason.Breakpoint);

        Assert.That(await debugger.ValueAsync("n"), Is.EqualTo("2"));
    }

    [Test]
    public async Task A_run_past_the_limit_of_work_does_not_go_back_and_stays_where_it_is()
    {
        using var debugger = await TestDebugger.StoppedAtAsync(
            "VAR(n, 0, U16);\nLOOP(many, 1000) { CALC(n, n, 1, \"+\"); }\nLOAD(n, 0);", "LOAD(n, 0)");
        debugger.Host.Post(session => session.LoadedProgram()!.Run.StepLimit = 999);

        foreach (var back in new[] { Movement.StepBack, Movement.ReverseContinue })
        {
            Assert.That(() => debugger.Session.MoveAsync(back), Throws.TypeOf<DebugException>().With.Message.Contains("take too long"));
        }

        Assert.That((await debugger.CommandAsync(), await debugger.ValueAsync("n")), Is.EqualTo(("LOAD(n, 0);", "1000")));

        debugger.Host.Post(session => session.LoadedProgram()!.Run.StepLimit = 100_000);
        await debugger.MoveAsync(Movement.StepBack);
        Assert.That(await debugger.ValueAsync("n"), Is.EqualTo("999"));
    }

    [Test]
    public async Task A_command_that_leaves_the_page_takes_the_stop_out_of_its_loop()
    {
        using var debugger = await TestDebugger.StoppedAtAsync(
            """
            VAR(n, 0, U8); PAGE(home, black) { LOOP(first, FOREVER) {
                LOAD(n, 1); } }
            PAGE(other, black) { LOOP(second, FOREVER) { LOAD(n, 2); } } SHOW(home);
            """,
            "LOAD(n, 1)");

        await debugger.Session.RunInConsoleAsync("SHOW(other)");

        debugger.Next<ContinuedEvent>();
        Assert.That(await debugger.NextStopAsync(StopReason.Pause), Is.EqualTo("LOAD(n, 2);"));
        Assert.That((await debugger.ShownAsync(update => update.Frame)).Page, Is.EqualTo("other"));
    }

    [Test]
    public async Task From_a_wrong_value_each_reverse_continue_finds_the_write_before()
    {
        using var debugger = await TestDebugger.StoppedAtAsync("VAR(a, 0, U8); LOAD(a, 1); LOAD(a, 2); VAR(b, 0, U8);\nLOAD(b, a);", "LOAD(b");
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
}
