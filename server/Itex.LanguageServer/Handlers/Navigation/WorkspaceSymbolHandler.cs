using Itex.Editor.Structure;
using Itex.LanguageServer.Workspaces;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Workspace;

namespace Itex.LanguageServer.Handlers.Navigation;

internal sealed class WorkspaceSymbolHandler(WorkspaceStore store) : IWorkspaceSymbolsHandler
{
    public Task<Container<WorkspaceSymbol>?> Handle(WorkspaceSymbolParams request, CancellationToken cancellationToken) =>
        store.AnswerAsync<Container<WorkspaceSymbol>?>(
            snapshot => new(SymbolSearch.Find(snapshot.Projects(), request.Query ?? "").Select(found => new WorkspaceSymbol
            {
                Name = found.Item.Name,
                Kind = SymbolKinds.Of(found.Item),
                Location = snapshot.LocationOf(found.Item.Document, found.Item.NameSpan),
                ContainerName = found.Page,
            })),
            cancellationToken);

    public WorkspaceSymbolRegistrationOptions GetRegistrationOptions(
        WorkspaceSymbolCapability? capability, ClientCapabilities clientCapabilities) => new();
}
