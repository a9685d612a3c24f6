namespace Itex.LanguageServer.Tests.Handlers;

public sealed class EditingTests
{
    private TestServer server = null!;

    [OneTimeSetUp]
    public async Task Start() => server = await TestServer.StartAsync();

    [OneTimeTearDown]
    public void Stop() => server.Dispose();

    [Test]
    public async Task Rename_edits_open_and_closed_files_and_gives_its_notice()
    {
        var file = server.OpenFixture(
            "/* 😀 */ FUNC(fn1$0) {}\rINC(\"SDHC/more.mnu\");\n//- more.mnu\nVAR(p>\"fn1\", PTR); LOAD(p>\"fn\", 1);");
        var prepared = await server.RequestAsync("textDocument/prepareRename", file);
        Assert.That($"{Wire.Range(prepared!["range"])} {prepared["placeholder"]}", Is.EqualTo("0:14-0:17 fn1"));
        Assert.That((bool?)server.Capabilities["renameProvider"]!["prepareProvider"], Is.True);

        var edit = await server.RequestAsync("textDocument/rename", new { file.TextDocument, file.Position, newName = "go" });
        Assert.That(Wire.Edits(edit), Is.EqualTo(new[] { "TU480A.mnu 0:14-0:17 'go'", "more.mnu 0:7-0:10 'go'" }));

        // The protocol wants a null version for a file that is not open, not a missing one.
        var versions = edit!["documentChanges"]
            .Each(change => change["textDocument"]!.AsObject().Single(member => member.Key == "version").Value);
        Assert.That(versions.Select(version => (int?)version), Is.EqualTo(new int?[] { 1, null }));
        Assert.That((string?)(await server.WaitForAsync("window/showMessage"))["message"], Does.Contain("built at run time"));
    }

    [TestCase("prepareRename", "LOAD(RS2$0, 1);", "'RS2' is built into the module, so it cannot be renamed.")]
    [TestCase("rename", "FUNC(a$0) {} FUNC(b) {}", "'b' is already a function, in TU480A.mnu on line 1.")]
    public async Task A_refusal_is_an_error_with_its_reason(string method, string marked, string reason)
    {
        var file = server.OpenFixture(marked);
        var error = await Assert.ThrowsAsync<LspErrorException>(
            () => server.RequestAsync($"textDocument/{method}", new { file.TextDocument, file.Position, newName = "b" }));
        Assert.That((error!.Code, error.Message), Is.EqualTo((-32803, reason)));
    }

    [Test]
    public async Task Renaming_a_file_updates_its_paths()
    {
        var filter = server.Capabilities["workspace"]!["fileOperations"]!["willRename"]!["filters"]![0]!;
        Assert.That(filter.ToJsonString(), Is.EqualTo("""{"scheme":"file","pattern":{"glob":"**/*"}}"""));

        var file = server.OpenFixture("INC(\"SDHC/a.mnu\");\n//- a.mnu\n");
        var files = new[] { new { oldUri = server.UriOf($"{file.Folder}/a.mnu"), newUri = server.UriOf($"{file.Folder}/b #2.mnu") } };
        Assert.That(
            Wire.Edits(await server.RequestAsync("workspace/willRenameFiles", new { files })),
            Is.EqualTo(new[] { "TU480A.mnu 0:10-0:15 'b #2.mnu'" }));
    }

    [Test]
    public async Task A_swatch_and_the_picker()
    {
        var file = server.OpenFixture(@"STYLE(s, Draw) { col = \\33FF0066; }");
        var swatch = (await server.RequestAsync("textDocument/documentColor", file))![0]!;
        Assert.That(
            new[] { "red", "green", "blue", "alpha" }.Select(part => (double)swatch["color"]![part]!),
            Is.EqualTo(new[] { 1, 0, 0.4, 0.2 }));

        var color = new { red = 0, green = 0.4, blue = 1, alpha = 0.2 };
        var picked = await server.RequestAsync("textDocument/colorPresentation", new { file.TextDocument, range = swatch["range"], color });
        Assert.That(picked.Each(choice => Wire.Edit(choice["textEdit"])), Is.EqualTo(new[] { @"0:23-0:33 '\\330066FF'" }));
    }

    [TestCase(null, "quickfix refactor.extract")]
    [TestCase("refactor", "refactor.extract")]
    [TestCase("source.fixAll", "source.fixAll.itex")]
    [TestCase("source.fix", "")]
    public async Task Code_actions_are_of_the_kinds_asked_for(string? only, string kinds)
    {
        var file = server.OpenFixture("RUN([WAIT(1);])\nWAIT(2);");
        var context = new { diagnostics = Array.Empty<object>(), only = only is null ? null : new[] { only } };
        var actions = await server.RequestAsync("textDocument/codeAction", new { file.TextDocument, range = Wire.Span(0, 4, 14), context });
        Assert.That(string.Join(' ', actions.Each(action => (string?)action["kind"]).Distinct()), Is.EqualTo(kinds));
    }

    [Test]
    public async Task A_quick_fix_carries_its_diagnostic_and_its_edit()
    {
        var file = server.OpenFixture("WAIT(1)\nWAIT(2);");
        var diagnostics = await server.DiagnosticsAsync(file.File);
        var fix = (await server.RequestAsync(
            "textDocument/codeAction",
            new { file.TextDocument, range = diagnostics[0]!["range"], context = new { diagnostics } }))![0]!;
        Assert.That(fix["diagnostics"]!.ToJsonString(), Is.EqualTo(diagnostics.ToJsonString()));
        Assert.That(Wire.Edits(fix["edit"]), Is.EqualTo(new[] { "TU480A.mnu 0:7-0:7 ';'" }));
    }

    [Test]
    public async Task Formatting_a_document_and_a_range()
    {
        var file = server.OpenFixture("POSN(1,2);\r\nPOSN(3,4);\r\n");
        var options = new { tabSize = 2, insertSpaces = false };
        var whole = await server.RequestAsync("textDocument/formatting", new { file.TextDocument, options });
        Assert.That(whole.Each(Wire.Edit), Is.EqualTo(new[] { "0:7-0:7 ' '", "1:7-1:7 ' '" }));

        var part = await server.RequestAsync(
            "textDocument/rangeFormatting", new { file.TextDocument, range = Wire.Span(1, 0, 3), options });
        Assert.That(part.Each(Wire.Edit), Is.EqualTo(new[] { "1:7-1:7 ' '" }));
    }

    [Test]
    public async Task An_edit_that_shows_in_another_open_file_has_its_lenses_and_colours_asked_for_again()
    {
        using var own = await TestServer.StartAsync();
        var file = own.OpenFixture("INC(\"SDHC/pages.mnu\");\n//- pages.mnu\nPAGE(home, s) {}");
        own.Open($"{file.Folder}/pages.mnu");
        await own.WaitForAsync("workspace/semanticTokens/refresh");

        var seen = own.Received.Count;
        own.Change(file.File, "INC(\"SDHC/pages.mnu\"); SHOW(home);");
        Assert.That(await own.WaitForAsync("workspace/codeLens/refresh", skip: seen), Is.Not.Null);
    }

    [Test]
    public async Task An_excluded_file_is_not_formatted()
    {
        var file = server.OpenFixture("INC(\"SDHC/old.mnu\");\n//- old.mnu\nPOSN(1,2);$0\n//- itex.json\n{ \"exclude\": [\"old.mnu\"] }");
        Assert.That(
            (await server.RequestAsync("textDocument/formatting", new { file.TextDocument, options = new { } }))!.AsArray(),
            Is.Empty);
    }
}
