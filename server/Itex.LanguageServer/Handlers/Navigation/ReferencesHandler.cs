using Itex.Editor.References;
using Itex.LanguageServer.Workspaces;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Handlers.Navigation;

internal sealed class ReferencesHandler(WorkspaceStore store) : IReferencesHandler
{
    public Task<LocationContainer?> Handle(ReferenceParams request, CancellationToken cancellationToken) => store.AnswerAsync(
        request,
        (snapshot, caret) => new LocationContainer(Occurrences.Everywhere(caret)
            .Where(found => !found.IsDeclaration || request.Context?.IncludeDeclaration != false)
            .Select(found => snapshot.LocationOf(found.Document, found.Span))),
        cancellationToken);

    public ReferenceRegistrationOptions GetRegistrationOptions(
        ReferenceCapability? capability, ClientCapabilities clientCapabilities) => new();
}
