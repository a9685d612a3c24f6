using Itex.Language.Analysis;
using Itex.Language.Configuration;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Suppression;

/// <summary>The edits that add a suppression comment, or add a rule to one that is there. Null where a comment cannot go.</summary>
public static class SuppressionEdits
{
    public static Fix? ForLine(Finding finding)
    {
        var line = finding.Document.Text.Lines.GetLineFromPosition(finding.Span.Start);
        var comment = $"// {SuppressionComment.Keyword}: {finding.Rule.Name}";
        return Edit(finding, line.LineNumber, Insertion(comment, line, finding.Document.Syntax), "on this line");
    }

    public static Fix? ForFile(Finding finding) => Edit(
        finding,
        SuppressionComment.WholeFile,
        new(default, $"// {SuppressionComment.FileKeyword}: {finding.Rule.Name}{finding.Document.Text.LineBreakAt(0)}"),
        "in this file");

    /// <summary>Above the line, or at its end if it starts inside a block comment.</summary>
    private static TextChange? Insertion(string comment, TextLine line, SyntaxTree tree)
    {
        var holdsCode = tree.TokenIndexBefore(line.End) > tree.TokenIndexBefore(line.Start);
        if (!holdsCode)
        {
            return null;
        }

        if (tree.CommentAt(line.Start) is null)
        {
            var content = line.ToString();
            var indent = content[..^content.TrimStart(' ', '\t').Length];
            return new(new(line.Start, 0), indent + comment + tree.Text.LineBreakAt(line.Start));
        }

        return tree.CommentAt(line.End) is null ? new(new(line.End, 0), $" {comment}") : null;
    }

    private static Fix? Edit(Finding finding, int line, TextChange? newComment, string place)
    {
        if (finding.Document.Problem is not null
            || ProjectConfig.IsSettingsFile(finding.Document.Path.Name))
        {
            return null;
        }

        var existing = SuppressionComment.In(finding.Document).Find(comment => comment.Line == line && comment.Names.Count > 0);
        var change = existing is null ? newComment : new(new(existing.Names[^1].Span.End, 0), $", {finding.Rule.Name}");
        return change is null ? null : new($"Suppress '{finding.Rule.Name}' {place}", [change.Value], IsSafe: false);
    }
}
