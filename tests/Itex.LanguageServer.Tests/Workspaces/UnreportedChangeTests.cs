using System.Text.Json.Nodes;

namespace Itex.LanguageServer.Tests.Workspaces;

/// <summary>The client here registers a watcher, and then reports nothing.</summary>
public sealed class UnreportedChangeTests
{
    [TestCase("card", "../vars.mnu")]
    [TestCase(".", "vars.mnu")]
    public async Task A_change_is_noticed_above_the_open_folder_and_inside_it(string openFolder, string included)
    {
        using var server = TestServer.Launch();
        server.Folder.Write("itex.json", "{}");
        server.Folder.Write("card/TU480A.mnu", $"INC(\"SDHC/{included}\");\nLOAD(count, 1);\n");
        server.Folder.Write($"card/{included}", "VAR(count, 0, U8);");
        await server.RequestAsync(
            "initialize", new { rootUri = server.UriOf(openFolder), capabilities = TestCapabilities.Of(ClientKind.Dynamic) });
        server.Notify("initialized", new { });
        server.Open("card/TU480A.mnu");
        Assert.That(HasError(await server.DiagnosticsAsync("card/TU480A.mnu")), Is.False);

        server.Folder.Write($"card/{included}", "VAR(another, 0, U8);");
        await server.DiagnosticsAsync("card/TU480A.mnu", HasError);
    }

    [Test]
    public async Task A_file_that_another_program_had_locked_is_read_once_it_is_free()
    {
        using var server = await TestServer.StartAsync();
        server.Folder.Write("TU480A.mnu", "INC(\"SDHC/vars.mnu\");");
        using (File.Open(server.Folder.Write("vars.mnu", "WAIT(1);"), FileMode.Open, FileAccess.ReadWrite, FileShare.None))
        {
            server.Open("TU480A.mnu");
            await server.DiagnosticsAsync("vars.mnu", HasError);
        }

        await server.DiagnosticsAsync("vars.mnu", shown => shown.Count == 0);
    }

    private static bool HasError(JsonArray shown) => shown.Any(diagnostic => (int?)diagnostic!["severity"] == 1);
}
