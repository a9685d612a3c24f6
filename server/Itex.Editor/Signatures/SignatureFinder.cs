using Itex.Editor.Describing;
using Itex.Editor.Places;
using Itex.Language.Catalogues;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Signatures;

/// <param name="Span">Where it stands in the overload's label.</param>
public sealed record OverloadSlot(TextSpan Span, Article Description);

/// <param name="ActiveSlot">Null where this form has no room for the argument at the caret.</param>
public sealed record Overload(string Label, Article Description, ImmutableArray<OverloadSlot> Slots, int? ActiveSlot);

public sealed record OverloadList(ImmutableArray<Overload> Overloads, int Active);

public static class SignatureFinder
{
    /// <summary>The forms of the command whose parentheses hold the caret, or of its CALC method.</summary>
    public static OverloadList? Find(Caret caret)
    {
        if (caret.Syntax.CommentAt(caret.Position) is not null
            || Place.At(caret, caret.Position) is not ArgumentPlace
            {
                Command.Definition: { IsBare: false } command,
                BestForm: { } best
            } place)
        {
            return null;
        }

        return new([.. place.Forms.Select(form => Describe(caret, place, command, form))], place.Forms.IndexOf(best));
    }

    private static Overload Describe(Caret caret, ArgumentPlace place, CommandDefinition command, CommandForm form)
    {
        var method = place.Command.Method;
        var signature = Signature.Of(command, form, method);
        var description = form.Description;
        if (method is not null && method.Description != form.Description)
        {
            description = method.Forms.IsEmpty ? method.Description : $"{method.Description} {form.Description}";
        }

        return new(
            signature.Label,
            Article.Of(description + CatalogueArticles.Since(form)),
            [.. form.Slots.Zip(signature.Slots, (slot, span) => new OverloadSlot(span, CatalogueArticles.Of(slot, caret.Project.Module)))],
            place.SlotIn(form, place.Index) is { } active ? form.Slots.IndexOf(active) : null);
    }
}
