using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Semantics;

namespace Itex.Editor.References;

/// <summary>Every place where one name stands, each once, and the projects that were searched.</summary>
internal sealed record NameSearch(IReadOnlyList<Reference> References, IReadOnlyList<Project> Projects)
{
    /// <summary>The name at a cursor, as a project that defines it sees it if any does.</summary>
    public static Reference? NameAt(Caret caret) => caret.InEachProject()
        .Select(each => each.Reference)
        .OfType<Reference>()
        .MinBy(reference => reference.Symbol is null);

    /// <summary>A file that holds the name ties it to every project that shares that file, so the search spreads through those.</summary>
    public static NameSearch Run(Caret caret, Reference name)
    {
        var projects = caret.Projects.ToList();
        var files = new HashSet<FilePath> { caret.Document.Path };
        var found = new List<Reference>();
        for (var i = 0; i < projects.Count; i++)
        {
            foreach (var reference in In(projects[i].Model, name))
            {
                found.Add(reference);
                if (name.BuiltIn is null && files.Add(reference.Document.Path))
                {
                    projects.AddRange([.. caret.Workspace.ProjectsOf(reference.Document.Path).Except(projects)]);
                }
            }
        }

        return new([.. found.DistinctBy(reference => (reference.Document.RealPath, reference.Span))], projects);
    }

    public static IEnumerable<Reference> In(SemanticModel model, Reference name) =>
        name.BuiltIn is { } builtIn ? model.References.Where(reference => reference.BuiltIn?.Name == builtIn.Name)
        : model.Find(name.Name) is { } symbol ? symbol.Declarations.Concat(symbol.Uses)
        : model.References.Where(reference => reference.Name == name.Name && reference.BuiltIn is null);
}
