using Itex.Preview.Messages;

namespace Itex.Preview.Tests;

public class SessionTests
{
    private static readonly ViewParams Design = new() { Mode = "design" };

    [Test]
    public void Tap_runs_the_keys_function()
    {
        using var preview = new TestSession(TestSession.Counter);
        preview.Tap(100, 100);
        Assert.That(preview.ValueOf("count"), Is.EqualTo("1"));
    }

    [TestCase("Ascii8", "Ascii8", "Text is drawn")]
    [TestCase("Ascii8", "Ascii16", "Some of the text is drawn")]
    [TestCase("Ascii16", "Ascii16", null)]
    public void Only_text_that_was_not_measured_is_said_to_have_other_widths(string first, string second, string? opening)
    {
        using var preview = new TestSession($$"""
            STYLE(one, Text) { font = {{first}}; } STYLE(two, Text) { font = {{second}}; }
            PAGE(home, black) { TEXT(a, "0", one); TEXT(b, "0", two); } SHOW(home);
            //- itex-module.json
            { "version": 1, "fonts": { "Ascii16": { "characters": { "30": [16, 8, 18, 28, 18, 8, 16, 24, 16] } } } }
            """);
        var notes = preview.Status.Notes.Select(note => note.Message)
            .Where(note => note.Contains("widths differ", StringComparison.Ordinal));

        Assert.That(notes, opening is null ? Is.Empty : Has.One.StartWith(opening));
    }

    [Test]
    public void Edit_keeps_the_page()
    {
        using var preview = new TestSession(TestSession.Counter);
        preview.Tap(200, 100);
        preview.Replace("POSN(50, 60)", "POSN(70, 60)");
        Assert.That(preview.Frame.Page, Is.EqualTo("other"));
        Assert.That(preview.Frame.Components.Single().X, Is.EqualTo(70));
    }

    [Test]
    public void Jump_past_splash_screen_refreshes_the_variables()
    {
        using var preview = new TestSession($"PAGE(splash, black) {{ }} SHOW(splash); WAIT(30000); {TestSession.Counter} LOAD(count, 7);");
        preview.Tap(0, 0);
        preview.Input(new("showPage", Name: "other"));
        Assert.That(preview.ValueOf("count"), Is.EqualTo("7"));
    }

    [Test]
    public void Syntax_error_keeps_the_last_frame_and_gives_its_line()
    {
        using var preview = new TestSession(TestSession.Counter);
        var frame = preview.Frame;
        preview.Replace("VAR(count, 0, U8);", "VAR(count, 0, U8;");
        Assert.That(preview.Status.State, Is.EqualTo(ProgramState.Broken));
        Assert.That(preview.Status.Problem?.Location?.Range.Start.Line, Is.EqualTo(1));
        Assert.That(preview.Frame, Is.SameAs(frame));
    }

    [Test]
    public void Design_mode_follows_the_cursor()
    {
        using var preview = new TestSession(TestSession.Counter, Design);
        preview.MoveCursorTo("spot");
        Assert.That(preview.Frame.Page, Is.EqualTo("other"));
        Assert.That(preview.Status.Selected, Is.EqualTo("spot"));
    }

    [Test]
    public void Cursor_in_another_project_leaves_nothing_of_the_last()
    {
        using var preview = new TestSession(TestSession.Counter + "\n//- ../second/TU320A.mnu\nPAGE(");
        preview.Session.Follow(new(Fixture.PathOf("../second/TU320A.mnu")));
        preview.Settle();
        Assert.That(preview.Frame, Has.Property("Width").EqualTo(320).And.Property("Components").Empty);
        Assert.That(preview.Latest(update => update.Variables).Rows, Is.Empty);
    }

    [Test]
    public void Move_edits_the_position()
    {
        using var preview = new TestSession(TestSession.Counter, Design);
        preview.MoveCursorTo("spot");
        var result = preview.Session.Move(new(["spot"], 5, 0));
        Assert.That(result.Edits, Is.EqualTo([new SourceEdit(preview.Document.Path, preview.RangeOf("50"), "55")]));
    }

    [Test]
    public void Recording_names_the_key_and_refuses_a_jump()
    {
        using var preview = new TestSession(TestSession.Counter);
        preview.Session.Record(new(Start: true));
        preview.Tap(100, 100);
        preview.Input(new("showPage", Name: "other"));
        Assert.That(preview.Latest(update => update.Refusal), Does.Contain("Stop recording"));
        Assert.That(preview.Frame.Page, Is.EqualTo("home"));
        Assert.That(preview.Session.Record(new(Start: false)).Scenario, Does.Contain("\"tap\": \"add\""));
    }

    [Test]
    public void Only_one_update_is_in_flight()
    {
        using var preview = new TestSession(TestSession.Counter);
        var sent = preview.Updates.Count;
        foreach (var page in new[] { "other", "home" })
        {
            preview.Session.Take(new("showPage", Name: page));
            preview.Session.Work();
        }

        Assert.That(preview.Updates, Has.Count.EqualTo(sent + 1));
        Assert.That(preview.Frame.Page, Is.EqualTo("other"));
        preview.Settle();
        Assert.That(preview.Frame.Page, Is.EqualTo("home"));
    }

    [Test]
    public void Hidden_preview_does_nothing()
    {
        using var preview = new TestSession(TestSession.Counter, new() { Visible = false });
        Assert.That(preview.Session.Work(), Is.Null);
        Assert.That(preview.Updates, Is.Empty);
    }

    [Test]
    public void Unknown_input_is_refused()
    {
        using var preview = new TestSession(TestSession.Counter);
        preview.Input(new("shake"));
        Assert.That(preview.Latest(update => update.Refusal), Does.Contain("'shake'"));
    }

    [Test]
    public async Task Request_with_no_preview_is_refused()
    {
        var workspace = Fixture.Parse(TestSession.Counter).Workspace;
        using var host = new PreviewHost(() => workspace, send: _ => { }, reportFault: _ => { });
        var answer = await PreviewMethods.All.Single(method => method.Name == "record").Start(host, new RecordParams(Start: true));
        Assert.That(answer, Is.EqualTo(new RecordResult(Refusal: "The preview is not open.")));
    }
}
