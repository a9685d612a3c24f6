using Itex.Editor.Describing;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;

namespace Itex.Editor.Completion;

/// <summary>The parameters of a style, a setup or LIB, and their values.</summary>
internal static class SettingCompletion
{
    public static IEnumerable<Suggestion> Parameters(CompletionContext context, BoundCommand? owner)
    {
        if (owner?.Table is not { } table)
        {
            return [];
        }

        var set = owner.Settings.Where(setting => setting.Syntax.Span.Start != context.Word.Start).Select(setting => setting.Parameter);
        var hasValue = context.Next == '=';
        return table.Parameters.Except(set).OfType<ParameterDefinition>().Select(parameter =>
        {
            var suggestion = Of(context, parameter);
            return suggestion with
            {
                Detail = owner.Style?.Base?.Find(parameter) is { } value
                    ? $"{SymbolArticles.TextOf(value)}, from {value.Owner.Name}"
                    : suggestion.Detail,

                // With a ';' ready after the caret, the one that the user types would make ';;'.
                Snippet = hasValue ? null : $"{parameter.Name} = $0",
                LeadsOn = !hasValue && (parameter.Choices.Count > 0 || parameter.Shape is ParameterShape.Colour or ParameterShape.Name),
            };
        });
    }

    public static Suggestion Of(CompletionContext context, ParameterDefinition parameter)
    {
        var module = context.Caret.Project.Module;
        var detail = CatalogueArticles.DefaultOf(parameter, module) is { } value ? $"{value} by default" : null;
        return new(parameter.Name, SuggestionKind.Parameter, detail, CatalogueArticles.Of(parameter, module)) { Rank = RankOf(parameter) };
    }

    public static IEnumerable<Suggestion> Values(CompletionContext context, ParameterDefinition parameter) =>
    [
        .. parameter.Shape == ParameterShape.Name ? NameCompletion.Complete(context, parameter.Kinds) : [],
        .. Choices(parameter.Choices),
        .. parameter.Shape == ParameterShape.Colour ? Catalogue.Colours.Select(Of) : [],
    ];

    public static IEnumerable<Suggestion> Choices(IEnumerable<Choice> choices) => choices.Select(choice =>
        new Suggestion(
            choice.Name,
            SuggestionKind.Value,
            choice.Aliases.IsEmpty ? null : $"or {string.Join(", ", choice.Aliases)}",
            CatalogueArticles.Of(choice))
        {
            Rank = RankOf(choice),
        });

    // Editors draw a swatch for a colour whose detail is written as in CSS.
    private static Suggestion Of(Colour colour) => new(
        colour.Name,
        SuggestionKind.Colour,
        colour.Argb >> 24 == 0 ? null : FormattableString.Invariant($"#{colour.Argb & 0xFFFFFF:X6}"),
        Article.Of(colour.Argb >> 24 == 0 ? colour.Description : $"The same as {CatalogueArticles.CodeOf(colour.Argb)}."))
    {
        Rank = RankOf(colour),
    };

    private static int RankOf(Entry entry) => entry switch
    {
        { IsImplemented: false } => 3,
        { Evidence: Evidence.Documented } => 1,
        _ => 2,
    };
}
