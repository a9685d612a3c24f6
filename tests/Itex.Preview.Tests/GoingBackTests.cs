using System.Net;
using System.Net.Sockets;
using System.Text;
using Itex.Runtime.Timelines;

namespace Itex.Preview.Tests;

public class GoingBackTests
{
    private static readonly TimeSpan HangGuard = TimeSpan.FromSeconds(60);

    private static readonly string Sender =
        TestSession.Counter.Replace("count);;", """count);; LOAD(RS2, count, "\\0D");""", StringComparison.Ordinal);

    [Test]
    public void The_screen_the_variables_and_the_serial_log_go_back()
    {
        using var preview = new TestSession(Sender);
        preview.Tap(100, 100);
        var afterOneTap = preview.Frame;
        preview.Tap(100, 100);
        preview.Tap(200, 100);

        GoTo(preview, new(0, Inputs: 2));

        Assert.That(preview.Frame, Is.EqualTo(afterOneTap));
        Assert.That(preview.ValueOf("count"), Is.EqualTo("1"));
        Assert.That(SentLines(preview), Is.EqualTo([@"1\\0D"]));
    }

    [Test]
    public void A_page_jump_is_on_the_timeline()
    {
        using var preview = new TestSession(Sender);
        preview.Input(new("showPage", Name: "other"));

        GoTo(preview, new(0, Inputs: 0));
        Assert.That(preview.Frame.Page, Is.EqualTo("home"));

        GoTo(preview, new(0));
        Assert.That(preview.Frame.Page, Is.EqualTo("other"));
    }

    [Test]
    public void A_new_input_starts_a_new_future()
    {
        using var preview = new TestSession(Sender);
        preview.Tap(100, 100);
        preview.Tap(200, 100);
        GoTo(preview, new(0, Inputs: 2));

        preview.Tap(100, 100);
        GoTo(preview, new(0));

        Assert.That((preview.Frame.Page, preview.ValueOf("count")), Is.EqualTo(("home", "2")));
    }

    [Test]
    public void A_key_whose_release_is_forgotten_does_not_stay_down()
    {
        using var preview = new TestSession("""
            VAR(lifts, 0, U8); VAR(other, 0, U8); STYLE(lift, Key) { type = touch; action = U; }
            PAGE(home, black) { POSN(100, 100); KEY(k, [CALC(lifts, lifts, 1, "+");], 40, 40, lift); } SHOW(home);
            """);
        preview.Tap(100, 100);
        GoTo(preview, new(0, Inputs: 1));
        Assert.That(preview.ValueOf("lifts"), Is.EqualTo("0"));

        preview.Input(new("set", Name: "other", Text: "1"));

        Assert.That(preview.ValueOf("lifts"), Is.EqualTo("1"));
    }

    [Test]
    public void A_replay_goes_past_an_error_that_a_restart_ended()
    {
        using var preview = new TestSession(Sender.Replace("SHOW(other);", """CALC(count, 1, 0, "/");""", StringComparison.Ordinal));
        preview.Tap(200, 100);
        preview.Input(new("restart"));
        preview.Tap(100, 100);

        GoTo(preview, new(0));

        Assert.That((preview.Status.Problem, preview.ValueOf("count")), Is.EqualTo(((object?)null, "1")));
    }

    [Test]
    public async Task A_host_gets_no_byte_twice_but_gets_those_of_a_new_future()
    {
        using var preview = new TestSession(Sender);
        preview.Session.Attach(new("RS2", "tcp:0"));
        preview.Settle();
        using var host = new TcpClient();
        await host.ConnectAsync(IPEndPoint.Parse(preview.Latest(update => update.Ports).Single().Attached!));
        preview.Tap(100, 100);
        preview.Tap(100, 100);
        preview.Tap(100, 100);

        GoTo(preview, new(0, Inputs: 2));
        preview.Session.ChangeView(TestSession.Paused with { Paused = false });
        preview.WorkUntil(() => preview.ValueOf("count") == "3");
        preview.Session.ChangeView(TestSession.Paused);
        GoTo(preview, new(0, Inputs: 2));
        preview.Tap(100, 100);
        preview.Input(new("set", Name: "count", Text: "8"));
        preview.Tap(100, 100);

        var received = new byte[10];
        await host.GetStream().ReadExactlyAsync(received).AsTask().WaitAsync(HangGuard);
        Assert.That(Encoding.ASCII.GetString(received), Is.EqualTo("1\r2\r3\r2\r9\r"));
    }

    [Test]
    public void A_recording_goes_back_with_the_program()
    {
        using var preview = new TestSession(Sender);
        preview.Session.Record(new(Start: true));
        preview.Tap(100, 100);
        preview.Tap(200, 100);

        GoTo(preview, new(0, Inputs: 2));

        Assert.That(preview.Status.Recording, Is.True);
        Assert.That(preview.Session.Record(new(Start: false)).Scenario, Does.Contain("\"add\"").And.Not.Contain("\"next\""));
    }

    private static void GoTo(TestSession preview, Moment moment)
    {
        preview.Session.GoTo(moment);
        preview.Settle();
    }

    private static IEnumerable<string> SentLines(TestSession preview) =>
        preview.Latest(update => update.Ports).Single().Traffic.Select(line => line.Text);
}
