using System.Text.Json.Nodes;
using Itex.LanguageServer.Tests.Handlers;
using Itex.LanguageServer.Tests.Preview;

namespace Itex.LanguageServer.Tests.Workspaces;

/// <summary>Programs whose main file has another name, and files that programs share through links.</summary>
public sealed class ProjectSearchTests : PreviewTestBase
{
    [Test]
    public async Task A_file_under_a_main_file_with_another_name_has_its_definitions_and_its_preview()
    {
        using var preview = new TestPreview(Server, """
            //- demo.mnu
            STYLE(sky, Page) { back = blue; }
            INC("SDHC/pages.mnu");
            SHOW(home);
            //- pages.mnu
            PAGE(home, $0sky) { }
            """);
        await preview.UntilAsync(() => preview.Page == "home");
        Assert.That(preview.Pixel(5, 5), Is.EqualTo(Blue));

        var found = await Server.RequestAsync("textDocument/definition", preview.Opened);
        Assert.That(Wire.Location(found), Is.EqualTo("demo.mnu 0:6-0:9"));
    }

    [Test]
    public async Task Making_a_file_the_main_file_creates_itex_json_and_turns_on_the_errors()
    {
        var file = Server.OpenFixture("//- demo.mnu\nRUN(fnGone);\n");
        var changes = (await ActionAsync(Server, file, "Make this the main file"))!["edit"]!["documentChanges"]!;
        var config = $"{file.Folder}/itex.json";
        Assert.That(((string?)changes[0]!["kind"], (string?)changes[0]!["uri"]), Is.EqualTo(("create", Server.UriOf(config))));
        Assert.That((string?)changes[1]!["textDocument"]!["uri"], Is.EqualTo(Server.UriOf(config)));

        Server.Folder.Write(config, (string)changes[1]!["edits"]![0]!["newText"]!);
        await Server.DiagnosticsAsync(file.File, shown => shown is [{ } only] && (int?)only["severity"] == 1);
    }

    [Test]
    public async Task A_client_that_cannot_create_a_file_is_only_offered_the_include()
    {
        using var server = await TestServer.StartAsync(ClientKind.Empty);
        var file = server.OpenFixture("WAIT(1);\n//- more.mnu\n$0WAIT(2);\n");
        Assert.That(await ActionAsync(server, file, "Make this the main file"), Is.Null);

        var changes = (await ActionAsync(server, file, "Include this file in TU480A.mnu"))!["edit"]!["changes"]!;
        Assert.That(
            changes[server.UriOf($"{file.Folder}/TU480A.mnu")].Each(Wire.Edit),
            Is.EqualTo(new[] { "1:0-1:0 'INC(\"SDHC/more.mnu\");\n'" }));
    }

    [TestCase("shared/vars.mnu")]
    [TestCase("b/vars.mnu")]
    public async Task A_rename_in_a_linked_file_edits_it_once_where_it_is_open_and_each_program_too(string opened)
    {
        var folder = WriteLinkedPrograms();
        var file = $"{folder}/{opened}";
        Server.Open(file, "\nVAR(count, 0, U8);\n");
        var edit = await Server.RequestAsync(
            "textDocument/rename",
            new { textDocument = new LspDocument(Server.UriOf(file)), position = new LspPosition(1, 5), newName = "total" });

        var places = edit!["documentChanges"]
            .Each(change => $"{change["textDocument"]!["uri"]} {Wire.Edit(change["edits"]!.AsArray().Single())}");
        Assert.That(places, Is.EquivalentTo(new[]
        {
            $"{Server.UriOf(file)} 1:4-1:9 'total'",
            $"{Server.UriOf($"{folder}/a/TU480A.mnu")} 1:5-1:10 'total'",
            $"{Server.UriOf($"{folder}/b/TU480A.mnu")} 1:5-1:10 'total'",
        }));
    }

    [Test]
    public async Task Unsaved_text_in_a_target_is_checked_in_the_programs_that_link_to_it()
    {
        var folder = WriteLinkedPrograms();
        Server.Open($"{folder}/shared/vars.mnu", "VAR(other, 0, U8);\nRUN(fnGone);\n");

        await Server.DiagnosticsAsync($"{folder}/shared/vars.mnu", HasError);
        await Server.DiagnosticsAsync($"{folder}/a/TU480A.mnu", HasError);
        await Server.DiagnosticsAsync($"{folder}/b/TU480A.mnu", HasError);
    }

    private static bool HasError(JsonArray shown) => shown.Any(diagnostic => (int?)diagnostic!["severity"] == 1);

    private static async Task<JsonNode?> ActionAsync(TestServer server, OpenedFixture file, string title)
    {
        var context = new { diagnostics = await server.DiagnosticsAsync(file.File) };
        var actions = await server.RequestAsync("textDocument/codeAction", new { file.TextDocument, range = Wire.Span(0, 0, 0), context });
        return actions!.AsArray().SingleOrDefault(action => (string?)action!["title"] == title);
    }

    private string WriteLinkedPrograms()
    {
        var folder = Path.GetRandomFileName();
        Server.Folder.Write($"{folder}/itex.json", "{}");
        Server.Folder.Write($"{folder}/shared/vars.mnu", "VAR(count, 0, U8);\n");
        foreach (var program in new[] { "a", "b" })
        {
            Server.Folder.Write($"{folder}/{program}/TU480A.mnu", "INC(\"SDHC/vars.mnu\");\nLOAD(count, 1);\n");
            File.CreateSymbolicLink(Server.Folder.PathOf($"{folder}/{program}/vars.mnu"), "../shared/vars.mnu");
        }

        return folder;
    }
}
