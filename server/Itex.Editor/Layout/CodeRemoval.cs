using Itex.Language.Files;
using Itex.Language.Suppression;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Layout;

/// <summary>Takes code out of a file, and keeps the comments in it and around it.</summary>
internal static class CodeRemoval
{
    /// <summary>A comment that hid findings on a line that goes would hide them on the next, so it goes too.</summary>
    public static IEnumerable<TextChange> Of(SourceDocument document, IEnumerable<TextSpan> statements)
    {
        var code = statements.SelectMany(span => BetweenComments(document, span)).ToList();
        var idle = SuppressionComment.In(document)
            .Where(comment => comment.Line != SuppressionComment.WholeFile && LosesAllCode(document, comment.Line, code));
        return StatementLines.Removal(document.Text, [.. code, .. idle.Select(comment => comment.Span)]);
    }

    /// <summary>As <see cref="Of"/>, but the redraw of a command stays: on the command before it, or else by itself.</summary>
    /// <param name="leaving">Commands of this file, and whether each redraws.</param>
    public static List<TextChange> KeepingRedraws(SourceDocument document, Dictionary<StatementSyntax, bool> leaving)
    {
        var spans = new List<TextSpan>();
        var changes = new List<TextChange>();
        foreach (var block in leaving.Keys.Select(statement => (BlockSyntax)statement.Parent!).Distinct())
        {
            StatementSyntax? kept = null;
            foreach (var statement in block.Statements)
            {
                if (!leaving.TryGetValue(statement, out var redraws))
                {
                    kept = statement;
                }
                else if (redraws && kept is not { Terminator.Kind: TokenKind.Semicolon or TokenKind.DoubleSemicolon })
                {
                    changes.AddRange(Replacement(document, statement.Span, ";;"));
                }
                else
                {
                    spans.Add(statement.Span);
                    changes.AddRange(redraws ? [new(kept!.Terminator.Span, ";;")] : []);
                }
            }
        }

        return [.. changes.Distinct(), .. Of(document, spans)];
    }

    /// <summary>Puts a text in the place of some code, after any comments in that code.</summary>
    public static IEnumerable<TextChange> Replacement(SourceDocument document, TextSpan span, string text)
    {
        var code = BetweenComments(document, span);
        return code is [.. var others, var last]
            ? [.. others.Select(other => new TextChange(other, "")), new(last, text)]
            : [new(span, text)];
    }

    /// <summary>The parts of a span that hold code. The space beside a comment is in none of them.</summary>
    private static List<TextSpan> BetweenComments(SourceDocument document, TextSpan span)
    {
        var tree = document.Syntax;
        var parts = new List<TextSpan>();
        var start = span.Start;
        foreach (var comment in tree.Comments.Where(comment => span.Contains(comment.Span)))
        {
            var before = tree.TokenIndexBefore(comment.Start);
            Add(tree.Tokens[before].End);
            start = tree.Tokens[before + 1].Start;
        }

        Add(span.End);
        return parts;

        void Add(int end) => parts.AddRange(start < end ? [TextSpan.FromBounds(start, end)] : []);
    }

    private static bool LosesAllCode(SourceDocument document, int lineNumber, List<TextSpan> removed)
    {
        var line = document.Text.Lines[lineNumber];
        var tokens = document.Syntax.Tokens.Skip(document.Syntax.TokenIndexBefore(line.Start) + 1)
            .TakeWhile(token => token.Start < line.End).ToList();
        return tokens.Count > 0 && tokens.TrueForAll(token => removed.Exists(span => span.Contains(token.Span)));
    }
}
