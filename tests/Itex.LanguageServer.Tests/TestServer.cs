using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;

namespace Itex.LanguageServer.Tests;

/// <summary>
/// The real <c>itex lsp</c> with a temporary folder as its workspace. Files are named relative to that folder.
/// Starting one takes a second, so a test class shares one and gives each test a subfolder through <see cref="OpenFixture"/>.
/// </summary>
public sealed class TestServer : LspClient, IDisposable
{
    private readonly StringBuilder log = new();
    private readonly Dictionary<string, int> versions = [];
    private int fixtures;

    private TestServer(Process process, TempFolder folder)
        : base(process.StandardInput.BaseStream, process.StandardOutput.BaseStream)
    {
        Process = process;
        Folder = folder;
        process.ErrorDataReceived += (_, line) =>
        {
            lock (log)
            {
                log.AppendLine(line.Data);
            }
        };
        process.BeginErrorReadLine();
    }

    public Process Process { get; }

    public TempFolder Folder { get; }

    /// <summary>What the server answered to <c>initialize</c>.</summary>
    public JsonNode Capabilities { get; private set; } = new JsonObject();

    public string Log
    {
        get
        {
            lock (log)
            {
                return log.ToString();
            }
        }
    }

    /// <summary>Starts the process, with no handshake.</summary>
    public static TestServer Launch(params string[] arguments)
    {
        var folder = new TempFolder();
        return new(Process.Start(ItexProcess.StartInfo(Path.GetTempPath(), ["lsp", "--stdio", .. arguments]))!, folder);
    }

    public static async Task<TestServer> StartAsync(ClientKind kind = ClientKind.Dynamic)
    {
        var server = Launch();
        await server.InitializeAsync(kind);
        return server;
    }

    public async Task InitializeAsync(ClientKind kind, int? processId = null, object? options = null)
    {
        var result = await RequestAsync(
            "initialize",
            new { processId, rootUri = UriOf("."), capabilities = TestCapabilities.Of(kind), initializationOptions = options });
        Capabilities = result!["capabilities"]!;
        Notify("initialized", new { });
    }

    /// <summary>The URI as the server writes it.</summary>
    public string UriOf(string file)
    {
        if (file.StartsWith("untitled:", StringComparison.Ordinal))
        {
            return file;
        }

        var parts = Folder.PathOf(file).Split(Path.DirectorySeparatorChar, StringSplitOptions.RemoveEmptyEntries);
        return "file:///" + string.Join('/', parts.Select(part => part is [_, ':'] ? part.ToLowerInvariant() : Uri.EscapeDataString(part)));
    }

    /// <summary>Opens a document with this text, or else with the text that it has on the disk.</summary>
    public void Open(string file, string? text = null)
    {
        text ??= File.ReadAllText(Folder.PathOf(file));
        var version = versions[file] = versions.GetValueOrDefault(file) + 1;
        Notify("textDocument/didOpen", new { textDocument = new { uri = UriOf(file), languageId = "itex", version, text } });
    }

    /// <summary>Writes a <see cref="Fixture"/> to a new subfolder, and opens the file with the cursor, or else the first.</summary>
    public OpenedFixture OpenFixture(string marked)
    {
        var (fixture, folder) = (Fixture.Parse(marked), $"project{++fixtures}");
        foreach (var path in fixture.Paths)
        {
            Folder.Write($"{folder}/{path.RelativeTo(Fixture.Folder)}", fixture.Workspace.Files.DocumentOf(path).Text.ToString());
        }

        var file = $"{folder}/{fixture.File.RelativeTo(Fixture.Folder)}";
        Open(file);
        var cursor = fixture.Document.Text.Lines.GetLinePosition(marked.Contains("$0", StringComparison.Ordinal) ? fixture.Cursor : 0);
        return new(folder, file, new(UriOf(file)), new(cursor.Line, cursor.Character));
    }

    /// <summary>Replaces the whole text.</summary>
    public void Change(string file, string text) => SendChanges(file, new { text });

    /// <summary>Replaces a range. Lines and columns count from 0.</summary>
    public void Edit(string file, LspPosition start, LspPosition end, string text) =>
        SendChanges(file, new { range = new { start, end }, text });

    public void SendChanges(string file, params object[] contentChanges) =>
        Notify("textDocument/didChange", new { textDocument = new { uri = UriOf(file), version = ++versions[file] }, contentChanges });

    public void Close(string file) => Notify("textDocument/didClose", new { textDocument = new { uri = UriOf(file) } });

    /// <summary>The diagnostics for the latest text of an open document.</summary>
    public async Task<JsonArray> DiagnosticsAsync(string file) =>
        (await WaitUntilAsync(
            messages => Latest(messages, file) is { } last && (int?)last["version"] == versions[file] ? last : null))
            ["diagnostics"]!.AsArray();

    /// <summary>Waits until what the editor would show for any file passes a test.</summary>
    public Task<JsonArray> DiagnosticsAsync(string file, Func<JsonArray, bool> until) =>
        WaitUntilAsync(messages => Latest(messages, file)?["diagnostics"]!.AsArray() is { } shown && until(shown) ? shown : null);

    public async Task<int> ExitCodeAsync()
    {
        await Process.WaitForExitAsync().WaitAsync(HangGuard);
        return Process.ExitCode;
    }

    public void Dispose()
    {
        Process.Kill();
        Process.WaitForExit();
        Process.Dispose();
        Folder.Dispose();
    }

    private JsonNode? Latest(IReadOnlyList<JsonNode> messages, string file)
    {
        var uri = UriOf(file);
        return messages.LastOrDefault(message =>
            (string?)message["method"] == "textDocument/publishDiagnostics"
            && (string?)message["params"]!["uri"] == uri)?["params"];
    }
}

public sealed record LspPosition(int Line, int Character);

public sealed record LspDocument(string Uri);

/// <summary>It can be sent as it is, as the parameters of a request about the document or the cursor.</summary>
public sealed record OpenedFixture(string Folder, string File, LspDocument TextDocument, LspPosition Position);
