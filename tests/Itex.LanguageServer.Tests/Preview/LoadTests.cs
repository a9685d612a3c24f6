namespace Itex.LanguageServer.Tests.Preview;

/// <summary>A busy program must cost the editor little, and a hidden one nothing.</summary>
public sealed class LoadTests : PreviewTestBase
{
    private const string Flood = """
        VAR(n, 0, U32);
        PAGE(home, black)
        {
            TEXT(shown, n, label);
            LOOP(spin, FOREVER) { CALC(n, n, 1, "+"); LOAD(RS2, "line ", n, "\\0D"); TEXT(shown, n);; }
        }
        SHOW(home);
        """;

    [Test]
    public async Task Only_one_update_is_in_flight()
    {
        using var preview = await OpenAsync(Flood);
        var held = await preview.NextAsync(acknowledge: false);

        preview.Replace("home, black", "home, blue");
        await preview.SettleAsync();
        Assert.That(preview.Unread, Is.Zero);

        preview.Notify("ack", new { sequence = (long)held["sequence"]! });
        await preview.NextAsync();
        Assert.That(preview.Pixel(400, 200), Is.EqualTo(Blue), "The next frame is the latest, not the next in a queue.");
    }

    [Test]
    public async Task A_flooded_log_is_bounded()
    {
        using var preview = await OpenAsync(Flood, new { speed = 10 });

        await preview.UntilAsync(() => (long?)preview.Port("RS2")?["dropped"] > 10_000);

        Assert.That(preview.Port("RS2")!["traffic"]!.AsArray(), Has.Count.EqualTo(200));
    }

    [Test]
    public async Task A_start_up_that_never_yields_holds_up_neither_requests_nor_the_next_edit()
    {
        const string Spin = "LOOP(a, 65000) { LOOP(b, 65000) { LOOP(c, 65000) { LOAD(count, 1); } } }";
        using var preview = await OpenAsync(Counter);

        preview.Replace("SHOW(home);", $"{Spin} SHOW(home);");
        await preview.SettleAsync();
        Assert.That(await Server.RequestAsync("itex/projectInfo", preview.Opened), Is.Not.Null);
        preview.Replace(Spin, "");
        preview.Replace("home, black", "home, blue");

        await preview.UntilAsync(() => preview.Pixel(400, 200) == Blue);
    }

    [Test]
    public async Task A_hidden_preview_sends_nothing_and_catches_up_when_shown()
    {
        using var preview = await OpenAsync(Flood);
        preview.Notify("view", new { visible = false });
        await preview.SettleAsync();
        while (preview.Unread > 0)
        {
            await preview.NextAsync();
        }

        preview.Replace("home, black", "home, blue");
        await preview.SettleAsync();
        Assert.That(preview.Unread, Is.Zero);

        preview.Notify("view", new { visible = true });
        await preview.UntilAsync(() => preview.Pixel(400, 200) == Blue);
    }

    [TestCase(Flood, false)]
    [TestCase(Counter, true)]
    [Platform("Linux", Reason = "It reads a thread's wake-ups from /proc.")]
    public async Task The_thread_of_a_hidden_or_idle_preview_stops_waking(string program, bool visible)
    {
        using var preview = await OpenAsync(program, new { paused = false });
        await preview.UntilAsync(() => preview.Shown["controls"] is not null);
        preview.Notify("view", new { visible });
        await preview.SettleAsync();
        var status = Directory.GetDirectories($"/proc/{Server.Process.Id}/task").Select(task => $"{task}/status").Single(IsPreviewThread);
        string Switches() => File.ReadLines(status).Single(line => line.StartsWith("voluntary_ctxt_switches", StringComparison.Ordinal));

        var quietSeconds = 0;
        for (var attempt = 0; attempt < 30 && quietSeconds == 0; attempt++)
        {
            var before = Switches();
            await Task.Delay(TimeSpan.FromSeconds(1));
            quietSeconds += Switches() == before && File.ReadAllText(status).Contains("(sleeping)", StringComparison.Ordinal) ? 1 : 0;
        }

        Assert.That(quietSeconds, Is.EqualTo(1));
    }

    private static bool IsPreviewThread(string status)
    {
        try
        {
            return File.ReadLines(status).First() == "Name:\tPreview";
        }
        catch (IOException)
        {
            return false;
        }
    }
}
