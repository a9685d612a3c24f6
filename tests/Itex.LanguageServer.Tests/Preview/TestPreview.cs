using System.Text.Json.Nodes;
using Itex.Rendering;

namespace Itex.LanguageServer.Tests.Preview;

/// <summary>Plays the editor's part in a preview: it merges updates and acknowledges them.</summary>
public sealed class TestPreview : IDisposable
{
    /// <summary>Styles for the tests' programs. Colours are pure, so that a pixel says what is drawn there.</summary>
    public const string Styles = """
        STYLE(black, Page) { back = black; } STYLE(blue, Page) { back = blue; }
        STYLE(label, Text) { curRel = TL; } STYLE(box, Draw) { type = box; back = red; col = red; curRel = TL; }

        """;

    private const string UpdateMethod = "itex/preview/update";

    private readonly TestServer server;
    private int seen;

    /// <param name="program">A <see cref="Fixture"/> that follows <see cref="Styles"/>.</param>
    public TestPreview(TestServer server, string program, object? view = null)
    {
        this.server = server;
        Opened = server.OpenFixture(Styles + program);
        Text = File.ReadAllText(server.Folder.PathOf(Opened.File));
        seen = server.Received.Count;
        Notify("open", new { uri = Opened.TextDocument.Uri, position = Opened.Position, view });
    }

    public OpenedFixture Opened { get; }

    /// <summary>The open document's latest text.</summary>
    public string Text { get; private set; }

    /// <summary>The latest of each section.</summary>
    public JsonObject Shown { get; } = [];

    public string? Page => (string?)Shown["frame"]?["page"];

    public string? State => (string?)Shown["status"]?["state"];

    /// <summary>Updates that have come and have not been looked at.</summary>
    public int Unread => server.Received.Skip(seen).Count(IsUpdate);

    public void Notify(string method, object? parameters = null) => server.Notify($"itex/preview/{method}", parameters ?? new { });

    public async Task<JsonNode> RequestAsync(string method, object parameters) =>
        (await server.RequestAsync($"itex/preview/{method}", parameters))!;

    public void Input(string kind, string? name = null, string? text = null) => Notify("input", new { kind, name, text });

    public void Tap(int x, int y)
    {
        Notify("input", new { kind = "press", x, y });
        Input("release");
    }

    public void Replace(string before, string after)
    {
        Assert.That(Text, Does.Contain(before));
        server.Change(Opened.File, Text = Text.Replace(before, after, StringComparison.Ordinal));
    }

    public async Task<JsonNode> NextAsync(bool acknowledge = true)
    {
        var update = await server.WaitUntilAsync(messages =>
        {
            for (; seen < messages.Count; seen++)
            {
                if (IsUpdate(messages[seen]))
                {
                    return messages[seen++]["params"];
                }
            }

            return null;
        });
        foreach (var (name, section) in update.AsObject())
        {
            Shown[name] = section?.DeepClone();
        }

        if (acknowledge)
        {
            Notify("ack", new { sequence = (long)update["sequence"]! });
        }

        return update;
    }

    public async Task UntilAsync(Func<bool> condition)
    {
        var deadline = DateTime.UtcNow + LspClient.HangGuard;
        while (!condition())
        {
            Assert.That(DateTime.UtcNow, Is.LessThan(deadline), "It never came.");
            await NextAsync();
        }
    }

    /// <summary>Once this returns, the session has dealt with every message before it and has had its turn to answer.</summary>
    public async Task SettleAsync()
    {
        for (var i = 0; i < 2; i++)
        {
            await RequestAsync("attach", new { port = "DBG" });
        }
    }

    public uint? Pixel(int x, int y)
    {
        if ((string?)Shown["frame"]?["png"] is not { } png)
        {
            return null;
        }

        using var frame = Frame.Read(new MemoryStream(Convert.FromBase64String(png)), "frame.png").Frame!;
        return frame[x, y];
    }

    public JsonNode? Component(string name) => Named(Shown["frame"]?["components"], name);

    public JsonNode? Variable(string name) => Named(Shown["variables"]?["rows"], name);

    public string? ValueOf(string name) => (string?)Variable(name)?["value"];

    public JsonNode? Control(string name) => Named(Shown["controls"], name);

    public JsonNode? Port(string name) => Named(Shown["ports"], name);

    public void Dispose()
    {
        Notify("close");
        SettleAsync().GetAwaiter().GetResult();
    }

    private static bool IsUpdate(JsonNode message) => (string?)message["method"] == UpdateMethod;

    private static JsonNode? Named(JsonNode? list, string name) => list?.AsArray().FirstOrDefault(item => (string?)item!["name"] == name);
}
