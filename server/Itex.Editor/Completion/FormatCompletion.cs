using Itex.Editor.Describing;
using Itex.Language.Catalogues;
using Itex.Language.Syntax;

namespace Itex.Editor.Completion;

/// <summary>Formats, after a per cent sign.</summary>
internal static class FormatCompletion
{
    public static SuggestionList Complete(CompletionContext context, SyntaxToken token) =>
        context.Offer(Catalogue.Formats.SelectMany(Spellings), token.Start, token.IsMalformed ? null : token.End);

    private static IEnumerable<Suggestion> Spellings(FormatDefinition format)
    {
        Suggestion With(string sample) =>
            new($"%{format.Spec}{sample}%", SuggestionKind.Value, sample == "" ? format.Example : null, CatalogueArticles.Of(format))
            {
                Snippet = sample == "" ? null : $"%{format.Spec}${{1:{sample}}}%",
                Rank = format.Spec == "" ? 1 : 0,
            };

        if (!format.NeedsDigit && !format.IsPrefix)
        {
            yield return With("");
        }

        if (format.MaxDigit > 0 || format.IsPrefix)
        {
            yield return With(format.IsPrefix ? "08X" : "2");
        }
    }
}
