using Itex.Language.Files;
using Itex.Language.Semantics;
using Itex.Language.Suppression;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Actions;

/// <summary>A place at the top level where a new definition can go.</summary>
internal sealed record DefinitionPlace(BoundCommand Neighbour, int Position, bool IsAfter)
{
    public SourceDocument Document => Neighbour.Document;

    /// <summary>One level of indentation as the file has it, else as the formatter does.</summary>
    public string Indent => Document.Syntax.Tokens.Where(token => token.StartsLine)
        .Select(token =>
            Document.Text.ToString(TextSpan.FromBounds(Document.Text.Lines.GetLineFromPosition(token.Start).Start, token.Start)))
        .FirstOrDefault(space => space.Length > 0 && space.AsSpan().TrimStart(" \t").IsEmpty) ?? "    ";

    /// <summary>The command at the top level that holds this one, counting what an INC there reads as top level too.</summary>
    public static BoundCommand TopOf(BoundCommand command)
    {
        var top = command;
        for (var outer = command.Parent; outer is not null; outer = outer.Parent)
        {
            top = outer.Is("INC") ? top : outer;
        }

        return top;
    }

    /// <summary>Above the line of a top-level command, and above the comments that belong to it.</summary>
    public static DefinitionPlace Before(BoundCommand command)
    {
        var text = command.Document.Text;
        var tree = command.Document.Syntax;
        var index = tree.Root.Statements.IndexOf(command.Syntax);
        while (index > 0 && !tree.Tokens[tree.TokenIndexBefore(tree.Root.Statements[index].Span.Start) + 1].StartsLine)
        {
            index--;
        }

        var start = index < 0 ? command.Syntax.Span.Start : tree.Root.Statements[index].Span.Start;

        // A suppression comment reaches over blank lines, and must not be parted from its line.
        var line = text.Lines.IndexOf(start);
        if (SuppressionComment.In(command.Document).Find(comment => comment.Line == line && comment.Span.Start < start) is { } suppression)
        {
            start = tree.CommentAt(suppression.Span.Start + 1)!.Value.Start;
        }

        foreach (var comment in tree.Comments.TakeWhile(comment => comment.End <= start).Reverse())
        {
            var gap = text.ToString(TextSpan.FromBounds(comment.End, start));
            if (!text.StartsLine(comment.Start)
                || !string.IsNullOrWhiteSpace(gap)
                || text.Lines.IndexOf(start) - text.Lines.IndexOf(comment.End) > 1)
            {
                break;
            }

            start = comment.Start;
        }

        var position = text.StartsLine(start) ? text.Lines.GetLineFromPosition(start).Start : start;
        return new(command, position, IsAfter: false);
    }

    /// <summary>Below a top-level command and its trailing comment. Null if it is broken or more follows on its line.</summary>
    public static DefinitionPlace? After(BoundCommand command)
    {
        var syntax = command.Syntax;
        var tree = command.Document.Syntax;
        var next = tree.Tokens[tree.TokenIndexBefore(syntax.Span.End) + 1];
        if (syntax.HasErrors
            || (syntax.Body?.Close ?? syntax.Terminator).IsMissing
            || !(next.StartsLine || next.Kind == TokenKind.EndOfFile))
        {
            return null;
        }

        var lineEnd = tree.Text.Lines.GetLineFromPosition(syntax.Span.End).End;
        var trailing = tree.Comments.LastOrDefault(comment => comment.Start >= syntax.Span.End && comment.Start < lineEnd);
        return trailing.IsMalformed ? null : new(command, Math.Max(syntax.Span.End, trailing.End), IsAfter: true);
    }

    /// <summary>Whether a command has run, for certain, by the time that start-up gets here.</summary>
    public bool Follows(BoundCommand command) => command is { RunsAtStartUp: true, IsConditional: false }
        && command.Order < Neighbour.Order
        && (command.Document != Document || command.Syntax.Span.End <= Position);

    /// <summary>
    /// Puts lines here, with the file's line ends. A definition of several lines gets a blank one between it and its neighbour.
    /// </summary>
    public TextChange Insert(IReadOnlyList<string> lines)
    {
        var end = Document.Text.LineBreakAt(Position);
        var body = string.Join(end, lines);
        var needsBlankLine = lines.Count > 1 || !IsAfter;
        var gap = needsBlankLine ? end + end : end;
        return new(new(Position, 0), IsAfter ? gap + body : body + gap);
    }
}
