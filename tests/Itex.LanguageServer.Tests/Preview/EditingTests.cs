namespace Itex.LanguageServer.Tests.Preview;

/// <summary>What the preview does as the source and the files change.</summary>
public sealed class EditingTests : PreviewTestBase
{
    [Test]
    public async Task Opens_at_the_page_under_the_cursor()
    {
        using var preview = await OpenAsync(Counter.Replace("DRAW(spot", "DRAW($0spot", StringComparison.Ordinal));

        Assert.That((preview.Page, preview.Pixel(0, 0), preview.Pixel(55, 55)), Is.EqualTo(("other", Blue, Red)));
        Assert.That(preview.Component("spot")!.ToJsonString(), Does.Contain("""
            "kind":"draw","page":"other","style":"box","x":50,"y":50,"width":10,"height":10,"anchorX":50,"anchorY":50
            """));
        Assert.That((int)preview.Component("spot")!["location"]!["range"]!["start"]!["line"]!, Is.EqualTo(11));
    }

    [Test]
    public async Task Restarts_after_an_edit_and_returns_to_the_page()
    {
        using var preview = await OpenAsync(Counter, WithVariables);
        preview.Tap(100, 100);
        preview.Tap(200, 100);
        await preview.UntilAsync(() => preview.Page == "other" && preview.ValueOf("count") == "1");

        preview.Replace("POSN(50, 50)", "POSN(70, 50)");

        await preview.UntilAsync(() => preview.Pixel(75, 55) == Red && preview.ValueOf("count") == "0");
        Assert.That((preview.Page, preview.Pixel(55, 55)), Is.EqualTo(("other", Blue)));
    }

    [Test]
    public async Task Keeps_the_page_past_a_splash_screen()
    {
        const string Start = "PAGE(splash, black) { } VAR(late, 0, U8); SHOW(splash); WAIT(300); SHOW(home); WAIT(900); LOAD(late, 1);";
        using var preview = await OpenAsync(Counter.Replace("SHOW(home);", Start, StringComparison.Ordinal), WithVariables);
        await preview.UntilAsync(() => preview.Page == "home");
        preview.Tap(200, 100);
        await preview.UntilAsync(() => preview.Page == "other");

        preview.Replace("LOAD(late, 1)", "LOAD(late, 2)");

        await preview.UntilAsync(() => preview.ValueOf("late") == "2");
        Assert.That(preview.Page, Is.EqualTo("other"));
    }

    [TestCase("PAGE(splash, black) { } SHOW(splash); WAIT(30000); ", "")]
    [TestCase("", " SHOW(splash); WAIT(30000); SHOW(home);")]
    public async Task A_chosen_page_does_not_wait_for_the_splash_screen_or_give_way_to_its_end(string before, string after)
    {
        var splash = before.Length == 0 ? " PAGE(splash, black) { }" : "";
        using var preview = await OpenAsync($"{before}{Counter}{splash}{after} LOAD(count, 1);", WithVariables);
        preview.Input("showPage", "other");
        await preview.UntilAsync(() => preview.ValueOf("count") == "1" && preview.Page == "other");

        preview.Replace("LOAD(count, 1)", "LOAD(count, 2)");

        await preview.UntilAsync(() => preview.ValueOf("count") == "2");
        Assert.That(preview.Page, Is.EqualTo("other"));
    }

    [TestCase("POSN(10, 40)", "POSN(10, 40", 7)]
    [TestCase("20, box)", "20, bocks)", 7)]
    public async Task Keeps_the_last_good_frame_while_the_source_is_broken(string good, string bad, int line)
    {
        using var preview = await OpenAsync(Counter);

        preview.Replace(good, bad);
        await preview.UntilAsync(() => preview.State == "broken");
        Assert.That(preview.Pixel(15, 45), Is.EqualTo(Red));
        Assert.That((int)preview.Shown["status"]!["problem"]!["location"]!["range"]!["start"]!["line"]!, Is.EqualTo(line));

        preview.Replace(bad, good);
        await preview.UntilAsync(() => preview.State == "running");
        Assert.That(preview.Shown["status"]!["problem"], Is.Null);
    }

