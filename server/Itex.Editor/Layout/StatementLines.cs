using Itex.Language.Files;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Layout;

/// <summary>Puts statements into a block and takes them out, with the indent and line ends of their neighbours.</summary>
internal static class StatementLines
{
    public static bool SharesLineWithNext(this BoundCommand command)
    {
        var tree = command.Document.Syntax;
        var next = tree.Tokens[tree.TokenIndexBefore(command.Syntax.Span.End) + 1];
        return !next.StartsLine && next.Kind == TokenKind.Name;
    }

    /// <summary>It only sets the cursor, and holds no comment, so nothing else is lost if it goes.</summary>
    public static bool IsPlainPosn(this BoundCommand command) => command.Is("POSN", "cursor")
        && !command.Syntax.Redraws
        && !command.ToString().Contains('/', StringComparison.Ordinal);

    public static bool IsFollowedByComment(this BoundCommand command) =>
        command.Document.Syntax.CommentAt(SkipSpaces(command.Document.Text, command.Syntax.Span.End) + 1) is not null;

    /// <summary>Takes out some statements and comments with the space around them. A line that is left empty goes too.</summary>
    public static IEnumerable<TextChange> Removal(SourceText text, IEnumerable<TextSpan> spans)
    {
        var onOneLine = Merge(spans, (left, right) => SkipSpaces(text, left.End) >= right.Start);
        var widened = Merge(onOneLine.Select(span => WithSpace(text, span)), (left, right) => left.End >= right.Start);
        return Merge(widened.Select(span => WithBlankLine(text, span)), (left, right) => left.End >= right.Start)
            .Select(span => new TextChange(span, ""));
    }

    /// <summary>The comments above and at the end of the lines that hold nothing else but these statements.</summary>
    public static IEnumerable<TextSpan> CommentsOf(SourceDocument document, IEnumerable<TextSpan> statements)
    {
        var text = document.Text;
        foreach (var span in Merge(statements, (left, right) => SkipSpaces(text, left.End) >= right.Start))
        {
            if (!text.StartsLine(span.Start) || EndOfLineAfter(document, span.End) is not { } end)
            {
                continue;
            }

            foreach (var comment in CommentsAbove(document, span.Start))
            {
                yield return comment;
            }

            if (SkipSpaces(text, span.End) < end)
            {
                yield return TextSpan.FromBounds(SkipSpaces(text, span.End), end);
            }
        }
    }

    /// <summary>Below the statement if it ends its line, else on that line.</summary>
    public static TextChange After(SourceDocument document, StatementSyntax statement, IReadOnlyList<string> lines)
    {
        var span = statement.Span;
        var lacksEnd = statement.Terminator.IsMissing && statement is not CommandSyntax { Body: not null };
        var terminator = lacksEnd ? ";" : "";
        if (EndOfLineAfter(document, span.End) is not { } end)
        {
            return new(new(span.End, 0), $"{terminator} {WithinLine(document, span.Start, lines)}");
        }

        var rest = TextSpan.FromBounds(span.End, end);
        var added = BelowEachOther(document, span.Start, ["", .. lines]);
        return lacksEnd ? new(rest, terminator + document.Text.ToString(rest) + added) : new(new(end, 0), added);
    }

    /// <summary>Above the statement and its comments if it starts its line, else on that line.</summary>
    public static TextChange Before(SourceDocument document, StatementSyntax statement, IReadOnlyList<string> lines)
    {
        var start = statement.Span.Start;
        if (!document.Text.StartsLine(start))
        {
            return new(new(start, 0), WithinLine(document, start, lines) + " ");
        }

        var top = CommentsAbove(document, start).Select(comment => comment.Start).Append(start).Min();
        var indent = IndentAt(document.Text, start);
        return new(new(top, 0), BelowEachOther(document, start, [.. lines, ""]) + indent);
    }

    /// <summary>Into braces that hold no statement, below any comments there.</summary>
    public static TextChange Into(SourceDocument document, BlockSyntax body, IReadOnlyList<string> lines, string oneIndent)
    {
        var text = document.Text;
        var close = body.Close.Start;
        var outer = IndentAt(text, body.Parent!.Span.Start);
        var lineBreak = text.LineBreakAt(close);
        var inner = string.Concat(lines.Select(line => outer + oneIndent + line + lineBreak));
        var start = SkipSpacesBack(text, close);
        return text.StartsLine(close) ? new(new(start, 0), inner) : new(TextSpan.FromBounds(start, close), lineBreak + inner + outer);
    }

    public static bool HasBlankLineAbove(this SourceText text, int position) =>
        text.StartsLine(position) && text.Lines.IndexOf(position) is > 0 and var line
            && string.IsNullOrWhiteSpace(text.Lines[line - 1].ToString());

