using System.Text;
using Itex.Language.Catalogues;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Formatting;

/// <summary>Lays out source in the one style. It changes only the space between tokens, and gives its changes in order.</summary>
public static class Formatter
{
    public static IReadOnlyList<TextChange> Format(SyntaxTree tree) => Format(tree, new(0, tree.Text.Length));

    /// <summary>Formats the lines that a range touches.</summary>
    public static IReadOnlyList<TextChange> Format(SyntaxTree tree, TextSpan range)
    {
        if (BrokenRegions.Find(tree) is not { } broken)
        {
            return [];
        }

        var lines = tree.Text.Lines;
        var first = lines.GetLineFromPosition(Math.Min(range.Start, tree.Text.Length));

        // A selection that ends at the start of a line does not take that line.
        var last = lines.GetLineFromPosition(range.End >= tree.Text.Length ? tree.Text.Length : Math.Max(range.Start, range.End - 1));
        var covered = TextSpan.FromBounds(first.Start, last.End);
        var changes = new Layout(tree, broken).Run();
        changes.RemoveAll(change => !covered.Contains(change.Span));
        return WithinFunctionLimit(tree, changes);
    }

    // No source says whether the module counts spaces, so they are taken to count, and characters to be UTF-8 bytes.
    private static List<TextChange> WithinFunctionLimit(SyntaxTree tree, List<TextChange> changes)
    {
        var limit = Catalogue.Limit("functionLength").Value;
        var starts = changes.ConvertAll(change => change.Span.Start);
        var isDropped = new bool[changes.Count];
        foreach (var node in tree.Root.DescendantsAndSelf())
        {
            if (node is CommandSyntax { Body: { } body } function && function.Is("FUNC"))
            {
                var growth =
                    changes[After(body.Span.Start)..After(body.Span.End - 1)].Sum(change => change.NewText!.Length - change.Span.Length);
                if (growth > 0 && Encoding.UTF8.GetByteCount(tree.TextOf(body)) + growth > limit)
                {
                    isDropped.AsSpan()[After(body.Span.Start)..After(body.Span.End - 1)].Fill(true);
                }
            }
        }

        return [.. changes.Where((_, index) => !isDropped[index])];

        int After(int position) => starts.BinarySearch(position) is var index && index < 0 ? ~index : index + 1;
    }
}
