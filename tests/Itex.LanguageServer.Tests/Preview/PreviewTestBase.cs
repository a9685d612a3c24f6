namespace Itex.LanguageServer.Tests.Preview;

/// <summary>One server for each class of tests. None of them may make it log an error.</summary>
public abstract class PreviewTestBase
{
    protected const uint Black = 0x000000;
    protected const uint Blue = 0x0000FF;
    protected const uint Red = 0xFF0000;

    /// <summary>A key at (100, 100) that counts, and one at (200, 100) that leads to a blue page.</summary>
    protected const string Counter = """
        VAR(count, 0, U8);
        FUNC(fnAdd) { CALC(count, count, 1, "+"); TEXT(shown, count);; }
        PAGE(home, black)
        {
            POSN(10, 10); TEXT(shown, count, label);
            POSN(10, 40); DRAW(bar, 20, 20, box);
            POSN(100, 100); KEY(add, fnAdd, 40, 40, TOUCH);
            POSN(200, 100); KEY(next, [SHOW(other);], 40, 40, TOUCH);
        }
        PAGE(other, blue) { POSN(50, 50); DRAW(spot, 10, 10, box); }
        SHOW(home);
        """;

    protected static readonly object WithVariables = new { variables = new { } };

    protected TestServer Server { get; private set; } = null!;

    [OneTimeSetUp]
    public async Task StartServer() => Server = await TestServer.StartAsync();

    [TearDown]
    public void CheckLog() => Assert.That(Server.Log, Does.Not.Contain("Exception"));

    [OneTimeTearDown]
    public void StopServer() => Server.Dispose();

    /// <summary>Opens a preview, and waits for its first frame.</summary>
    protected async Task<TestPreview> OpenAsync(string program, object? view = null)
    {
        var preview = new TestPreview(Server, program, view);
        await preview.UntilAsync(() => preview.Page is not null);
        return preview;
    }

    protected void ChangeOnDisk(string file, byte[] content)
    {
        var type = File.Exists(Server.Folder.PathOf(file)) ? 2 : 1;
        File.WriteAllBytes(Server.Folder.PathOf(file), content);
        Server.Notify("workspace/didChangeWatchedFiles", new { changes = new[] { new { uri = Server.UriOf(file), type } } });
    }
}
