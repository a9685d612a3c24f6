using System.Text.Json.Nodes;

namespace Itex.LanguageServer.Tests;

public enum ClientKind
{
    /// <summary>Can do everything, and offers to register all of it dynamically, as VS Code does.</summary>
    Dynamic,

    /// <summary>Can do everything, but registers nothing dynamically.</summary>
    Static,

    /// <summary>Declares no capability at all.</summary>
    Empty,
}

public static class TestCapabilities
{
    private const string Full = """
        {
          "workspace": {
            "applyEdit": true, "workspaceFolders": true, "configuration": true,
            "workspaceEdit": { "documentChanges": true, "resourceOperations": ["create", "rename", "delete"] },
            "didChangeConfiguration": {}, "didChangeWatchedFiles": {}, "symbol": {}, "executeCommand": {},
            "fileOperations": { "willRename": true, "didRename": true },
            "semanticTokens": { "refreshSupport": true }, "codeLens": { "refreshSupport": true }, "inlayHint": { "refreshSupport": true }
          },
          "textDocument": {
            "synchronization": { "didSave": true },
            "publishDiagnostics": { "relatedInformation": true, "versionSupport": true, "tagSupport": { "valueSet": [1, 2] } },
            "completion": { "completionItem": { "snippetSupport": true, "documentationFormat": ["markdown", "plaintext"] } },
            "hover": { "contentFormat": ["markdown", "plaintext"] },
            "signatureHelp": { "signatureInformation": {
              "documentationFormat": ["markdown", "plaintext"], "activeParameterSupport": true,
              "parameterInformation": { "labelOffsetSupport": true } } },
            "definition": { "linkSupport": true },
            "documentSymbol": { "hierarchicalDocumentSymbolSupport": true },
            "codeAction": { "codeActionLiteralSupport": { "codeActionKind": { "valueSet":
              ["", "quickfix", "refactor", "refactor.extract", "refactor.inline", "refactor.rewrite", "source"] } } },
            "rename": { "prepareSupport": true },
            "semanticTokens": {
              "requests": { "range": true, "full": true }, "formats": ["relative"], "tokenModifiers": [], "tokenTypes": [] },
            "references": {}, "documentHighlight": {}, "codeLens": {}, "documentLink": {}, "colorProvider": {}, "formatting": {},
            "rangeFormatting": {}, "foldingRange": {}, "selectionRange": {}, "callHierarchy": {}, "inlayHint": {}
          }
        }
        """;

    public static JsonObject Of(ClientKind kind)
    {
        var capabilities = JsonNode.Parse(kind == ClientKind.Empty ? "{}" : Full)!.AsObject();
        foreach (var feature in capabilities.SelectMany(section => section.Value!.AsObject())
            .Select(pair => pair.Value)
            .OfType<JsonObject>())
        {
            feature["dynamicRegistration"] = kind == ClientKind.Dynamic;
        }

        return capabilities;
    }
}
