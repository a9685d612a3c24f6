using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;

namespace Itex.LanguageServer.Tests.Preview;

public sealed class InteractTests : PreviewTestBase
{
    private const string Echo = """
        SETUP(RS2) { rxi = Y; proc = \\0D; procDel = Y; }
        VAR(line, "", TXT);
        FUNC(fnEcho) { LOAD(line, RS2); LOAD(RS2, "<", line, ">\\0D\\0A"); }
        INT(receive, RS2RXC, fnEcho);
        PAGE(home, black) { } SHOW(home);
        """;

    [TestCase("", 100, 100)]
    [TestCase("SETUP(SYSTEM) { rotate = 180; }", 379, 171)]
    public async Task A_tap_runs_the_key_and_redraws(string setup, int x, int y)
    {
        using var preview = await OpenAsync(setup + Counter, WithVariables);
        var before = (string?)preview.Shown["frame"]!["png"];

        preview.Tap(x, y);

        await preview.UntilAsync(() => preview.ValueOf("count") == "1");
        Assert.That((string?)preview.Shown["frame"]!["png"], Is.Not.EqualTo(before));
    }

    [Test]
    public async Task A_held_key_repeats_and_a_drag_moves_the_touch()
    {
        using var preview = await OpenAsync(
            """
            VAR(count, 0, U16); VAR(x, 0, U16);
            PAGE(home, black) { POSN(100, 100); KEY(k, [CALC(count, count, 1, "+"); LOAD(x, TOUCHX);], 80, 80, TOUCHR); } SHOW(home);
            """,
            new { speed = 10, variables = new { } });

        preview.Notify("input", new { kind = "press", x = 100, y = 100 });
        preview.Notify("input", new { kind = "drag", x = 120, y = 100 });

        await preview.UntilAsync(() => preview.ValueOf("x") == "120");
        Assert.That(preview.ValueOf("count"), Is.Not.EqualTo("1"));
    }

    [Test]
    public async Task Time_stands_while_paused_and_runs_at_the_chosen_speed()
    {
        using var preview = await OpenAsync(
            "VAR(stage, 0, U8); PAGE(home, black) { } SHOW(home); WAIT(1); LOAD(stage, 1); WAIT(600000); LOAD(stage, 2);",
            new { paused = true, variables = new { } });
        await preview.UntilAsync(() => preview.ValueOf("stage") is not null);
        Assert.That(preview.ValueOf("stage"), Is.EqualTo("0"));

        // At real speed, ten minutes would outlast the hang guard.
        preview.Notify("view", new { speed = 1000, variables = new { } });
        await preview.UntilAsync(() => preview.ValueOf("stage") == "2");
    }

    [Test]
    public async Task Restart_keeps_only_eeprom()
    {
        using var preview = await OpenAsync($"VAR(kept, 0, U8E); {Counter}", WithVariables);
        preview.Input("set", "kept", "7");
        preview.Input("set", "count", @"\\10");
        await preview.UntilAsync(() => preview.ValueOf("count") == "16");

        preview.Input("restart");

        await preview.UntilAsync(() => preview.ValueOf("count") == "0");
        Assert.That(preview.ValueOf("kept"), Is.EqualTo("7"));
    }

    [Test]
    public async Task Variables_show_arrays_and_pointers_and_can_be_filtered()
    {
        using var preview = await OpenAsync(
            """
            VAR(grid, 3, U8, 2, 400); VAR(name, "a\\0Db", TXT); VAR(p>"name", PTR); VAR(ps>"", PTR, 2); LOAD(ps.1>"name");
            PAGE(home, black) { } SHOW(home);
            """,
            new { variables = new { expanded = new[] { "grid", "ps" } } });
        await preview.UntilAsync(() => preview.Variable("grid.1") is not null);

        Assert.That((string?)preview.Variable("grid.1")!["type"], Is.EqualTo("U8[400]"));
        Assert.That(preview.ValueOf("p"), Is.EqualTo(@"a\\0Db"));
        Assert.That(new[] { "p", "ps.0", "ps.1" }.Select(name => (string?)preview.Variable(name)!["target"]),
            Is.EqualTo(new[] { "name", "nothing", "name" }));

        preview.Notify("view", new { variables = new { filter = "grid.1.399" } });
        preview.Input("set", "grid.1.399", "9");
        await preview.UntilAsync(() => preview.ValueOf("grid.1.399") == "9");
        Assert.That(preview.Shown["variables"]!["rows"]!.AsArray(), Has.Count.EqualTo(1));
    }

    [TestCase("set", "count", "lots", "'lots' is not a number.")]
    [TestCase("set", "nobody", "1", "nobody")]
    [TestCase("send", "RS2", @"\\Z", "is no escape")]
    [TestCase("send", "RS9", "x", "is not a port")]
    [TestCase("wave", null, null, "no input 'wave'")]
    public async Task A_bad_input_is_refused_with_the_reason(string kind, string? name, string? text, string reason)
    {
        using var preview = await OpenAsync(Counter);

        preview.Input(kind, name, text);

        await preview.UntilAsync(() => preview.Shown["refusal"] is not null);
        Assert.That((string?)preview.Shown["refusal"], Does.Contain(reason));
    }

