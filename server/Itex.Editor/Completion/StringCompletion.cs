using Itex.Editor.Describing;
using Itex.Editor.Places;
using Itex.Language.Catalogues;
using Itex.Language.Syntax;

namespace Itex.Editor.Completion;

/// <summary>What may stand between quotes: an escape, a path, a method, a keyword or a pointer's target.</summary>
internal static class StringCompletion
{
    private const string EscapeStart = @"\\";

    public static SuggestionList Complete(CompletionContext context, StringSyntax text)
    {
        var argument = context.Place as ArgumentPlace;
        var slots = argument?.PossibleSlots() ?? [];
        if (slots.Any(slot => slot.Shape == ArgumentShape.Path))
        {
            return PathCompletion.Complete(context, argument!, text);
        }

        if (context.WordFollows(EscapeStart))
        {
            return context.Offer(Catalogue.Escapes.Select(Of), context.Word.Start - EscapeStart.Length);
        }

        if (text.Parent is AimSyntax aim && aim.Target == text)
        {
            return context.Offer(context.Word.Start == text.ContentSpan.Start
                ? NameCompletion.Defined(context, _ => true, EntityKinds.Entity)
                : []);
        }

        return (argument is null ? (context.Place as ValuePlace)?.Setting.Parameter : Members.LoadedBy(argument)) switch
        {
            { Name: "format" } => context.Offer(Catalogue.ClockLetters.Select(Of), context.Caret.Position),
            { } parameter => context.Offer(SettingCompletion.Values(context, parameter)),
            null => context.Offer(
                slots.SelectMany(slot => ArgumentCompletion.QuotedWords(argument!, slot)),
                text.ContentSpan.Start,
                text.IsClosed ? text.ContentSpan.End : null),
        };
    }

    // The label holds both, so that typing either the code or the name finds it.
    private static Suggestion Of(Escape escape) =>
        new(
            $"{escape.Code} {escape.Name}",
            SuggestionKind.Escape,
            escape.Character?.Any(char.IsControl) == false ? escape.Character : null,
            CatalogueArticles.Of(escape))
        {
            Text = escape.Code,
        };

    private static Suggestion Of(FormatDefinition letter) =>
        new(letter.Spec, SuggestionKind.Value, letter.Example, CatalogueArticles.Of(letter));
}
