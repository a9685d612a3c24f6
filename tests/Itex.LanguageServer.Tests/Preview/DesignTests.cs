using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis.Text;

namespace Itex.LanguageServer.Tests.Preview;

public sealed class DesignTests : PreviewTestBase
{
    private static readonly object Design = new { mode = "design" };

    [Test]
    public async Task Follows_the_cursor_only_in_design_mode()
    {
        using var preview = await OpenAsync(Counter);
        var atSpot = new { uri = preview.Opened.TextDocument.Uri, position = new LspPosition(11, 40) };

        preview.Notify("cursor", atSpot);
        await preview.SettleAsync();
        preview.Notify("view", WithVariables);
        await preview.UntilAsync(() => preview.ValueOf("count") is not null);
        Assert.That(preview.Page, Is.EqualTo("home"));

        preview.Notify("view", Design);
        preview.Notify("cursor", atSpot);
        await preview.UntilAsync(() => preview.Page == "other");
        Assert.That((string?)preview.Shown["status"]!["selected"], Is.EqualTo("spot"));
    }

    [Test]
    public async Task A_page_behind_a_splash_screen_can_be_laid_out()
    {
        using var preview = await OpenAsync("PAGE(splash, black) { } SHOW(splash); WAIT(30000); DEL(splash); " + Counter, Design);
        preview.Notify("cursor", new { uri = preview.Opened.TextDocument.Uri, position = new LspPosition(11, 40) });
        await preview.UntilAsync(() => preview.Page == "other");
        preview.Replace("10, 10, box", "12, 12, box");

        var result = await preview.RequestAsync("move", new { components = new[] { "spot" }, dx = 3, dy = -4 });

        Assert.That(Apply(preview.Text, result), Does.Contain("POSN(53, 46); DRAW(spot"));

        preview.Input("showPage", "splash");
        await preview.UntilAsync(() => preview.Page == "splash");
    }

    [TestCase("", "POSN(13, 36); DRAW(bar")]
    [TestCase("SETUP(SYSTEM) { rotate = 180; }", "POSN(7, 44); DRAW(bar")]
    public async Task A_move_gives_the_edit_for_the_latest_text(string setup, string expected)
    {
        using var preview = await OpenAsync(setup + Counter, Design);
        preview.Replace("VAR(count", "\n\nVAR(count");

        var result = await preview.RequestAsync("move", new { components = new[] { "bar" }, dx = 3, dy = -4 });

        Assert.That(Apply(preview.Text, result),
            Is.EqualTo(preview.Text.Replace("POSN(10, 40); DRAW(bar", expected, StringComparison.Ordinal)));
    }

    [TestCase("POSN(v, 9); DRAW(a, 9, 9, box);", "comes from the variable 'v'")]
    [TestCase("DRAW(a, 9, 9, box); RUN(fnPlace);", "The program moves 'a' as it runs (TU480A.mnu:3)")]
    [TestCase("RUN(code);", "is made as the program runs")]
    [TestCase("DRAW(a, 9, 9, box); CALC(v, home, a, \"POSX\"); POSN(v, 50); DRAW(b, 9, 9, box);", "would move 'b' too")]
    public async Task A_move_that_the_source_cannot_express_is_refused(string body, string reason)
    {
        using var preview = await OpenAsync(
            $"VAR(v, 5, U8); VAR(code, \"DRAW(a,9,9,box);\", TXT); FUNC(fnPlace) {{ POSN(v, v, a); }} PAGE(home, black) {{ {body} }}",
            Design);

        var result = await preview.RequestAsync("move", new { components = new[] { "a" }, dx = 1, dy = 0 });

        Assert.That((string?)result["refusal"], Does.Contain(reason));
        Assert.That(result["edits"]!.AsArray(), Is.Empty);
    }

    [Test]
    public async Task Pages_come_with_thumbnails_and_the_keys_that_lead_on()
    {
        using var preview = await OpenAsync(Counter, new { thumbnails = true });

        await preview.UntilAsync(() => preview.Shown["pages"] is not null);

        var pages = preview.Shown["pages"]!.AsArray();
        Assert.That(pages.Select(page => $"{page!["name"]} {page["links"]!.ToJsonString()}"),
            Is.EqualTo(new[] { """home [{"to":"other","keys":["next"]}]""", "other []" }));
        using var thumbnail =
            Rendering.Frame.Read(new MemoryStream(Convert.FromBase64String((string)pages[1]!["png"]!)), "page.png").Frame!;
        Assert.That(thumbnail[100, 100], Is.EqualTo(Blue));
    }

    [Test]
    public async Task A_page_defined_later_joins_the_list()
    {
        using var preview = await OpenAsync(
            Counter.Replace("[SHOW(other);]", "[DEL(other); PAGE(late, blue) { }]", StringComparison.Ordinal), new { thumbnails = true });
        await preview.UntilAsync(() => preview.Shown["pages"] is not null);

        preview.Tap(200, 100);

        await preview.UntilAsync(() => (string?)preview.Shown["pages"]![1]!["name"] == "late");
    }

    private static string Apply(string source, JsonNode result)
    {
        var text = SourceText.From(source);
        int OffsetOf(JsonNode? position) => text.Lines.GetPosition(new((int)position!["line"]!, (int)position["character"]!));
        return text.WithChanges(result["edits"]!.AsArray().Select(edit =>
            new TextChange(TextSpan.FromBounds(OffsetOf(edit!["range"]!["start"]), OffsetOf(edit["range"]!["end"])),
                (string)edit["newText"]!))).ToString();
    }
}
