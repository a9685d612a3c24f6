using System.Text.Json.Nodes;

namespace Itex.LanguageServer.Tests.Handlers;

/// <summary>Completion, definition, hover, signature help and inlay hints on the wire, for each kind of client.</summary>
[TestFixture(ClientKind.Dynamic)]
[TestFixture(ClientKind.Static)]
[TestFixture(ClientKind.Empty)]
public class AssistanceTests(ClientKind kind)
{
    private TestServer server = null!;

    private bool IsRich => kind != ClientKind.Empty;

    [OneTimeSetUp]
    public async Task Start() => server = await TestServer.StartAsync(kind);

    [OneTimeTearDown]
    public void Stop() => server.Dispose();

    [Test]
    public void Each_feature_is_in_the_answer_to_initialize() => Assert.That(
        server.Capabilities.AsObject()
            .Where(pair => pair.Value is JsonObject || pair.Value?.ToJsonString() == "true")
            .Select(pair => pair.Key),
        Is.SupersetOf(new[] { "completionProvider", "definitionProvider", "hoverProvider", "signatureHelpProvider", "inlayHintProvider" }));

    [Test]
    public async Task Completion_has_snippets_only_for_a_client_that_takes_them()
    {
        var items = (await server.RequestAsync("textDocument/completion", server.OpenFixture("TE$0")))!.AsArray();
        Assert.That(
            items.Where(item => (string?)item!["label"] == "TEXT")
                .Select(item => ((string?)item!["textEdit"]!["newText"], (int?)item["insertTextFormat"])),
            Is.EqualTo(IsRich
                ? [("TEXT(${1:name}, ${2:value}, ${3:style});", 2), ("TEXT(${1:name}, ${2:value});", 2)]
                : new (string, int?)[] { ("TEXT", null) }));
        Assert.That(items.Select(item => item!["documentation"]), Has.None.Null);
        Assert.That(items.Select(item => (string?)item!["sortText"]), Is.Ordered);
    }

    [Test]
    public async Task A_long_list_of_names_is_marked_incomplete()
    {
        var opened = server.OpenFixture(string.Concat(Enumerable.Range(0, 150).Select(i => $"FUNC(f{i}) {{ }}\n")) + "RUN($0");
        var list = (await server.RequestAsync("textDocument/completion", opened))!;
        Assert.That(((bool)list["isIncomplete"]!, list["items"]!.AsArray().Count), Is.EqualTo((true, 100)));
    }

    [Test]
    public async Task Definition_leads_to_a_file_that_is_not_open()
    {
        var opened = server.OpenFixture("INC(\"SDHC/Rev #2 100% é.mnu\"); RUN(be$0ep);\n//- Rev #2 100% é.mnu\n\nFUNC(beep) { }");
        var found = await server.RequestAsync("textDocument/definition", opened);
        var location = found is JsonArray list ? list.Single()! : found!;
        Assert.That(
            ((string?)location["uri"], RangeOf(location)),
            Is.EqualTo((server.UriOf($"{opened.Folder}/Rev #2 100% é.mnu"), "1:5-1:9")));
    }

    [Test]
    public async Task Hover_keeps_a_comment_as_text()
    {
        var contents = (await server.RequestAsync("textDocument/hover", server.OpenFixture("// [a](b) <i>\nFUNC($0f) { }")))!["contents"]!;
        Assert.That((string?)contents["kind"], Is.EqualTo(IsRich ? "markdown" : "plaintext"));
        Assert.That((string?)contents["value"], Does.Contain(IsRich ? @"\[a\](b) \<i\>" : "[a](b) <i>"));
    }

    [Test]
    public async Task Hover_shows_a_thumbnail_where_it_can()
    {
        // The headers of a BMP of 3 by 2 pixels with 24 bits, and its two rows.
        server.Folder.Write(
            "pictures/a.bmp",
            [.. "BM"u8, 78, 0, 0, 0, 0, 0, 0, 0, 54, 0, 0, 0, 40, 0, 0, 0, 3, 0, 0, 0, 2, 0, 0, 0, 1, 0, 24, 0, .. new byte[48]]);
        server.Open("pictures/TU480A.mnu", "LIB(l, \"SDHC/a.bmp\");");
        var hover = await server.RequestAsync("textDocument/hover", At("pictures/TU480A.mnu", 0, 12));
        var text = (string)hover!["contents"]!["value"]!;
        Assert.That(text, Does.Contain("3 × 2 pixels"));

        // The start of a PNG, up to a width of 3 and a height of 2.
        Assert.That(
            text.Contains("![](data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAMAAAAC", StringComparison.Ordinal),
            Is.EqualTo(IsRich));
    }

