using Itex.Language.Files;
using Itex.Language.Suppression;
using Itex.Language.Syntax;
using Itex.Language.Text;

namespace Itex.Editor.Actions;

/// <summary>
/// An inline block shares its first and last lines with the code around it, and a suppression comment covers a whole line.
/// When the block moves away, each side gets a copy of the comments that the other side takes.
/// </summary>
internal sealed class BlockSuppressions(SourceDocument document, BlockSyntax block)
{
    private readonly List<SuppressionComment> comments = SuppressionComment.In(document);
    private readonly int firstLine = document.Text.Lines.IndexOf(block.Span.Start);
    private readonly int lastLine = document.Text.Lines.IndexOf(block.Span.End);

    /// <summary>The block's lines, with the comments outside it above those that they covered.</summary>
    public IEnumerable<string> AddTo(List<string> lines)
    {
        var tree = document.Syntax;
        var startsOnFirstLine = LineOf(tree.Tokens[tree.TokenIndexBefore(block.Span.Start) + 2]) == firstLine;
        var endsOnLastLine = LineOf(tree.Tokens[tree.TokenIndexBefore(block.Span.End) - 1]) == lastLine;
        return lines.SelectMany((line, index) => CommentsFor(index).Append(line));

        List<string> CommentsFor(int index)
        {
            if (firstLine == lastLine)
            {
                return [.. Covering(firstLine, isInside: false), .. Covering(firstLine, isInside: true)];
            }

            if (index == 0 && startsOnFirstLine)
            {
                return Covering(firstLine, isInside: false);
            }

            return index == lines.Count - 1 && endsOnLastLine ? Covering(lastLine, isInside: false) : [];
        }
    }

    /// <summary>What takes the block's place: the name, and the comments in the block that covered the code around it.</summary>
    public string Replacement(string name)
    {
        var before = Covering(firstLine, isInside: true);
        var after = firstLine == lastLine ? [] : Covering(lastLine, isInside: true);
        if (before.Count == 0 && after.Count == 0)
        {
            return name;
        }

        // A block comment can stay within the line. The rest needs the two lines kept apart.
        if (firstLine == lastLine)
        {
            return string.Join(' ', [name, .. before]);
        }

        var last = document.Text.Lines[lastLine].ToString();
        var newLine = document.Text.LineBreakAt(block.Span.Start) + last[..^last.TrimStart(' ', '\t').Length];
        return string.Join(' ', [name, .. before]) + newLine + string.Concat(after.Select(comment => comment + newLine));
    }

    private int LineOf(SyntaxToken token) => document.Text.Lines.IndexOf(token.Start);

    private List<string> Covering(int line, bool isInside) =>
    [
        .. comments
            .Where(comment => comment.Line == line && block.Span.Contains(comment.Span) == isInside)
            .Select(comment => document.Text.ToString(comment.Span)),
    ];
}
