using Itex.Language.Projects;
using Itex.LanguageServer.Workspaces;
using Itex.Runtime;
using Itex.Runtime.Scenes;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Preview.Sections;

/// <summary>Places in the text that a run was made from, as the editor knows them.</summary>
internal sealed class Places(Snapshot snapshot, Project? project)
{
    public Location? Of(ProgramLocation? place) => place is null ? null : snapshot.LocationOf(place.Document, place.Span);

    public Location? Of(SourceLocation? place) =>
        place is not null && project?.DocumentOf(place.File) is { } document ? snapshot.LocationOf(document, place.Span) : null;

    public Location? OfName(string name) =>
        project?.Model.Find(name)?.Declaration is { } declaration ? snapshot.LocationOf(declaration.Document, declaration.Span) : null;
}
