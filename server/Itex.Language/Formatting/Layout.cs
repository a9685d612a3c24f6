using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Formatting;

/// <summary>One pass over the gaps between tokens and comments, which indents lines and notes each change.</summary>
internal sealed class Layout(SyntaxTree tree, List<TextSpan> broken)
{
    private const int IndentWidth = 4;

    private readonly string text = tree.Text.ToString();
    private readonly Spacing spacing = new(tree);
    private readonly List<TextChange> changes = [];
    private readonly CommentColumns comments = new();

    /// <summary>Each open bracket with the level of its line, so that several opened on one line indent only once.</summary>
    private readonly Stack<(TokenKind Kind, int Level)> open = [];
    private int level;
    private int line;
    private int column;
    private int nextBroken;

    public List<TextChange> Run()
    {
        var left = default(SyntaxToken);
        foreach (var right in TokensAndComments())
        {
            Visit(left, right);
            left = right;
        }

        foreach (var (gap, width) in comments.Widths())
        {
            Replace(gap.Start, gap.End, new(' ', width));
        }

        changes.Sort((a, b) => a.Span.Start.CompareTo(b.Span.Start));
        return changes;
    }

    private IEnumerable<SyntaxToken> TokensAndComments()
    {
        var next = 0;
        foreach (var token in tree.Tokens)
        {
            for (; next < tree.Comments.Length && tree.Comments[next].Start < token.Start; next++)
            {
                yield return tree.Comments[next];
            }

            yield return token;
        }
    }

    private void Visit(SyntaxToken left, SyntaxToken right)
    {
        var gap = TextSpan.FromBounds(left.End, right.Start);
        if (KeepsGap(left, right, gap))
        {
            Pass(gap);
            level = right.StartsLine ? LevelOf(right) : level;
        }
        else if (spacing.Breaks(left, right, CountBreaks(gap)) is var breaks && (breaks > 0 || left.IsMissing))
        {
            level = LevelOf(right);
            StartLine(gap, breaks, right);
        }
        else if (right.Kind == TokenKind.LineComment)
        {
            comments.Add(gap, line, column);
        }
        else
        {
            var space = spacing.HasSpace(left, right) ? " " : "";
            Replace(gap.Start, gap.End, space);
            column += space.Length;
        }

        Pass(right.Span);
        var isInBroken = TouchesBroken(new(right.Start, 0));
        if (!isInBroken && Spacing.Opens(right))
        {
            open.Push((right.Kind, level));
        }
        else if (!isInBroken && Spacing.Closes(right) && open.TryPop(out var opener))
        {
            level = opener.Level;
        }
    }

    private bool KeepsGap(SyntaxToken left, SyntaxToken right, TextSpan gap) =>
        TouchesBroken(gap)
        || text.AsSpan(gap.Start, gap.Length).ContainsAnyExcept(" \t\r\n")

        // A final Ctrl-Z must stay final, also where a comment has swallowed it.
        || (right.Kind == TokenKind.EndOfFile && !left.IsMissing && text[left.End - 1] == '\u001A');

    private bool TouchesBroken(TextSpan span)
    {
        while (nextBroken < broken.Count && broken[nextBroken].End < span.Start)
        {
            nextBroken++;
        }

        return nextBroken < broken.Count && broken[nextBroken].Start <= span.End;
    }

    private int LevelOf(SyntaxToken first)
    {
        var isInBrackets = open.TryPeek(out var outer);
        if (Spacing.Closes(first))
        {
            return outer.Level;
        }

        var continuesStatement = outer.Kind != TokenKind.OpenParen
            && first.Kind is not (TokenKind.OpenBrace or TokenKind.EndOfFile)
            && !Spacing.IsComment(first)
            && !spacing.StartsStatement(first);
        var statementLevel = isInBrackets ? outer.Level + 1 : 0;
        return continuesStatement ? statementLevel + 1 : statementLevel;
    }

    // The end of the old line and the start of the new change apart, so that a range can take one without the other.
    private void StartLine(TextSpan gap, int breaks, SyntaxToken first)
    {
        var at = gap.Start;
        var indent = new string(' ', level * IndentWidth);
        line += breaks;
        column = indent.Length;
        if (breaks > 0 && CountBreaks(gap) == 0)
        {
            Replace(at, gap.End, tree.Text.LineBreakAt(at) + indent);
            return;
        }

        for (var i = 0; i < breaks; i++)
        {
            var end = tree.Text.Lines.GetLineFromPosition(at);
            Replace(at, end.End, "");
            at = end.EndIncludingLineBreak;
        }

        // The later lines of a block comment cannot move, so its first stays with them.
        var isTall = first.Kind == TokenKind.BlockComment && CountBreaks(first.Span) > 0;
        var start = Math.Max(at, tree.Text.Lines.GetLineFromPosition(gap.End).Start);
        Replace(at, start, "");
        Replace(start, gap.End, isTall ? text[start..gap.End] : indent);
    }

    private void Pass(TextSpan kept)
    {
        var lastBreak = text.AsSpan(kept.Start, kept.Length).LastIndexOfAny('\r', '\n');
        line += CountBreaks(kept);
        column = lastBreak < 0 ? column + kept.Length : kept.Length - lastBreak - 1;
    }

    private int CountBreaks(TextSpan span)
    {
        var part = text.AsSpan(span.Start, span.Length);
        return part.ContainsAny('\r', '\n') ? part.Count('\r') + part.Count('\n') - part.Count("\r\n") : 0;
    }

    private void Replace(int start, int end, string replacement)
    {
        if (!text.AsSpan(start, end - start).SequenceEqual(replacement))
        {
            changes.Add(new(TextSpan.FromBounds(start, end), replacement));
        }
    }
}
