using Itex.Preview.Debugging;

namespace Itex.Preview.Tests.Debugging;

public class BreakpointTests
{
    private const string Add = """CALC(count, count, 1, "+");""";

    private const string Looping = """
        VAR(n, 0, U8); VAR(list, 0, U8, 4); VAR(aim > "n", PTR);
        // Only a comment.
        LOOP(six, 6)
        {
            CALC(n, n, 1, "+");
        }
        LOAD(aim, 40);
        LOAD(list.1, 7);
        LOAD(list.2,
            8);
        """;

    [Test]
    public async Task A_tap_stops_in_its_handler_and_the_stack_starts_with_the_key()
    {
        using var debugger = new TestDebugger(TestSession.Counter);
        await debugger.StartAsync(debugger.OnLine("FUNC(fnAdd)"));
        Assert.That(debugger.HasNoNewEvent);

        await debugger.TapAsync();

        Assert.That(await debugger.NextStopAsync(StopReason.Breakpoint), Is.EqualTo(Add));
        var stack = await debugger.Session.StackAsync();
        Assert.That(stack.Select(frame => (frame.Name, frame.IsCause)), Is.EqualTo([("function fnAdd", false), ("key add", true)]));
        Assert.That(await debugger.ValueAsync("count"), Is.EqualTo("0"));
        await debugger.ContinueAsync();
        Assert.That(await debugger.ValueAsync("count"), Is.EqualTo("1"));
    }

    [Test]
    public async Task A_column_picks_a_command_in_a_page_body_or_an_inline_block()
    {
        using var debugger = new TestDebugger(TestSession.Counter);
        await debugger.StartAsync(debugger.OnCommand("TEXT(shown, count, label)"), debugger.OnCommand("SHOW(other)"));

        Assert.That(await debugger.NextStopAsync(StopReason.Breakpoint), Is.EqualTo("TEXT(shown, count, label);"));
        Assert.That((await debugger.Session.StackAsync()).Select(frame => frame.Name), Is.EqualTo(["page home", "start-up"]));
        await debugger.ContinueAsync();
        await debugger.TapAsync(200, 100);
        Assert.That(await debugger.NextStopAsync(StopReason.Breakpoint), Is.EqualTo("SHOW(other);"));
    }

    [Test]
    public async Task A_line_with_a_key_stops_at_its_first_command_and_in_its_handler()
    {
        using var debugger = new TestDebugger(TestSession.Counter);
        await debugger.StartAsync(debugger.OnLine("KEY(next"));

        Assert.That(await debugger.NextStopAsync(StopReason.Breakpoint), Is.EqualTo("POSN(200, 100);"));
        await debugger.ContinueAsync();
        await debugger.TapAsync(200, 100);
        Assert.That(await debugger.NextStopAsync(StopReason.Breakpoint), Is.EqualTo("SHOW(other);"));
    }

    [TestCase("n > 3", null, "4 5")]
    [TestCase(null, "3", "2")]
    [TestCase(null, "%2", "1 3 5")]
    [TestCase(null, ">=5", "4 5")]
    [TestCase("n & 1", "2", "3")]
    public async Task A_condition_and_a_hit_count_choose_the_stops(string? condition, string? hitCount, string expected)
    {
        using var debugger = new TestDebugger(Looping);
        await debugger.StartAsync(debugger.OnLine("CALC(n", new(condition, hitCount)));

        var values = new List<string>();
        while (!debugger.HasNoNewEvent)
        {
            debugger.Next<StoppedEvent>();
            values.Add(await debugger.ValueAsync("n"));
            await debugger.ContinueAsync();
        }

        Assert.That(string.Join(' ', values), Is.EqualTo(expected));
    }

    [Test]
    public async Task A_log_message_is_written_in_place_of_a_stop()
    {
        using var debugger = new TestDebugger(Looping);
        await debugger.StartAsync(debugger.OnLine("CALC(n", new("n < 2", LogMessage: "n is {n}, {list.9}")));

        const string Outside = "<The index 9 is outside 'list', which runs from 0 to 3.>";
        Assert.That(debugger.Output, Is.EqualTo([$"n is 0, {Outside}", $"n is 1, {Outside}"]));
        Assert.That(debugger.HasNoNewEvent);
    }

    [TestCase("// Only", null, null, "There is no command on this line")]
    [TestCase("}\nLOAD(aim", null, null, "There is no command on this line")]
    [TestCase("CALC(n", "n >", null, "'n >' is not a name, a value or a condition")]
    [TestCase("CALC(n", "n?x);LOAD(n,1);IF(n", null, "is not a name, a value or a condition")]
    [TestCase("CALC(n", "m > 1", null, "The condition uses 'm', which the program does not define")]
    [TestCase("CALC(n", null, "often", "'often' is not a hit count")]
    [TestCase("CALC(n", null, "%0", "'%0' is not a hit count")]
    public async Task A_breakpoint_that_cannot_work_says_why(string line, string? condition, string? hitCount, string expected)
    {
        using var debugger = new TestDebugger(Looping);
        await debugger.Session.LaunchAsync(new(debugger.File));

        var states = await debugger.Session.SetLineBreakpointsAsync(debugger.File, [debugger.OnLine(line, new(condition, hitCount))]);

        Assert.That(states.Single().Problem, Does.Contain(expected));
    }