    [Test]
    public async Task Signature_help_marks_the_form_and_the_argument()
    {
        var help = (await server.RequestAsync("textDocument/signatureHelp", server.OpenFixture("POSN(1, 2, $0")))!;
        var form = help["signatures"]![(int)help["activeSignature"]!]!;
        Assert.That((string?)form["label"], Is.EqualTo("POSN(x, y, entity…)"));
        Assert.That(
            form["parameters"]![(int)help["activeParameter"]!]!["label"]!.ToJsonString(),
            Is.EqualTo(IsRich ? "[11,17]" : "\"entity\""));
    }

    [Test]
    public async Task Inlay_hints_name_arguments_and_positions()
    {
        var opened = server.OpenFixture("POSN(10, 20);\nPOSN(+1, +2);");
        var range = new { start = new LspPosition(1, 0), end = new LspPosition(9, 0) };
        var hints = (await server.RequestAsync("textDocument/inlayHint", new { opened.TextDocument, range }))!.AsArray();
        Assert.That(
            hints.Select(hint => $"{hint!["position"]!["character"]} {hint["label"]}"),
            Is.EqualTo(new[] { "5 x:", "9 y:", "13 → 11, 22" }));
    }

    [Test]
    public async Task Inline_values_are_expressions_for_the_debugger()
    {
        var opened = server.OpenFixture("VAR(n, 0, U8);\nLOAD(n, 1);");
        var range = new { start = new LspPosition(1, 0), end = new LspPosition(9, 0) };
        var context = new { frameId = 1, stoppedLocation = range };
        var values = (await server.RequestAsync("textDocument/inlineValue", new { opened.TextDocument, range, context }))!.AsArray();
        Assert.That(values.Select(value => $"{value!["range"]!["start"]!["character"]} {value["expression"]}"), Is.EqualTo(new[] { "5 n" }));
        Assert.That(server.Capabilities["inlineValueProvider"], Is.Not.Null);
    }

    [Test]
    public async Task Positions_count_UTF_16_units_with_any_line_ending([Values("\n", "\r\n", "\r")] string end)
    {
        // U+2028 and U+0085 end no line in an editor. Each face is two units.
        var file = server.OpenFixture($"// \u2028\u0085{end}/*😀*/ FUNC(beep) {{ }}{end}/*😀😀*/ RUN(bep); @{end}").File;
        server.Edit(file, new(2, 15), new(2, 15), "e");

        Assert.That(
            (await server.DiagnosticsAsync(file)).Where(found => (int)found!["severity"]! == 1).Select(RangeOf),
            Is.EqualTo(new[] { "2:20-2:21" }));
        Assert.That(RangeOf(await server.RequestAsync("textDocument/hover", At(file, 2, 14))), Is.EqualTo("2:13-2:17"));
        var definition = await server.RequestAsync("textDocument/definition", At(file, 2, 14));
        Assert.That(RangeOf(definition is JsonArray list ? list[0] : definition), Is.EqualTo("1:12-1:16"));
        Assert.That(
            RangeOf((await server.RequestAsync("textDocument/completion", At(file, 2, 15)))![0]!["textEdit"]),
            Is.EqualTo("2:13-2:15"));
    }

    [TestCase("absent.mnu")]
    [TestCase("itex.json")]
    [TestCase("notes.txt")]
    [TestCase("untitled:never-opened")]
    public async Task A_document_that_is_unknown_or_no_source_has_no_hover(string file) =>
        Assert.That(await server.RequestAsync("textDocument/hover", At(file, 7, 7)), Is.Null);

    private static string RangeOf(JsonNode? owner) => Wire.Range(owner!["range"]);

    private object At(string file, int line, int character) =>
        new { textDocument = new LspDocument(server.UriOf(file)), position = new LspPosition(line, character) };
}
