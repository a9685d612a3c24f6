using System.Net;
using System.Net.Sockets;
using System.Text;
using Itex.Preview.Debugging;

namespace Itex.Preview.Tests.Debugging;

/// <summary>The debugger together with the preview's screen, ports, controls and edits.</summary>
public class PreviewTests
{
    private const string Calls = MovementTests.Calls;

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

    [Test]
    public async Task Closing_the_preview_does_not_end_the_session()
    {
        using var debugger = await TestDebugger.StoppedAtAsync(Calls, "LOAD(a, 1)");

        debugger.Host.Close();

        Assert.That(await debugger.MoveAsync(Movement.StepOver), Is.EqualTo("RUN(fnInner);"));
        debugger.Host.Open(new(debugger.File));
        Assert.That((await debugger.ShownAsync(update => update.Status)).Held);
    }

    [Test]
    public async Task A_second_session_ends_the_first()
    {
        using var debugger = await TestDebugger.StoppedAtAsync(Calls, "LOAD(a, 1)");
        using var second = DebugSession.InPreview(debugger.Host, _ => { });

        await second.LaunchAsync(new(debugger.File));
        await second.StartAsync();

        debugger.Next<EndedEvent>();
        Assert.That(debugger.Session.StackAsync, Throws.TypeOf<DebugException>().With.Message.Contains("has ended"));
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
        using var debugger = await TestDebugger.StoppedAtAsync(Calls, "LOAD(a, 1)");
        await debugger.MoveAsync(Movement.StepOver);

        await debugger.InputAsync(new("restart"));

        debugger.Next<ContinuedEvent>();
        Assert.That(await debugger.NextStopAsync(StopReason.Breakpoint), Is.EqualTo("LOAD(a, 1);"));
        Assert.That(await debugger.ValueAsync("a"), Is.EqualTo("0"));
    }

    [Test]
    public async Task Starting_afresh_from_the_preview_stops_in_start_up_again()
    {
        using var debugger = await TestDebugger.StoppedAtAsync(Calls, "LOAD(a, 1)");
        await debugger.ContinueAsync();

        debugger.Host.Post(session => session.StartAfresh());

        Assert.That(await debugger.NextStopAsync(StopReason.Breakpoint), Is.EqualTo("LOAD(a, 1);"));
    }

    [Test]
    public async Task A_row_of_the_trace_stops_the_program_at_its_moment()
    {
        using var debugger = new TestDebugger(Sender);
        await debugger.StartAsync();
        await debugger.TapAsync();
        await debugger.TapAsync();

        debugger.Host.Post(session => session.GoTo(new(0, Inputs: 2)));

        await debugger.NextStopAsync(StopReason.Pause);
        Assert.That(await debugger.ValueAsync("count"), Is.EqualTo("1"));
        Assert.That(await debugger.MoveAsync(Movement.StepBack), Is.EqualTo("SHOW(home);"));
        Assert.That((await debugger.Session.StackAsync())[^1].Name, Is.EqualTo("key add"));
    }

    [Test]
    public async Task An_edit_at_a_stop_keeps_the_state_and_the_new_code_can_be_searched()
    {
        using var debugger = new TestDebugger(Sender);
        debugger.Host.Post(session => session.ChangeView(TestSession.Paused with { KeepState = true }));
        await debugger.StartAsync();
        await debugger.Session.RunInConsoleAsync("LOAD(count, 10)");
        await debugger.TapAsync();
        await debugger.Session.SetLineBreakpointsAsync(debugger.File, [debugger.OnLine("LOAD(RS2")]);
        await debugger.TapAsync();
        debugger.Next<StoppedEvent>();

        await debugger.ReplaceAsync("count, 1, ", "count, 5, ");

        debugger.Next<ContinuedEvent>();
        Assert.That(await debugger.ValueAsync("count"), Is.EqualTo("20"));
        await debugger.Session.PauseAsync();
        debugger.Next<StoppedEvent>();
        await debugger.MoveAsync(Movement.ReverseContinue, StopReason.Breakpoint);
        await debugger.MoveAsync(Movement.ReverseContinue, StopReason.Breakpoint);
        Assert.That(await debugger.ValueAsync("count"), Is.EqualTo("15"));
    }

    [Test]
    public async Task A_page_cannot_be_chosen_at_a_stop()
    {
        using var debugger = await TestDebugger.StoppedAtAsync(TestSession.Counter + "\nLOAD(count, 1);", "LOAD(count");

        await debugger.InputAsync(new("showPage", Name: "other"));

        Assert.That(await debugger.ShownAsync(update => update.Refusal), Does.StartWith("The debugger has stopped the program."));
        Assert.That((await debugger.ShownAsync(update => update.Frame)).Page, Is.EqualTo("home"));
    }

    [Test]
    public async Task The_program_runs_on_in_the_preview_after_the_session()
    {
        using var debugger = await TestDebugger.StoppedAtAsync(Sender, "PAGE(home");

        debugger.Session.Dispose();
        await debugger.TapAsync();

        Assert.That((await debugger.ShownAsync(update => update.Variables)).Rows.Single().Value, Is.EqualTo("1"));
        Assert.That((await debugger.ShownAsync(update => update.Status)).Held, Is.False);
    }
}