    [Test]
    public async Task A_condition_that_fails_as_it_runs_stops_and_says_why()
    {
        using var debugger = new TestDebugger(Looping);
        await debugger.StartAsync(debugger.OnLine("CALC(n", new("list.n > 0")));

        Assert.That(debugger.Next<StoppedEvent>().Description, Does.Contain("cannot be tested. The index 4 is outside 'list'"));
    }

    [Test]
    public async Task A_later_line_of_a_command_stands_for_the_command()
    {
        using var debugger = new TestDebugger(Looping);
        await debugger.StartAsync(debugger.OnLine("    8);"));

        Assert.That(await debugger.NextStopAsync(StopReason.Breakpoint), Does.StartWith("LOAD(list.2,"));
    }

    [Test]
    public async Task A_function_breakpoint_stops_at_the_first_command()
    {
        using var debugger = new TestDebugger(TestSession.Counter + "FUNC(fnEmpty) { }");
        await debugger.StartAsync();

        var states = await debugger.Session.SetFunctionBreakpointsAsync([new("fnAdd"), new("count"), new("fnEmpty")]);
        await debugger.TapAsync();

        Assert.That(
            states.Select(state => state.Problem),
            Is.EqualTo([null, "The program has no function 'count'.", "The function 'fnEmpty' has no command to stop at."]));
        Assert.That(await debugger.NextStopAsync(StopReason.FunctionBreakpoint), Is.EqualTo(Add));
    }

    [Test]
    public async Task A_write_stops_also_through_a_pointer_and_only_for_its_own_element()
    {
        using var debugger = new TestDebugger(Looping);
        await debugger.Session.SetDataBreakpointsAsync([new("n", new("n > 6")), new("list.2")]);
        await debugger.StartAsync();

        Assert.That(debugger.Next<StoppedEvent>().Description, Is.EqualTo("This command has set 'n' to 40."));
        Assert.That(await debugger.CommandAsync(), Is.EqualTo("LOAD(aim, 40);"));
        Assert.That(await debugger.MoveAsync(Movement.Continue, StopReason.DataBreakpoint), Does.StartWith("LOAD(list.2"));
    }

    [TestCase(true)]
    [TestCase(false)]
    public async Task A_run_time_error_stops_unless_that_is_turned_off(bool stops)
    {
        using var debugger = new TestDebugger("""VAR(n, 0, U8); CALC(n, 1, n, "/");""", hasPreview: false);
        await debugger.Session.SetStopOnErrorAsync(stops);
        await debugger.StartAsync();

        if (stops)
        {
            Assert.That(await debugger.NextStopAsync(StopReason.Error), Does.StartWith("CALC"));
            Assert.That((await debugger.Session.ErrorAsync())!.Message, Does.Contain("zero"));
            await debugger.ContinueAsync();
        }

        Assert.That(debugger.Next<EndedEvent>().ExitCode, Is.EqualTo(1));
        Assert.That(debugger.Output.Single(), Does.StartWith("TU480A.mnu:2: "));
    }

    [Test]
    public async Task A_breakpoint_follows_its_line_through_an_edit()
    {
        using var debugger = new TestDebugger(TestSession.Counter);
        await debugger.StartAsync(debugger.OnLine("FUNC(fnAdd)"));
        await debugger.TapAsync();
        debugger.Next<StoppedEvent>();

        await debugger.ReplaceAsync("VAR(count, 0, U8);", "VAR(count, 0, U8);\nVAR(spare, 0, U8);\n");
        debugger.Next<ContinuedEvent>();
        await debugger.TapAsync();

        Assert.That(await debugger.NextStopAsync(StopReason.Breakpoint), Is.EqualTo(Add));
        Assert.That(await debugger.ValueAsync("spare"), Is.EqualTo("0"));
    }

    [Test]
    public async Task Setting_another_breakpoint_keeps_the_hits_of_the_first()
    {
        using var debugger = new TestDebugger(TestSession.Counter);
        var second = debugger.OnLine("FUNC(fnAdd)", new(HitCount: "2"));
        await debugger.StartAsync(second);
        await debugger.TapAsync();

        await debugger.Session.SetLineBreakpointsAsync(debugger.File, [second, debugger.OnCommand("SHOW(other)")]);
        await debugger.TapAsync();

        Assert.That(await debugger.NextStopAsync(StopReason.Breakpoint), Is.EqualTo(Add));
    }
}
