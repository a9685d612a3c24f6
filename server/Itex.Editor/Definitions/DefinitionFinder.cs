using Itex.Language.Files;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Definitions;

/// <param name="Lines">The name; for a file that a path leads to, its start.</param>
public sealed record Definition(FilePath File, LinePositionSpan Lines);

public static class DefinitionFinder
{
    /// <summary>Every definition of the name, or the file of the path, in each project that shares the file.</summary>
    public static IReadOnlyList<Definition> Find(Caret caret) => [.. caret.InEachProject().SelectMany(FindInProject).Distinct()];

    private static IEnumerable<Definition> FindInProject(Caret caret) =>
        caret.Symbol?.Declarations.Select(name =>
            new Definition(name.Document.Path, name.Document.Text.Lines.GetLinePositionSpan(name.Span)))
        ?? (caret.File?.Resolution.Path is { } file ? [new(file, default)] : []);
}
