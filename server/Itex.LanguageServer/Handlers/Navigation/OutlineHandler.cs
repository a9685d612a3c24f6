using Itex.Editor.Structure;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Handlers.Navigation;

internal sealed class OutlineHandler(WorkspaceStore store, Client client) : IDocumentSymbolHandler
{
    public Task<SymbolInformationOrDocumentSymbolContainer?> Handle(DocumentSymbolParams request, CancellationToken cancellationToken) =>
        store.AnswerAsync(
            request.TextDocument,
            (snapshot, caret) => new SymbolInformationOrDocumentSymbolContainer(
                client.Capabilities?.TextDocument?.DocumentSymbol.Value?.HierarchicalDocumentSymbolSupport == true
                    ? Outline.Of(caret).Select(item => new SymbolInformationOrDocumentSymbol(Tree(item)))
                    : Flat(snapshot, Outline.Of(caret), null)),
            cancellationToken);

    public DocumentSymbolRegistrationOptions GetRegistrationOptions(
        DocumentSymbolCapability? capability, ClientCapabilities clientCapabilities) => new();

    private static DocumentSymbol Tree(OutlineItem item) => new()
    {
        Name = item.Name,
        Detail = item.Detail,
        Kind = SymbolKinds.Of(item),
        Range = item.Document.Text.ToRange(item.Span),
        SelectionRange = item.Document.Text.ToRange(item.NameSpan),
        Children = item.Children.Count == 0 ? null : new(item.Children.Select(Tree)),
    };

    private static IEnumerable<SymbolInformationOrDocumentSymbol> Flat(
        Snapshot snapshot, IEnumerable<OutlineItem> items, string? container) =>
        items.SelectMany(item => Flat(snapshot, item.Children, item.Name).Prepend(new SymbolInformation
        {
            Name = item.Name,
            Kind = SymbolKinds.Of(item),
            Location = snapshot.LocationOf(item.Document, item.Span),
            ContainerName = container,
        }));
}