    /// <summary>It has its lines to itself, with a blank line or a brace above and below, and a blank line on one side at least.</summary>
    public static bool IsParagraph(this SourceText text, TextSpan span)
    {
        var first = text.Lines.IndexOf(span.Start);
        var last = text.Lines.IndexOf(span.End);
        if (first == 0 || last + 1 == text.Lines.Count || !text.StartsLine(span.Start) || SkipSpaces(text, span.End) < text.Lines[last].End)
        {
            return false;
        }

        var above = text.Lines[first - 1].ToString().Trim();
        var below = text.Lines[last + 1].ToString().Trim();
        return (above, below) is ("", "" or "}") or ([.., '{'], "");
    }

    public static string IndentAt(SourceText text, int position)
    {
        var start = text.Lines.GetLineFromPosition(position).Start;
        return text.ToString(TextSpan.FromBounds(start, SkipSpaces(text, start)));
    }

    /// <summary>The first line is not indented, and nor is an empty one.</summary>
    private static string BelowEachOther(SourceDocument document, int near, IReadOnlyList<string> lines)
    {
        var indent = IndentAt(document.Text, near);
        var indented = lines.Select((line, index) => index == 0 || line.Length == 0 ? line : indent + line);
        return string.Join(document.Text.LineBreakAt(near), indented);
    }

    private static string WithinLine(SourceDocument document, int near, IReadOnlyList<string> lines)
    {
        var mayEndInComment = lines.Any(line => line.Contains("//", StringComparison.Ordinal));
        return mayEndInComment
            ? BelowEachOther(document, near, [.. lines, ""])
            : string.Join(' ', lines.Where(line => line.Length > 0).Select(line => line.Trim()));
    }

    /// <summary>Null if more than comments follows on the line.</summary>
    private static int? EndOfLineAfter(SourceDocument document, int position)
    {
        var tree = document.Syntax;
        var end = document.Text.Lines.GetLineFromPosition(position).End;
        var next = tree.Tokens[tree.TokenIndexBefore(position) + 1];
        var isFollowed = next.Start < end || tree.CommentAt(end)?.End > end;
        return isFollowed ? null : end;
    }

    private static IEnumerable<TextSpan> CommentsAbove(SourceDocument document, int position)
    {
        var text = document.Text;
        for (var number = text.Lines.IndexOf(position) - 1; number >= 0; number--)
        {
            var start = SkipSpaces(text, text.Lines[number].Start);
            var comment = document.Syntax.CommentAt(start + 1);
            var fillsLine = comment?.Start == start && SkipSpaces(text, comment.Value.End) == text.Lines[number].End;
            if (!fillsLine)
            {
                yield break;
            }

            yield return comment!.Value.Span;
        }
    }

    private static TextSpan WithSpace(SourceText text, TextSpan span)
    {
        var before = SkipSpacesBack(text, span.Start);
        var after = SkipSpaces(text, span.End);
        var line = text.Lines.GetLineFromPosition(span.End);
        if (text.StartsLine(span.Start))
        {
            return after == line.End ? TextSpan.FromBounds(before, line.EndIncludingLineBreak) : TextSpan.FromBounds(span.Start, after);
        }

        var touchesComment = text[span.Start - 1] == '/' || (span.End < line.End && text[span.End] == '/');
        if (touchesComment)
        {
            return span;
        }

        var isFollowed = after > span.End && after < line.End;
        return isFollowed ? TextSpan.FromBounds(span.Start, after) : TextSpan.FromBounds(before, span.End);
    }

    /// <summary>Whole lines that stood as a paragraph take a blank line along.</summary>
    private static TextSpan WithBlankLine(SourceText text, TextSpan span)
    {
        var first = text.Lines.GetLineFromPosition(span.Start);
        var next = text.Lines.GetLineFromPosition(span.End);
        if (first.Start != span.Start || next.Start != span.End || first.LineNumber == 0)
        {
            return span;
        }

        var above = text.Lines[first.LineNumber - 1];
        var isParagraph = string.IsNullOrWhiteSpace(above.ToString()) && next.ToString().Trim() is "" or "}";
        var isFirstParagraph = above.ToString().TrimEnd().EndsWith('{') && string.IsNullOrWhiteSpace(next.ToString());
        return TextSpan.FromBounds(isParagraph ? above.Start : span.Start, isFirstParagraph ? next.EndIncludingLineBreak : span.End);
    }

    private static List<TextSpan> Merge(IEnumerable<TextSpan> spans, Func<TextSpan, TextSpan, bool> touch)
    {
        var merged = new List<TextSpan>();
        foreach (var span in spans.Order())
        {
            if (merged is [.., var last] && touch(last, span))
            {
                merged[^1] = TextSpan.FromBounds(last.Start, Math.Max(last.End, span.End));
            }
            else
            {
                merged.Add(span);
            }
        }

        return merged;
    }

    private static int SkipSpaces(SourceText text, int position)
    {
        while (position < text.Length && text[position] is ' ' or '\t')
        {
            position++;
        }

        return position;
    }

    private static int SkipSpacesBack(SourceText text, int position)
    {
        while (position > 0 && text[position - 1] is ' ' or '\t')
        {
            position--;
        }

        return position;
    }
}
