using System.Text.Json.Nodes;

namespace Itex.LanguageServer.Tests.Preview;

public sealed class RecordingTests : PreviewTestBase
{
    private static readonly object Paused = new { paused = true, variables = new { } };

    [Test]
    public async Task A_recorded_touch_presses_the_keys_that_the_finger_did()
    {
        using var preview = await OpenAsync(
            """
            VAR(hit, "", TXT); STYLE(lift, Key) { type = touch; action = U; }
            PAGE(home, black)
            {
                POSN(50, 50);
                KEY(down, [LOAD(hit, hit, "d");], 40, 40, TOUCH);
                KEY(up, [LOAD(hit, hit, "u");], 40, 40, lift);
                KEY(small, [LOAD(hit, hit, "s");], 10, 10, TOUCH);
            }
            SHOW(home);
            """,
            Paused);

        var scenario = await RecordAsync(preview, () => preview.Tap(35, 35));

        Assert.That(scenario, Does.Contain("\"hit\": \"du\""));
    }

    [Test]
    public async Task A_recording_starts_afresh_names_keys_and_expects_what_changed()
    {
        using var preview = await OpenAsync(Counter.Replace("count);;", "count);; LOAD(RS2, count);", StringComparison.Ordinal), Paused);
        preview.Input("set", "count", "50");

        var scenario = await RecordAsync(preview, () =>
        {
            preview.Tap(110, 90);
            preview.Tap(300, 200);
            preview.Tap(200, 100);
        });

        Assert.That(scenario.Split('\n').Select(line => line.Trim().TrimEnd(',')).Skip(3).Take(7), Is.EqualTo(new[]
        {
            """{ "expect": { "page": "home" } }""",
            """{ "tap": "add" }""",
            """{ "expect": { "page": "home", "values": { "shown": "1", "count": 1 }, "sent": { "RS2": "1" } } }""",
            """{ "tap": [300, 200] }""",
            """{ "expect": { "page": "home" } }""",
            """{ "tap": "next" }""",
            """{ "expect": { "page": "other" } }""",
        }));
        Assert.That(await RunAsync(preview, scenario), Is.Empty);

        preview.Replace("1, \"+\"", "2, \"+\"");
        var failure = (await RunAsync(preview, scenario))[0]!;
        Assert.That(((string?)failure["expected"], (string?)failure["actual"], (int)failure["location"]!["range"]!["start"]!["line"]!),
            Is.EqualTo(("\"1\"", "\"2\"", 5)));
    }

    [Test]
    public async Task A_recording_with_timers_drags_and_random_numbers_passes()
    {
        using var preview = await OpenAsync(
            """
            VAR(n, 0, U16); VAR(x, 0, U16); VAR(noise, 0, FLT3); VAR(now, "", TXT);
            FUNC(fnTick) { CALC(n, n, 1, "+"); CALC(noise, 99, "RND"); LOAD(x, TOUCHX); LOAD(now, RTC); LOAD(RS2, n); }
            INT(tick, TIMER0, fnTick); LOAD(TIMER0, 70, 0);
            PAGE(home, black) { } SHOW(home);
            """,
            WithVariables);
        await preview.RequestAsync("record", new { start = true });
        preview.Notify("input", new { kind = "press", x = 10, y = 10 });
        preview.Notify("input", new { kind = "drag", x = 30, y = 10 });
        await preview.UntilAsync(() => preview.ValueOf("x") == "30");
        preview.Input("release");
        preview.Input("restart");

        var scenario = (string)(await preview.RequestAsync("record", new { start = false }))["scenario"]!;

        Assert.That(scenario, Does.Contain("\"drag\": [30, 10]").And.Contain("\"wait\"").And.Contain("powerCycle"));
        Assert.That(await RunAsync(preview, scenario), Is.Empty);
    }

    [Test]
    public async Task An_edit_ends_a_recording_but_keeps_its_steps()
    {
        using var preview = await OpenAsync(Counter, Paused);
        await preview.RequestAsync("record", new { start = true });
        preview.Tap(100, 100);
        await preview.UntilAsync(() => preview.ValueOf("count") == "1");

        preview.Replace("home, black", "home, blue");
        await preview.UntilAsync(() => preview.Shown["refusal"] is not null);
        Assert.That(IsRecording(preview), Is.False);
        preview.Tap(200, 100);

        var scenario = (string?)(await preview.RequestAsync("record", new { start = false }))["scenario"];
        Assert.That(scenario, Does.Contain("\"add\"").And.Not.Contain("\"next\""));
    }

    [TestCase("PAGE(other, blue) { } SHOW(other);")]
    [TestCase("PAGE(other, blue) { SHOW(")]
    public async Task A_switch_of_project_ends_a_recording_but_keeps_its_steps(string otherProgram)
    {
        using var preview = await OpenAsync(Counter, Paused);
        await preview.RequestAsync("record", new { start = true });
        preview.Tap(100, 100);
        await preview.UntilAsync(() => preview.ValueOf("count") == "1");
        Assert.That(IsRecording(preview), Is.True);

        var other = Server.OpenFixture(TestPreview.Styles + otherProgram);
        preview.Notify("cursor", new { uri = other.TextDocument.Uri });
        await preview.UntilAsync(() => preview.Shown["refusal"] is not null);

        Assert.That(IsRecording(preview), Is.False);
        var recording = await preview.RequestAsync("record", new { start = false });
        Assert.That((string?)recording["scenario"], Does.Contain("\"add\""));
        Assert.That((string?)recording["folder"], Does.EndWith(preview.Opened.Folder));
    }

    private static bool IsRecording(TestPreview preview) => (bool)preview.Shown["status"]!["recording"]!;

    private static async Task<string> RecordAsync(TestPreview preview, Action act)
    {
        await preview.RequestAsync("record", new { start = true });
        act();
        return (string)(await preview.RequestAsync("record", new { start = false }))["scenario"]!;
    }

    private async Task<JsonArray> RunAsync(TestPreview preview, string scenario)
    {
        var file = $"{preview.Opened.Folder}/recorded.itextest.json";
        Server.Folder.Write(file, scenario);
        return (await Server.RequestAsync("itex/runScenario", new { uri = Server.UriOf(file) }))!["failures"]!.AsArray();
    }
}
