using Itex.LanguageServer.Debugging;
using Itex.LanguageServer.Handlers.Assistance;
using Itex.LanguageServer.Handlers.Editing;
using Itex.LanguageServer.Handlers.Navigation;
using Itex.LanguageServer.Preview;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using OmniSharp.Extensions.JsonRpc;

namespace Itex.LanguageServer.Handlers;

/// <summary>
/// Every handler, made by hand. One for a standard method derives from OmniSharp's base class for it; one for a method of our own
/// has <see cref="MethodAttribute"/> on its parameters. Each answers through <c>WorkspaceStore.AnswerAsync</c> or queues its work,
/// and may get a null capability. An <see cref="RpcErrorException"/> refuses a request with its message.
/// </summary>
internal static class AllHandlers
{
    public static IEnumerable<IJsonRpcHandler> Create(WorkspaceStore store, Client client) => Create(store, client, new(store, client));

    private static IEnumerable<IJsonRpcHandler> Create(WorkspaceStore store, Client client, PreviewHandler preview) =>
    [
        new DocumentSyncHandler(store),
        new DiskHandler(store, client),
        new ReferencesHandler(store),
        new HighlightHandler(store),
        new LinkHandler(store),
        new OutlineHandler(store, client),
        new WorkspaceSymbolHandler(store),
        new FoldingHandler(store),
        new SelectionRangeHandler(store),
        new CallHierarchyHandler(store),
        new CodeLensHandler(store, client),
        new SemanticTokensHandler(store, client),
        new RenameHandler(store, client),
        new FileRenameHandler(store, client),
        new ColourHandler(store),
        new CodeActionHandler(store, client),
        new FormattingHandler(store),
        new ProjectInfoHandler(store),
        preview,
        new DebugHandler(store, client, preview.Host),
        new RunScenarioHandler(store),
        new CompletionHandler(store),
        new DefinitionHandler(store),
        new HoverHandler(store, client),
        new SignatureHelpHandler(store),
        new InlayHintHandler(store),
        new InlineValueHandler(store),
    ];
}
