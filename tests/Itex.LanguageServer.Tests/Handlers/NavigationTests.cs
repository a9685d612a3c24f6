using System.Text.Json.Nodes;

namespace Itex.LanguageServer.Tests.Handlers;

public sealed class NavigationTests
{
    private TestServer server = null!;
    private OpenedFixture main = null!;

    [OneTimeSetUp]
    public async Task Start()
    {
        server = TestServer.Launch();
        await server.InitializeAsync(
            ClientKind.Dynamic, options: new { commands = new[] { "itex.openPreview", "itex.showReferences" }, grammar = true });
        main = server.OpenFixture("""
            INC("SDHC/more.mnu");
            /* 😀 */ FUNC(g$0o) { SHOW(home); }
            PAGE(home, plain)
            {
                KEY(k, go, 9, 9, TOUCH);
            }
            //- more.mnu
            INT(tick, TIMER0, go);
            """.ReplaceLineEndings("\r\n"));
    }

    [OneTimeTearDown]
    public void Stop() => server.Dispose();

    [TestCase(true, "TU480A.mnu 1:14-1:16|more.mnu 0:18-0:20|TU480A.mnu 4:11-4:13")]
    [TestCase(false, "more.mnu 0:18-0:20|TU480A.mnu 4:11-4:13")]
    public async Task References(bool includeDeclaration, string expected)
    {
        var found = await server.RequestAsync(
            "textDocument/references", new { main.TextDocument, main.Position, context = new { includeDeclaration } });
        Assert.That(found.Each(Wire.Location), Is.EqualTo(expected.Split('|')));
    }

    [Test]
    public async Task Highlights() => Assert.That(
        (await Ask("documentHighlight")).Each(found => $"{Wire.Range(found["range"])} {found["kind"]}"),
        Is.EqualTo(new[] { "1:14-1:16 3", "4:11-4:13 2" }));

    [Test]
    public async Task Links() => Assert.That(
        (await Ask("documentLink")).Each(link => $"{Wire.Range(link["range"])} {link["target"]}"),
        Is.EqualTo(new[] { $"0:5-0:18 {server.UriOf($"{main.Folder}/more.mnu")}" }));

    [Test]
    public async Task Outline()
    {
        var page = (await Ask("documentSymbol"))![1]!;
        Assert.That(
            $"{page["name"]} {page["kind"]} {Wire.Range(page["range"])} {Wire.Range(page["selectionRange"])}",
            Is.EqualTo("home 5 2:0-5:1 2:5-2:9"));
        Assert.That(page["children"].Each(child => $"{child["name"]} {child["detail"]}"), Is.EqualTo(new[] { "k KEY TOUCH" }));
    }

    [Test]
    public async Task Workspace_symbols() => Assert.That(
        (await server.RequestAsync("workspace/symbol", new { query = "tck" }))
            .Each(found => $"{found["name"]} {Wire.Location(found["location"])}"),
        Is.EqualTo(new[] { "tick more.mnu 0:4-0:8" }));

    [Test]
    public async Task Folding() =>
        Assert.That((await Ask("foldingRange"))!.ToJsonString(), Is.EqualTo("""[{"startLine":2,"endLine":4}]"""));

    [Test]
    public async Task Selection_ranges()
    {
        var range =
            (await server.RequestAsync("textDocument/selectionRange", new { main.TextDocument, positions = new[] { main.Position } }))![0]!;
        Assert.That(
            new[] { range, range["parent"] }.Select(step => Wire.Range(step!["range"])),
            Is.EqualTo(new[] { "1:14-1:16", "1:9-1:17" }));
    }

    [Test]
    public async Task Call_hierarchy()
    {
        var incoming = await server.RequestAsync("callHierarchy/incomingCalls", new { item = (await Ask("prepareCallHierarchy"))![0] });
        Assert.That(
            incoming.Each(call => $"{call["from"]!["name"]} {Wire.Range(call["fromRanges"]![0])}"),
            Is.EqualTo(new[] { "tick 0:18-0:20", "k 4:11-4:13" }));

        var outgoing = await server.RequestAsync("callHierarchy/outgoingCalls", new { item = incoming![0]!["from"] });
        Assert.That(
            outgoing.Each(call => $"{Wire.Location(call["to"])} {Wire.Range(call["fromRanges"]![0])}"),
            Is.EqualTo(new[] { "TU480A.mnu 1:9-1:33 0:18-0:20" }));
    }

