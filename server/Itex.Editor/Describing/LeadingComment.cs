using Itex.Language.Semantics;
using Itex.Language.Suppression;
using Itex.Language.Syntax;

namespace Itex.Editor.Describing;

/// <summary>What the author says about a definition: the comments just above its line, or else the one that ends the line.</summary>
internal static class LeadingComment
{
    private const int MostLines = 20;
    private const int LongestLine = 300;

    public static string Of(BoundCommand command)
    {
        var (tree, lines) = (command.Document.Syntax, command.Document.Text.Lines);
        var own = lines.IndexOf(command.Syntax.Span.Start);
        var comments = new List<SyntaxToken>();
        for (var line = own - 1;
            line >= 0 && comments.Count < MostLines && Ending(tree, line) is { } comment && StandsAlone(tree, comment);)
        {
            comments.Insert(0, comment);
            line = lines.IndexOf(comment.Start) - 1;
        }

        if (comments.Count == 0 && Ending(tree, own) is { } trailing)
        {
            comments.Add(trailing);
        }

        return string.Join('\n', comments
            .SelectMany(comment => tree.TextOf(comment).Split('\r', '\n'))
            .Select(line => line.Trim().TrimStart('/', '*').Trim())
            .Select(line => line.EndsWith("*/", StringComparison.Ordinal) ? line[..^2].TrimEnd() : line)
            .Where(line => line.Any(char.IsLetterOrDigit) && !line.StartsWith(SuppressionComment.Keyword, StringComparison.Ordinal))
            .Select(line => line.Length > LongestLine ? line[..LongestLine] + "…" : line)
            .Take(MostLines));
    }

    private static SyntaxToken? Ending(SyntaxTree tree, int number)
    {
        var line = tree.Text.Lines[number];
        var length = tree.Text.ToString().AsSpan(line.Start, line.Span.Length).TrimEnd().Length;
        return length == 0 ? null : tree.CommentAt(line.Start + length - 1);
    }

    private static bool StandsAlone(SyntaxTree tree, SyntaxToken comment) =>
        tree.TokenIndexBefore(comment.Start) is var before
        && (before < 0 || tree.Tokens[before].End <= tree.Text.Lines.GetLineFromPosition(comment.Start).Start);
}
