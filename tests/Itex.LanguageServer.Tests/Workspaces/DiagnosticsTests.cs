using System.Text.Json.Nodes;

namespace Itex.LanguageServer.Tests.Workspaces;

[TestFixture(ClientKind.Dynamic)]
[TestFixture(ClientKind.Static)]
[TestFixture(ClientKind.Empty)]
public class DiagnosticsTests(ClientKind kind)
{
    private TestServer server = null!;

    [OneTimeSetUp]
    public async Task Start() => server = await TestServer.StartAsync(kind);

    [OneTimeTearDown]
    public void Stop() => server.Dispose();

    [Test]
    public async Task An_error_appears_and_clears_with_incremental_edits()
    {
        var file = server.OpenFixture("WAIT(1);\nWAIT(2);\n").File;
        Assert.That(await server.DiagnosticsAsync(file), Is.Empty);

        server.Edit(file, new(1, 6), new(1, 7), "");
        var error = (await server.DiagnosticsAsync(file)).Single()!;
        Assert.That(
            ((int)error["severity"]!, (int)error["range"]!["start"]!["line"]!, (string?)error["source"]),
            Is.EqualTo((1, 1, "itex")));

        server.Edit(file, new(1, 6), new(1, 6), ")");
        Assert.That(await server.DiagnosticsAsync(file), Is.Empty);
        Assert.That((int?)server.Capabilities["textDocumentSync"]!["change"], Is.EqualTo(2));
    }

    [Test]
    public async Task Changes_in_one_message_apply_in_order_and_a_timestamp_stays_as_typed()
    {
        var file = server.OpenFixture("LOAD(RS2, \"\");").File;
        server.SendChanges(file, Insertion(11, "2024-01-02T03:04:05.000Z"), Insertion(38, "@"), Insertion(500, " "));
        Assert.That((int)Errors(await server.DiagnosticsAsync(file)).Single()["range"]!["start"]!["character"]!, Is.EqualTo(38));
    }

    [Test]
    public async Task An_edit_breaks_another_file_until_it_is_dropped_unsaved()
    {
        var opened = server.OpenFixture("INC(\"SDHC/a.mnu\"); RUN(beep);\n//- a.mnu\n$0FUNC(beep) { }");
        var main = $"{opened.Folder}/TU480A.mnu";
        server.Change(opened.File, "");
        Assert.That((string?)Errors(await server.DiagnosticsAsync(main, HasError)).Single()["message"], Does.Contain("'beep'"));

        server.Close(opened.File);
        await server.DiagnosticsAsync(main, shown => shown.Count == 0);
    }

    [Test]
    public async Task A_file_that_leaves_the_project_loses_its_diagnostics()
    {
        var opened = server.OpenFixture("INC(\"SDHC/a.mnu\");\n//- a.mnu\n@");
        await server.DiagnosticsAsync($"{opened.Folder}/a.mnu", HasError);
        server.Change(opened.File, "");
        await server.DiagnosticsAsync($"{opened.Folder}/a.mnu", shown => shown.Count == 0);
    }

    [Test]
    public async Task Files_made_changed_and_deleted_on_the_disk_are_noticed()
    {
        var opened = server.OpenFixture("INC(\"SDHC/v1.0/A.MNU\"); RUN(beep);");
        var (folder, file) = ($"{opened.Folder}/v1.0", $"{opened.Folder}/v1.0/a.mnu");
        await server.DiagnosticsAsync(opened.File, HasError);

        server.Folder.Write(file, "FUNC(beep) { }");
        Tell(folder, change: 1);
        await server.DiagnosticsAsync(opened.File, shown => !HasError(shown));

        server.Folder.Write(file, "FUNC(other) { }");
        Tell(file, change: 2);
        await server.DiagnosticsAsync(opened.File, shown => Mentions(shown, "'beep'"));

        Directory.Delete(server.Folder.PathOf(folder), recursive: true);
        Tell(folder, change: 3);
        await server.DiagnosticsAsync(opened.File, shown => HasError(shown) && !Mentions(shown, "'beep'"));
    }

    [Test]
    public async Task The_watcher_is_registered_only_where_the_client_allows_it()
    {
        await server.DiagnosticsAsync(server.OpenFixture("").File);
        if (kind == ClientKind.Dynamic)
        {
            var registration = (await server.WaitForAsync("client/registerCapability"))["registrations"]!.AsArray().Single()!;
            Assert.That((string?)registration["method"], Is.EqualTo("workspace/didChangeWatchedFiles"));
            Assert.That((string?)registration["registerOptions"]!["watchers"]![0]!["globPattern"], Is.EqualTo("**/*"));
        }
        else
        {
            Assert.That(server.Received.Select(message => (string?)message["method"]), Does.Not.Contain("client/registerCapability"));
        }
    }

