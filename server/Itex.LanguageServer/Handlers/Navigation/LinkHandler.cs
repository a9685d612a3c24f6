using Itex.Editor.References;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Handlers.Navigation;

internal sealed class LinkHandler(WorkspaceStore store) : IDocumentLinkHandler
{
    public Task<DocumentLinkContainer?> Handle(DocumentLinkParams request, CancellationToken cancellationToken) => store.AnswerAsync(
        request.TextDocument,
        (snapshot, caret) => new DocumentLinkContainer(
            PathLinks.Of(caret).Select(link => new DocumentLink
            {
                Range = caret.Text.ToRange(link.Span),
                Target = snapshot.UriOf(link.Target)
            })),
        cancellationToken);

    public DocumentLinkRegistrationOptions GetRegistrationOptions(
        DocumentLinkCapability? capability, ClientCapabilities clientCapabilities) => new();
}
