using Itex.Language.Projects;
using Itex.Preview.Messages;
using Itex.Runtime;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Presenting;

/// <summary>Finds lines and columns in the text that a run was made from.</summary>
internal sealed class Locations(Project project)
{
    public static Location? Of(ProgramLocation? place) => place is null ? null : Location.Of(place.Document, place.Span);

    public Location? OfSource(SourceLocation? place) =>
        place is not null && project.DocumentOf(place.File) is { } document ? Location.Of(document, place.Span) : null;

    public Location? OfName(string name) =>
        project.Model.Find(name)?.Declaration is { } declaration ? Location.Of(declaration.Document, declaration.Span) : null;
}
