using Itex.Preview.Messages;

namespace Itex.Preview.Tests;

public sealed class TrafficTests
{
    private const string Greeting = "SETUP(RS2) { rxi = Y; } LOAD(RS2, \"hi\"); PAGE(p, black) { } SHOW(p);";

    [TestCase("SETUP(RS2) { rxi = Y; }", "to abcdef")]
    [TestCase("SETUP(RS2) { baud = 9600; }", "lost abcdef")]
    [TestCase("SETUP(RS2) { rxi = Y; rxb = 4; }", "to abcd|lost ef")]
    [TestCase("SETUP(RS2) { rxi = Y; } SHOW(nothing);", "lost abcdef")]
    public void Bytes_that_the_program_cannot_read_are_marked(string program, string expected)
    {
        using var preview = new TestSession(program);
        Send(preview, "abcdef");
        Assert.That(Log(preview), Is.EqualTo(expected));
    }

    [Test]
    public void Only_the_bytes_that_came_while_the_port_was_off_are_marked()
    {
        using var preview = new TestSession("""
            SETUP(RS2) { rxi = N; }
            PAGE(p, black) { POSN(50, 50); KEY(on, [LOAD(RS2.rxi, "Y"); LOAD(RS2, "on");], 40, 40, TOUCH); } SHOW(p);
            """);
        Send(preview, "early");
        preview.Tap(50, 50);
        Send(preview, "late");
        Assert.That(Log(preview), Is.EqualTo("lost early|from on|to late"));
    }

    [Test]
    public void A_restart_is_marked_once_whatever_caused_it()
    {
        using var preview = new TestSession(
            "LOAD(RS2, \"hi\"); PAGE(p, black) { POSN(50, 50); KEY(k, [RESET(SYSTEM);], 40, 40, TOUCH); } SHOW(p);");
        preview.Input(new("restart"));
        preview.Tap(50, 50);
        preview.Replace("LOAD(RS2, \"hi\");", "SETUP(RS2) { }");
        preview.Input(new("restart"));
        Assert.That(Log(preview), Is.EqualTo("from hi|restart|from hi|restart|from hi|restart"));
    }

    [Test]
    public void Clear_empties_the_log_and_a_replay_does_not_fill_it_again()
    {
        using var preview = new TestSession(Greeting);
        Send(preview, "old");
        preview.Session.ClearTraffic(new("RS2"));
        preview.Settle();
        Assert.That(Log(preview), Is.Empty);

        Send(preview, "new");
        preview.Session.GoTo(new(0));
        preview.Settle();
        Assert.That(Log(preview), Is.EqualTo("to new"));
    }

    [Test]
    public void An_edit_that_keeps_the_state_is_no_restart_and_leaves_the_log_cleared()
    {
        using var preview = new TestSession(Greeting, TestSession.Paused with { KeepState = true });
        Send(preview, "old");
        preview.Session.ClearTraffic(new("RS2"));
        Send(preview, "new");
        preview.Replace("rxi = Y", "rxi = N");
        preview.WorkUntil(() => Log(preview) != "to new");
        Assert.That(Log(preview), Is.EqualTo("lost new"));
    }

    private static void Send(TestSession preview, string text) => preview.Input(new("send", Name: "RS2", Text: text));

    private static string Log(TestSession preview)
    {
        var port = preview.Latest(update => update.Ports).Single();
        var restarts = port.Restarts.Select(id => (Id: id, Text: "restart"));
        var lines = port.Traffic.Select(line => (line.Id, Text: $"{KindOf(line)} {line.Text}"));
        return string.Join('|', restarts.Concat(lines).OrderBy(entry => entry.Id).Select(entry => entry.Text));
    }

    private static string KindOf(TrafficLine line) => line switch
    {
        { Sent: true } => "from",
        { Lost: true } => "lost",
        _ => "to",
    };
}
