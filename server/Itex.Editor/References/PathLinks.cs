using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.References;

/// <param name="Span">The drive and the name, without the quotes or any options.</param>
public sealed record PathLink(TextSpan Span, FilePath Target);

/// <summary>Finds the quoted paths that lead to a file of the project.</summary>
public static class PathLinks
{
    public static IReadOnlyList<PathLink> Of(Caret caret) =>
    [
        .. caret.Projects.SelectMany(In)
            .Where(path => path.Document.Path == caret.Document.Path)
            .Select(path => new PathLink(SpanOf(path), path.Resolution.Path!))
            .DistinctBy(link => link.Span)
            .OrderBy(link => link.Span.Start),
    ];

    /// <summary>
    /// Besides the places that take a path, any argument that starts with a drive: a variable may carry it to IMG or FILE.
    /// </summary>
    internal static IEnumerable<FileReference> In(Project project) =>
        project.Model.Files.Concat(InValues(project)).Where(path => path.Resolution.Path is not null).DistinctBy(path => path.Syntax);

    internal static TextSpan SpanOf(FileReference path) => TextSpan.FromBounds(path.Syntax.ContentSpan.Start, path.Path.NameSpan.End);

    private static IEnumerable<FileReference> InValues(Project project)
    {
        foreach (var command in project.Model.Commands)
        {
            foreach (var argument in command.Syntax.Arguments)
            {
                if (argument is StringSyntax text
                    && text.Raw.Contains('/')
                    && CardPath.Parse(text) is { Drive: Drive.Sdhc or Drive.Nand } path)
                {
                    yield return new(command, text, path, project.Resolve(path));
                }
            }
        }
    }
}
