using System.Text.Json.Nodes;

namespace Itex.LanguageServer.Tests.Workspaces;

[TestFixture(ClientKind.Dynamic)]
[TestFixture(ClientKind.Static)]
[TestFixture(ClientKind.Empty)]
public class DiagnosticsTests(ClientKind kind)
{
    private TestServer server;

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
        Assert.That(((int)error["severity"]!, (int)error["range"]!["start"]!["line"]!, (string?)error["source"]), Is.EqualTo((1, 1, "itex")));

        server.Edit(file, new(1, 6), new(1, 6), ")");
        Assert.That(await server.DiagnosticsAsync(file), Is.Empty);
        Assert.That((int?)server.Capabilities["textDocumentSync"]!["change"], Is.EqualTo(2));
    }

    [Test]
    public async Task The_project_of_an_included_file_is_named()
    {
        var opened = server.OpenFixture("//- tu800a.MNU\nINC(\"SDHC/A.mnu\");\n//- a.mnu\n$0");
        var expected = new JsonObject { ["mainFile"] = server.UriOf($"{opened.Folder}/tu800a.MNU"), ["module"] = "TU800", ["width"] = 800, ["height"] = 480 };
        Assert.That((await server.RequestAsync("itex/projectInfo", opened))!.ToJsonString(), Is.EqualTo(expected.ToJsonString()));
    }
}
