using Itex.Language.Files;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor;

/// <summary>Changes to one file, which do not overlap.</summary>
public sealed record FileEdit(SourceDocument Document, IReadOnlyList<TextChange> Changes)
{
    /// <summary>Sorts changes into their files. One that several projects ask for is made once.</summary>
    internal static IReadOnlyList<FileEdit> Group(IEnumerable<(SourceDocument Document, TextChange Change)> changes) =>
    [
        .. changes.GroupBy(item => item.Document, SourceDocument.SameFile).Select(file => new FileEdit(
            file.Key,
            [.. file.Select(item => item.Change).DistinctBy(change => change.Span).OrderBy(change => change.Span.Start)])),
    ];
}
