using Itex.Language.Files;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Suppression;

/// <summary>A rule's name or code in a suppression comment.</summary>
public sealed record SuppressedName(string Name, TextSpan Span);

/// <summary>
/// <c>// itex-ignore: rule, rule</c> or <c>// itex-ignore-file: rule</c>. Any words after the names are the author's reason.
/// </summary>
/// <param name="Span">From the slashes before the keyword to the end of the comment.</param>
/// <param name="Line">The zero-based line that it covers, or <see cref="WholeFile"/>.</param>
public sealed record SuppressionComment(TextSpan Span, int Line, List<SuppressedName> Names)
{
    public const string Keyword = "itex-ignore";
    public const string FileKeyword = "itex-ignore-file";
    public const int WholeFile = -1;

    public static List<SuppressionComment> In(SourceDocument document) => In(document.Syntax);

    internal static List<SuppressionComment> In(SyntaxTree tree)
    {
        var found = new List<SuppressionComment>();
        var text = tree.Text.ToString();
        foreach (var comment in tree.Comments)
        {
            var at = text.IndexOf(Keyword, comment.Start, comment.End - comment.Start, StringComparison.Ordinal);
            var before = at < 0 ? [] : text.AsSpan(comment.Start, at - comment.Start).TrimEnd(" \t");

            // It may follow another remark on the line, behind slashes of its own.
            if (before is "/*" || (comment.Kind == TokenKind.LineComment && before.EndsWith("//")))
            {
                var isForFile = text.AsSpan(at).StartsWith(FileKeyword);
                found.Add(new(
                    TextSpan.FromBounds(comment.Start + before.Length - 2, comment.End),
                    isForFile ? WholeFile : LineCoveredBy(comment, tree),
                    NamesIn(text, at + (isForFile ? FileKeyword : Keyword).Length, comment.End)));
            }
        }

        return found;
    }

    // Its own line, or if it stands alone the next that holds code.
    private static int LineCoveredBy(SyntaxToken comment, SyntaxTree tree)
    {
        var covered = comment.StartsLine ? tree.Tokens[tree.TokenIndexBefore(comment.End) + 1] : comment;
        return tree.Text.Lines.IndexOf(covered.Start);
    }

    private static List<SuppressedName> NamesIn(string text, int at, int end)
    {
        var names = new List<SuppressedName>();
        for (var mark = ':'; SkipSpaces() < end && text[at] == mark; mark = ',')
        {
            at++;
            var start = SkipSpaces();
            while (at < end && (char.IsAsciiLetterOrDigit(text[at]) || text[at] is '-' or '_'))
            {
                at++;
            }

            if (at > start)
            {
                names.Add(new(text[start..at], TextSpan.FromBounds(start, at)));
            }
        }

        return names;

        int SkipSpaces() => at = end - text.AsSpan(at, end - at).TrimStart(" \t").Length;
    }
}
