using Itex.Editor.Definitions;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Handlers.Assistance;

internal sealed class DefinitionHandler(WorkspaceStore store) : DefinitionHandlerBase
{
    public override Task<LocationOrLocationLinks?> Handle(DefinitionParams request, CancellationToken cancellationToken) =>
        store.AnswerAsync(
            request,
            (snapshot, caret) => new LocationOrLocationLinks(DefinitionFinder.Find(caret)
                .Select(found => new LocationOrLocationLink(
                    new Location { Uri = snapshot.UriOf(found.File), Range = found.Lines.ToRange() }))
                .ToList()),
            cancellationToken);

    protected override DefinitionRegistrationOptions CreateRegistrationOptions(
        DefinitionCapability? capability, ClientCapabilities clientCapabilities) => new();
}