    [Test]
    public async Task The_settings_are_live_and_have_diagnostics_of_their_own()
    {
        var opened = server.OpenFixture("RUN(absent);\n//- itex.json\n{\n  \"module\": 5\n}");
        var config = $"{opened.Folder}/itex.json";
        Assert.That((int)(await server.DiagnosticsAsync(config, shown => shown.Count > 0))[0]!["range"]!["start"]!["line"]!, Is.EqualTo(1));

        server.Open(config, """{ "rules": { "undefined-name": "off" } }""");
        Assert.That(await server.DiagnosticsAsync(config), Is.Empty);
        await server.DiagnosticsAsync(opened.File, shown => shown.Count == 0);
    }

    [Test]
    public async Task Unused_code_is_tagged() =>
        Assert.That(
            (await server.DiagnosticsAsync(server.OpenFixture("VAR(spare, 0, U8);").File)).Single()!["tags"]!.ToJsonString(),
            Is.EqualTo("[1]"));

    [Test]
    public async Task An_untitled_document_is_checked_but_not_for_files()
    {
        const string File = "untitled:Untitled-1";
        server.Open(File, "LIB(logo, \"SDHC/logo.bmp\"); RUN(elsewhere);\nWAIT(1");
        Assert.That(
            Errors(await server.DiagnosticsAsync(File)).Select(error => (int)error["range"]!["start"]!["line"]!),
            Is.EqualTo(new[] { 1 }));
        Assert.That((await server.RequestAsync("itex/projectInfo", new { textDocument = new LspDocument(File) }))!["mainFile"], Is.Null);

        server.Close(File);
        await server.DiagnosticsAsync(File, shown => shown.Count == 0);
    }

    [Test]
    public async Task A_binary_file_gets_one_message_and_the_others_keep_working()
    {
        server.Folder.Write("binary/a.mnu", [0, 1, 2, 0, 0, 0, 255, 0, 7, 0, 0]);
        server.Open("binary/TU480A.mnu", "INC(\"SDHC/a.mnu\");\nWAIT(1");
        Assert.That(await server.DiagnosticsAsync("binary/a.mnu", HasError), Has.Count.EqualTo(1));
        Assert.That(Errors(await server.DiagnosticsAsync("binary/TU480A.mnu")).Count(), Is.EqualTo(1));
    }

    [Test]
    public async Task A_flood_of_findings_is_cut_with_the_errors_kept()
    {
        var file = server.OpenFixture(
            string.Concat(Enumerable.Range(0, 2500).Select(i => $"VAR(spare{i}, 0, U8);\n")) + "RUN(absent);").File;
        var shown = await server.DiagnosticsAsync(file);
        Assert.That((shown.Count, Errors(shown).Count(), Mentions(shown, "501 more")), Is.EqualTo((2001, 1, true)));
    }

    [Test]
    public async Task The_project_of_an_included_file_is_named()
    {
        var opened = server.OpenFixture("//- tu800a.MNU\nINC(\"SDHC/A.mnu\");\n//- a.mnu\n$0");
        var expected = new JsonObject
        {
            ["mainFile"] = server.UriOf($"{opened.Folder}/tu800a.MNU"),
            ["module"] = "TU800",
            ["width"] = 800,
            ["height"] = 480
        };
        Assert.That((await server.RequestAsync("itex/projectInfo", opened))!.ToJsonString(), Is.EqualTo(expected.ToJsonString()));
    }

    private static IEnumerable<JsonNode> Errors(JsonArray shown) => shown.OfType<JsonNode>().Where(found => (int)found["severity"]! == 1);

    private static bool HasError(JsonArray shown) => Errors(shown).Any();

    private static bool Mentions(JsonArray shown, string text) =>
        shown.Any(found => ((string)found!["message"]!).Contains(text, StringComparison.Ordinal));

    private static object Insertion(int column, string text) =>
        new { range = new { start = new LspPosition(0, column), end = new LspPosition(0, column) }, text };

    /// <summary>Only a client with a watcher says what changed. The server has to notice it for the others.</summary>
    private void Tell(string path, int change)
    {
        if (kind == ClientKind.Dynamic)
        {
            server.Notify("workspace/didChangeWatchedFiles", new { changes = new[] { new { uri = server.UriOf(path), type = change } } });
        }
    }
}
