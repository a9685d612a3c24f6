namespace Itex.LanguageServer.Tests.Workspaces;

public class WorkspaceFolderTests
{
    [Test]
    public async Task Each_project_in_the_workspace_is_checked_with_no_file_open_until_its_folder_is_removed()
    {
        using var server = TestServer.Launch();
        string[] files = ["Rev #2 100%/TU480A.mnu", "deep/é/tu800a.MNU"];
        Array.ForEach(files, file => server.Folder.Write(file, "WAIT(1"));
        await server.InitializeAsync(ClientKind.Dynamic);
        await Task.WhenAll(files.Select(file => server.DiagnosticsAsync(file, shown => shown.Count == 1)));

        var (added, removed) = (new { uri = server.UriOf("deep"), name = "deep" }, new { uri = server.UriOf("."), name = "root" });
        server.Notify("workspace/didChangeWorkspaceFolders", new { @event = new { added = new[] { added }, removed = new[] { removed } } });
        await server.DiagnosticsAsync(files[0], shown => shown.Count == 0);
        await server.DiagnosticsAsync(files[1], shown => shown.Count == 1);
    }

    [Test]
    public async Task A_project_outside_the_workspace_is_followed_on_the_disk_though_the_editor_has_a_watcher()
    {
        using var server = await TestServer.StartAsync(ClientKind.Dynamic);
        using var outside = new TempFolder();
        var main = outside.Write("TU480A.mnu", "INC(\"SDHC/a.mnu\");");
        server.Open(main);
        Assert.That(await server.DiagnosticsAsync(main), Is.Not.Empty);

        outside.Write("a.mnu", "");
        await server.DiagnosticsAsync(main, shown => shown.Count == 0);
    }

    [Test]
    public async Task The_editor_is_asked_to_refresh_its_other_documents_after_an_edit()
    {
        using var server = await TestServer.StartAsync(ClientKind.Dynamic);
        server.Open("a.mnu", "FUNC(f) { }");
        server.Open("b.mnu", "");
        await server.WaitForAsync("workspace/inlayHint/refresh");
        Assert.That(server.Log, Does.Contain("iTex language server").And.Not.Contain("WRN").And.Not.Contain("ERR"));
    }
}
