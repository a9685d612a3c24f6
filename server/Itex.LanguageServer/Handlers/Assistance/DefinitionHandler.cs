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
            snapshot => Find(snapshot, request) is { } found
                ? new LocationOrLocationLinks(found.Select(definition => LocationOf(definition, snapshot)).ToList())
                : null,
            cancellationToken);

    protected override DefinitionRegistrationOptions CreateRegistrationOptions(
        DefinitionCapability? capability, ClientCapabilities clientCapabilities) => new();

    private static IReadOnlyList<Definition>? Find(Snapshot snapshot, DefinitionParams request)
    {
        if (snapshot.ScenarioAt(request.TextDocument.Uri) is { } scenario)
        {
            return scenario.DefinitionsAt(scenario.Text.ToOffset(request.Position));
        }

        return snapshot.CaretAt(request.TextDocument.Uri, request.Position) is { } caret ? DefinitionFinder.Find(caret) : null;
    }

    private static LocationOrLocationLink LocationOf(Definition definition, Snapshot snapshot) =>
        new(new Location { Uri = snapshot.UriOf(definition.File), Range = definition.Lines.ToRange() });
}