    [Test]
    public async Task The_console_sends_escapes_and_shows_both_ways()
    {
        using var preview = await OpenAsync(Echo);

        preview.Input("send", "RS2", @"A\\B0\\0D");

        await preview.UntilAsync(() => Traffic(preview).Count == 2);
        Assert.That(
            Traffic(preview).Select(line => $"{line!["sent"]} {line["text"]} {line["hex"]}"),
            Is.EqualTo(new[] { @"false A°\\0D 41 B0 0D", @"true <A°>\\0D\\0A 3C 41 B0 3E 0D 0A" }));
    }

    [Test]
    public async Task An_attached_port_stays_connected_through_an_edit()
    {
        using var preview = await OpenAsync(Echo);
        Assert.That((string?)(await preview.RequestAsync("attach", new { port = "RS2", target = "tcp:x" }))["refusal"],
            Does.Contain("no TCP port"));
        await preview.RequestAsync("attach", new { port = "RS2", target = "tcp:0" });
        await preview.UntilAsync(() => preview.Port("RS2")?["attached"] is not null);
        using var host = new TcpClient();
        await host.ConnectAsync(IPEndPoint.Parse((string)preview.Port("RS2")!["attached"]!));
        using var replies = new StreamReader(host.GetStream());

        await host.GetStream().WriteAsync("one\r"u8.ToArray());
        Assert.That(await replies.ReadLineAsync().WaitAsync(LspClient.HangGuard), Is.EqualTo("<one>"));

        preview.Replace("\"<\"", "\"[\"");
        await preview.SettleAsync();
        await host.GetStream().WriteAsync("two\r"u8.ToArray());
        Assert.That(await replies.ReadLineAsync().WaitAsync(LspClient.HangGuard), Is.EqualTo("[two>"));
    }

    [Test]
    [Platform("Linux", Reason = "It needs a pseudo-terminal.")]
    public async Task A_serial_device_drives_the_preview_until_it_is_unplugged()
    {
        using var terminal = new PseudoTerminal();
        using var preview = await OpenAsync(Echo);
        await preview.RequestAsync("attach", new { port = "RS2", target = terminal.Device });
        await preview.UntilAsync(() => preview.Port("RS2")?["attached"] is not null);

        await terminal.Stream.WriteAsync("one\r"u8.ToArray());
        var reply = new byte[7];
        await terminal.Stream.ReadExactlyAsync(reply).AsTask().WaitAsync(LspClient.HangGuard);
        Assert.That(reply, Is.EqualTo("<one>\r\n"u8.ToArray()));

        terminal.Dispose();
        await preview.UntilAsync(() => preview.Shown["refusal"] is not null);
        Assert.That((string?)preview.Shown["refusal"], Does.Contain("has gone away"));
    }

    [Test]
    public async Task The_buzzer_and_a_pulse_output_are_shown()
    {
        using var preview = await OpenAsync(
            "SETUP(PWM) { active = 1; cycle1 = 200; duty1 = 25; } LOAD(BUZZ, ON); PAGE(home, black) { } SHOW(home);");

        await preview.UntilAsync(() => preview.Control("Buzzer") is not null);
        Assert.That(
            ((string?)preview.Control("Buzzer")!["detail"], (string?)preview.Control("PWM1")?["detail"]),
            Is.EqualTo(("on", "duty 25, cycle 200")));
    }

    [Test]
    public async Task Controls_drive_inputs_show_outputs_and_outlast_an_edit()
    {
        using var preview = await OpenAsync(
            """
            SETUP(KEYIO) { active = \\03; inp = \\01; }
            STYLE(matrix, Key) { type = keyio; }
            VAR(level, 0, U16); VAR(turns, 0, S16);
            PAGE(home, black)
            {
                KEY(dim, [LOAD(SYSTEM.bled, 40);], \\04, \\05, matrix);
                LOOP(poll, FOREVER) { LOAD(K01, K00); LOAD(level, ADC1); LOAD(turns, ENC1VAL); }
            }
            SHOW(home);
            """,
            WithVariables);

        preview.Input("set", "K00", "1");
        preview.Input("set", "ADC1", "512");
        preview.Input("set", "ENC1VAL", "-2");
        preview.Input("pressKey", "dim");
        await preview.UntilAsync(() => (string?)preview.Control("K01")?["detail"] == "high" && preview.ValueOf("turns") == "-2"
            && (string?)preview.Control("Backlight")?["detail"] == "40%");
        Assert.That(
            preview.Shown["controls"]!.AsArray().Select(control => $"{control!["kind"]} {control["name"]}"),
            Is.EqualTo(new[] { "switch K00", "slider ADC1", "encoder ENC1VAL", "key dim", "lamp K01", "meter Backlight" }));

        preview.Replace("level", "reading");
        await preview.UntilAsync(() => preview.ValueOf("reading") == "512");
    }

    [Test]
    public async Task A_run_time_error_names_its_line_and_callers()
    {
        using var preview = await OpenAsync(Counter.Replace("1, \"+\"", "0, \"/\"", StringComparison.Ordinal));

        preview.Tap(100, 100);

        await preview.UntilAsync(() => preview.State == "stopped");
        var status = preview.Shown["status"]!;
        Assert.That((string?)status["problem"]!["message"], Does.Contain("zero"));
        Assert.That((int)status["problem"]!["location"]!["range"]!["start"]!["line"]!, Is.EqualTo(3));
        Assert.That(status["callStack"]!.ToJsonString(), Does.Contain("fnAdd"));
        Assert.That(status["notes"]!.ToJsonString(), Does.Contain("This stop is inferred"));
    }

    private static JsonArray Traffic(TestPreview preview) => preview.Port("RS2")?["traffic"]!.AsArray() ?? [];
}
