using Itex.Language.Files;
using Itex.Language.Semantics;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.References;

/// <param name="IsWrite">It defines, changes or aims what it names.</param>
public sealed record Occurrence(SourceDocument Document, TextSpan Span, bool IsDeclaration = false, bool IsWrite = false)
{
    internal static Occurrence Of(Reference reference) => new(
        reference.Document,
        reference.Span,
        reference.Role == ReferenceRole.Declaration,
        reference.Role is ReferenceRole.Declaration or ReferenceRole.Write or ReferenceRole.Aim);
}

/// <summary>Finds the other places that hold the name, or name the file, under the cursor.</summary>
public static class Occurrences
{
    public static IReadOnlyList<Occurrence> Everywhere(Caret caret) => NameSearch.NameAt(caret) is { } name
        ? [.. NameSearch.Run(caret, name).References.Select(Occurrence.Of)]
        : OfPath(caret);

    public static IReadOnlyList<Occurrence> InFile(Caret caret) =>
        [.. Everywhere(caret).Where(occurrence => occurrence.Document.Path == caret.Document.Path)];

    private static List<Occurrence> OfPath(Caret caret)
    {
        if (PathLinks.Of(caret).FirstOrDefault(link => link.Span.IntersectsWith(caret.Position)) is not { } chosen)
        {
            return [];
        }

        var paths = caret.Projects.SelectMany(PathLinks.In).Where(path => path.Resolution.Path == chosen.Target);
        return [.. paths.Select(path => new Occurrence(path.Document, PathLinks.SpanOf(path))).Distinct()];
    }
}