    [Test]
    public async Task Lenses()
    {
        var commands = (await Ask("codeLens")).Each(lens => lens["command"]!);
        Assert.That(
            commands.Select(command => $"{command["title"]} {command["command"]}"),
            Is.EqualTo(new[] { "Preview itex.openPreview", "1 use itex.showReferences" }));
        Assert.That(commands[0]["arguments"].Each(argument => (string?)argument), Is.EqualTo(new[] { main.TextDocument.Uri, "home" }));

        var uses = commands[1]["arguments"]!;
        Assert.That((string?)uses[0], Is.EqualTo(main.TextDocument.Uri));
        Assert.That(uses[1]!.ToJsonString(), Is.EqualTo("""{"line":2,"character":5}"""));
        Assert.That(uses[2].Each(Wire.Location), Is.EqualTo(new[] { "TU480A.mnu 1:25-1:29" }));
    }

    [Test]
    public async Task Semantic_tokens()
    {
        var legend = server.Capabilities["semanticTokensProvider"]!["legend"]!;
        var (types, modifiers) = (legend["tokenTypes"].Each(type => (string?)type), legend["tokenModifiers"].Each(type => (string?)type));
        var (function, page, declaration) = (types.IndexOf("function"), types.IndexOf("class"), 1 << modifiers.IndexOf("declaration"));
        int[] secondLine = [1, 14, 2, function, declaration, 0, 11, 4, page, 0];

        var full = (await Ask("semanticTokens/full"))!["data"].Each(number => (int)number);
        Assert.That(full.Take(15), Is.EqualTo(secondLine.Concat([1, 5, 4, page, declaration])));

        var part = await server.RequestAsync("textDocument/semanticTokens/range", new { main.TextDocument, range = Wire.Span(1, 0, 40) });
        Assert.That(part!["data"].Each(number => (int)number), Is.EqualTo(secondLine));
    }

    [Test]
    public async Task A_client_that_declares_nothing_gets_the_plain_forms()
    {
        using var plain = await TestServer.StartAsync(ClientKind.Empty);
        string[] providers =
        [
            "references", "documentHighlight", "documentLink", "documentSymbol",
            "workspaceSymbol", "foldingRange", "selectionRange", "callHierarchy",
            "codeLens", "semanticTokens", "rename", "color", "codeAction", "documentFormatting", "documentRangeFormatting",
        ];
        Assert.That(
            providers.Where(name => plain.Capabilities[$"{name}Provider"] is null || server.Capabilities[$"{name}Provider"] is null),
            Is.Empty);

        var file = plain.OpenFixture("PAGE(p$0, s) { TEXT(t, 1, s); }");
        var symbols = await plain.RequestAsync("textDocument/documentSymbol", file);
        Assert.That(symbols.Each(symbol => $"{symbol["containerName"]}/{symbol["name"]}"), Is.EqualTo(new[] { "/p", "p/t" }));

        var lenses = await plain.RequestAsync("textDocument/codeLens", file);
        Assert.That(lenses.Each(lens => lens["command"]!.ToJsonString()), Is.EqualTo(new[] { """{"title":"no uses","command":""}""" }));

        var tokens = await plain.RequestAsync("textDocument/semanticTokens/full", file);
        Assert.That(
            (string?)plain.Capabilities["semanticTokensProvider"]!["legend"]!["tokenTypes"]![(int)tokens!["data"]![3]!],
            Is.EqualTo("keyword"));

        var edit = await plain.RequestAsync("textDocument/rename", new { file.TextDocument, file.Position, newName = "q" });
        Assert.That(edit!["changes"]![file.TextDocument.Uri].Each(Wire.Edit), Is.EqualTo(new[] { "0:5-0:6 'q'" }));
    }

    private Task<JsonNode?> Ask(string method) => server.RequestAsync($"textDocument/{method}", main);
}
