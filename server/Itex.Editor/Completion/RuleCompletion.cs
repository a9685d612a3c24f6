using System.Buffers;
using Itex.Editor.Describing;
using Itex.Language.Analysis;
using Itex.Language.Suppression;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Completion;

/// <summary>Rule names in a suppression comment. Any other comment gets nothing.</summary>
internal static class RuleCompletion
{
    private static readonly SearchValues<char> Separators = SearchValues.Create(" \t:,\r\n");

    public static SuggestionList Complete(CompletionContext context, SyntaxToken comment)
    {
        var before = context.Caret.Text.ToString(TextSpan.FromBounds(comment.Start, context.Caret.Position));
        var start = before.AsSpan().LastIndexOfAny(Separators) + 1;
        return before.Contains(SuppressionComment.Keyword, StringComparison.Ordinal)
            && before.AsSpan(0, start).TrimEnd(" \t") is [.., ':' or ',']
            ? context.Offer(
                AllAnalyzers.Rules.Select(rule => new Suggestion(rule.Name, SuggestionKind.Value, rule.Code, Article.Of(rule.Summary))),
                comment.Start + start)
            : SuggestionList.None;
    }
}
