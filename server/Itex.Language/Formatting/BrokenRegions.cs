using Itex.Language.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Formatting;

/// <summary>Where the tree is only a guess, so that the author's own layout is the best clue to what was meant.</summary>
internal static class BrokenRegions
{
    /// <summary>
    /// The whole lines of each top-level statement with an error, in order. Null where no part of the file can be trusted.
    /// </summary>
    public static List<TextSpan>? Find(SyntaxTree tree)
    {
        if (tree.Errors.IsEmpty)
        {
            return [];
        }

        if (tree.Errors.Any(error => error.Kind == SyntaxErrorKind.Limit)
            || tree.Comments is [.., { IsMalformed: true }]
            || !PairsUp(tree, TokenKind.OpenBrace, TokenKind.CloseBrace)
            || !PairsUp(tree, TokenKind.OpenBracket, TokenKind.CloseBracket))
        {
            return null;
        }

        // Statements that share a line stand or fall together.
        var runs = new List<(TextSpan Lines, bool IsBroken)>();
        foreach (var statement in tree.Root.Statements)
        {
            var lines = LinesOf(statement.Span, tree.Text);
            var isBroken = statement.DescendantsAndSelf().Any(IsBroken);
            if (runs is [.., var previous] && previous.Lines.End >= lines.Start)
            {
                runs[^1] = (TextSpan.FromBounds(previous.Lines.Start, lines.End), previous.IsBroken || isBroken);
            }
            else
            {
                runs.Add((lines, isBroken));
            }
        }

        var errors = tree.Errors.Select(error => error.Span.Start).ToList();
        return [.. runs.Where(run => run.IsBroken || HoldsError(run.Lines)).Select(run => run.Lines)];

        bool HoldsError(TextSpan lines)
        {
            var found = errors.BinarySearch(lines.Start);
            var first = found < 0 ? ~found : found;
            return first < errors.Count && errors[first] <= lines.End;
        }
    }

    private static bool IsBroken(SyntaxNode node) =>
        node is SkippedSyntax or CommandSyntax { HasErrors: true } or SettingSyntax { HasErrors: true };

    private static TextSpan LinesOf(TextSpan span, SourceText text) =>
        TextSpan.FromBounds(text.Lines.GetLineFromPosition(span.Start).Start, text.Lines.GetLineFromPosition(span.End).End);

    private static bool PairsUp(SyntaxTree tree, TokenKind open, TokenKind close)
    {
        var depth = 0;
        foreach (var token in tree.Tokens)
        {
            if (token.Kind == open)
            {
                depth++;
            }
            else if (token.Kind == close && --depth < 0)
            {
                return false;
            }
        }

        return depth == 0;
    }
}
