using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Structure;

public enum FoldKind
{
    Block,
    Comment,
    Includes,
    Region,
}

/// <summary>The first line stays in view, and those after it up to the last are hidden. Lines count from 0.</summary>
public sealed record Fold(int FirstLine, int LastLine, FoldKind Kind);

public static class Folding
{
    /// <summary>In order, and at most one to a line.</summary>
    public static IReadOnlyList<Fold> Of(SyntaxTree tree) =>
    [
        .. Blocks(tree).Concat(Includes(tree)).Concat(Comments(tree))
            .Where(fold => fold.LastLine > fold.FirstLine)
            .OrderBy(fold => fold.FirstLine)
            .DistinctBy(fold => fold.FirstLine),
    ];

    private static IEnumerable<Fold> Blocks(SyntaxTree tree)
    {
        var lines = tree.Text.Lines;
        foreach (var node in tree.Root.DescendantsAndSelf())
        {
            if (node is BlockSyntax { Kind: not BlockKind.File } block)
            {
                // A bracket on a line of its own folds away under the header, and the closing one stays in view.
                var header = block.Open.StartsLine && tree.TokenIndexBefore(block.Open.Start) is >= 0 and var before
                    ? tree.Tokens[before].Start
                    : block.Span.Start;
                var last = block.Close.IsMissing
                    ? lines.IndexOf(block.Statements is [.., var final] ? final.Span.End : header)
                    : lines.IndexOf(block.Close.Start) - 1;
                yield return new(lines.IndexOf(header), last, FoldKind.Block);
            }
        }
    }

    private static List<Fold> Includes(SyntaxTree tree) =>
        Runs(tree, tree.Includes.Where(include => include.Parent == tree.Root).Select(include => include.Span), FoldKind.Includes);

    private static List<Fold> Comments(SyntaxTree tree)
    {
        var folds = new List<Fold>();
        var regions = new Stack<int>();
        var plain = new List<TextSpan>();
        foreach (var comment in tree.Comments.Where(comment => tree.Text.StartsLine(comment.Start)))
        {
            var words = comment.Kind == TokenKind.LineComment ? tree.TextOf(comment).AsSpan(2).TrimStart() : [];
            if (words.StartsWith("#region", StringComparison.OrdinalIgnoreCase))
            {
                regions.Push(tree.Text.Lines.IndexOf(comment.Start));
            }
            else if (words.StartsWith("#endregion", StringComparison.OrdinalIgnoreCase) && regions.TryPop(out var first))
            {
                folds.Add(new(first, tree.Text.Lines.IndexOf(comment.Start), FoldKind.Region));
            }
            else
            {
                plain.Add(comment.Span);
            }
        }

        return [.. folds, .. Runs(tree, plain, FoldKind.Comment)];
    }

    private static List<Fold> Runs(SyntaxTree tree, IEnumerable<TextSpan> spans, FoldKind kind)
    {
        var runs = new List<Fold>();
        foreach (var span in spans)
        {
            var (first, last) = (tree.Text.Lines.IndexOf(span.Start), tree.Text.Lines.IndexOf(span.End));
            if (runs is [.., var run] && first <= run.LastLine + 1)
            {
                runs[^1] = run with { LastLine = last };
            }
            else
            {
                runs.Add(new(first, last, kind));
            }
        }

        return runs;
    }
}
