using Itex.Language.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Structure;

public static class SelectionRanges
{
    /// <summary>What "expand selection" steps through: each span holds the position and the span before it.</summary>
    public static IReadOnlyList<TextSpan> At(SyntaxTree tree, int position)
    {
        var spans = new List<TextSpan>();
        var candidates = tree.Root.NodeAt(position).AncestorsAndSelf().SelectMany(PartsOf);
        foreach (var span in tree.CommentAt(position) is { } comment ? candidates.Prepend(comment.Span) : candidates)
        {
            if (!span.IsEmpty && span.IntersectsWith(position) && (spans.Count == 0 || (span != spans[^1] && span.Contains(spans[^1]))))
            {
                spans.Add(span);
            }
        }

        return spans.Count > 0 ? spans : [new(position, 0)];
    }

    private static IEnumerable<TextSpan> PartsOf(SyntaxNode node) => node switch
    {
        StringSyntax text => [.. text.Escapes.Select(escape => escape.Span), text.ContentSpan, text.Span],
        FormattedSyntax formatted => [formatted.FormatToken.Span, formatted.Span],
        SettingSyntax setting => [setting.NameToken.Span, setting.Span],
        CommandSyntax command => [command.NameToken.Span, Covering(command.Arguments), HeaderOf(command), command.Span],
        BlockSyntax block => [Covering(block.Statements), block.Span],
        _ => [node.Span],
    };

    private static TextSpan HeaderOf(CommandSyntax command) =>
        command.Body is null || command.CloseParen.IsMissing ? default : TextSpan.FromBounds(command.Span.Start, command.CloseParen.End);

    private static TextSpan Covering(IReadOnlyList<SyntaxNode> nodes) =>
        nodes.Count == 0 ? default : TextSpan.FromBounds(nodes[0].Span.Start, nodes[^1].Span.End);
}
