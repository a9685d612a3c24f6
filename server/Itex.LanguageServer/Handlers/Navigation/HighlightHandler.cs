using Itex.Editor.References;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Handlers.Navigation;

internal sealed class HighlightHandler(WorkspaceStore store) : IDocumentHighlightHandler
{
    public Task<DocumentHighlightContainer?> Handle(DocumentHighlightParams request, CancellationToken cancellationToken) =>
        store.AnswerAsync(
            request,
            (_, caret) => new DocumentHighlightContainer(Occurrences.InFile(caret).Select(found => new DocumentHighlight
            {
                Range = caret.Text.ToRange(found.Span),
                Kind = found.IsWrite ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
            })),
            cancellationToken);

    public DocumentHighlightRegistrationOptions GetRegistrationOptions(
        DocumentHighlightCapability? capability, ClientCapabilities clientCapabilities) => new();
}
