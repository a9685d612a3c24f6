using Itex.Language.Analysis;
using Itex.LanguageServer.Diagnostics;
using Itex.LanguageServer.Protocol;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Server.Capabilities;

namespace Itex.LanguageServer;

/// <summary>
/// Goes through a made-up start of a session on another core, while the real one is still being set up.
/// Most of a start is spent on loading types and reading their attributes, which is done only once.
/// </summary>
internal static class ServerWarmUp
{
    private const string Initialize = """
        {
          "processId": 1,
          "rootUri": "file:///project",
          "capabilities": {
            "workspace": {},
            "textDocument": {
              "completion": { "completionItem": { "snippetSupport": true, "documentationFormat": ["markdown"] } },
              "codeAction": { "codeActionLiteralSupport": { "codeActionKind": { "valueSet": [] } } },
              "hover": { "contentFormat": ["markdown"] },
              "publishDiagnostics": {}
            }
          }
        }
        """;

    private const string Open = """
        { "textDocument": { "uri": "file:///project/TU480A.mnu", "languageId": "itex", "version": 1, "text": "" } }
        """;

    public static void Start() => new Thread(Run) { Name = "Warm-up", IsBackground = true }.Start();

    private static void Run()
    {
        var serializer = new GuardedSerializer();
        var request = JObject.Parse(Initialize);
        request.ToObject<InitializeParams>(serializer.JsonSerializer);
        request["capabilities"]!.ToObject<ClientCapabilities>(serializer.JsonSerializer);
        serializer.SerializeObject(new InitializeResult { Capabilities = SomeCapabilities() });

        var document = JObject.Parse(Open).ToObject<DidOpenTextDocumentParams>(serializer.JsonSerializer)!.TextDocument;
        var diagnostics = WarmUp.Run().Select(finding => finding.ToLspDiagnostic()).ToList();
        serializer.SerializeObject(new PublishDiagnosticsParams { Uri = document.Uri, Diagnostics = diagnostics });
    }

    private static ServerCapabilities SomeCapabilities() => new()
    {
        TextDocumentSync = new TextDocumentSyncOptions { OpenClose = true, Change = TextDocumentSyncKind.Incremental },
        CompletionProvider = new(),
        HoverProvider = new HoverRegistrationOptions.StaticOptions(),
        CodeActionProvider = new CodeActionRegistrationOptions.StaticOptions(),
        SemanticTokensProvider = new() { Legend = new() },
        Workspace = new() { WorkspaceFolders = new(), FileOperations = new() },
    };
}