    [Test]
    public async Task Goes_on_running_when_a_file_is_only_opened_or_saved()
    {
        using var preview = await OpenAsync($"$0INC(\"SDHC/more.mnu\"); {Counter}\n//- more.mnu\nVAR(more, 0, U8);", WithVariables);
        preview.Tap(100, 100);
        await preview.UntilAsync(() => preview.ValueOf("count") == "1");

        Server.Open($"{preview.Opened.Folder}/more.mnu");
        ChangeOnDisk(preview.Opened.File, System.Text.Encoding.UTF8.GetBytes(preview.Text));
        await preview.SettleAsync();
        preview.Tap(100, 100);

        await preview.UntilAsync(() => preview.ValueOf("count") != "1");
        Assert.That(preview.ValueOf("count"), Is.EqualTo("2"));
    }

    [Test]
    public async Task Lists_a_missing_image_and_draws_it_when_it_comes_or_changes()
    {
        using var preview = await OpenAsync(
            """STYLE(pic, Image) { curRel = TL; } PAGE(home, black) { IMG(logo, "SDHC/logo.bmp", pic); } SHOW(home);""");
        Assert.That(preview.Shown["status"]!["notes"]!.ToJsonString(), Does.Contain("logo.bmp"));

        foreach (var colour in (uint[])[Blue, Red])
        {
            ChangeOnDisk($"{preview.Opened.Folder}/logo.bmp", OnePixelBitmap(colour));
            await preview.UntilAsync(() => preview.Pixel(0, 0) == colour);
        }

        Assert.That(preview.Shown["status"]!["notes"]!.AsArray(), Is.Empty);
    }

    [Test]
    public async Task Draws_an_image_that_was_locked_once_it_is_free()
    {
        using var preview = await OpenAsync("STYLE(pic, Image) { curRel = TL; } PAGE(home, black) { WAIT(1); } SHOW(home);");
        var image = Server.Folder.Write($"{preview.Opened.Folder}/logo.bmp", OnePixelBitmap(Red));
        Server.Notify("workspace/didChangeWatchedFiles", new { changes = new[] { new { uri = Server.UriOf(image), type = 1 } } });
        using (File.Open(image, FileMode.Open, FileAccess.ReadWrite, FileShare.None))
        {
            preview.Replace("WAIT(1);", """IMG(logo, "SDHC/logo.bmp", pic);""");
            await Server.DiagnosticsAsync(preview.Opened.File, shown => shown.ToJsonString().Contains("ITX0001", StringComparison.Ordinal));
            await preview.UntilAsync(() => preview.Shown["status"]!.ToJsonString().Contains("logo.bmp", StringComparison.Ordinal));
        }

        await preview.UntilAsync(() => preview.Pixel(0, 0) == Red);
    }

    [Test]
    public async Task Switches_to_the_project_of_the_cursor_even_if_that_is_broken()
    {
        using var preview = await OpenAsync(Counter);
        var large = Server.OpenFixture($"//- TU800A.mnu\n{TestPreview.Styles} PAGE(wide, blue) {{ }} SHOW(wide);");
        var broken = Server.OpenFixture("PAGE(");

        preview.Notify("cursor", new { uri = large.TextDocument.Uri });
        await preview.UntilAsync(() => preview.Page == "wide");
        Assert.That(preview.Pixel(799, 479), Is.EqualTo(Blue));

        preview.Notify("cursor", new { uri = broken.TextDocument.Uri });
        await preview.UntilAsync(() => preview.State == "broken");
        Assert.That((preview.Page, preview.Pixel(0, 0)), Is.EqualTo(((string?)null, Black)));
    }

    [Test]
    public async Task Shows_the_first_page_of_a_program_that_shows_none_and_says_so()
    {
        using var preview = await OpenAsync("PAGE(first, blue) { } PAGE(second, black) { }");

        Assert.That(preview.Page, Is.EqualTo("first"));
        Assert.That(preview.Shown["status"]!["notes"]!.ToJsonString(), Does.Contain("has not shown a page"));
    }

    private static byte[] OnePixelBitmap(uint colour) =>
    [
        .. "BM"u8,
        .. new uint[] { 58, 0, 54, 40, 1, 1, 1 | (24 << 16), 0, 4, 0, 0, 0, 0, colour }.SelectMany(BitConverter.GetBytes),
    ];
}
