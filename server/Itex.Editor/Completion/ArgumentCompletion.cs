using Itex.Editor.Describing;
using Itex.Editor.Places;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;

namespace Itex.Editor.Completion;

/// <summary>What an argument may be, outside quotes.</summary>
internal static class ArgumentCompletion
{
    public static IEnumerable<Suggestion> Complete(CompletionContext context, ArgumentPlace place)
    {
        var slots = place.PossibleSlots();
        if (slots is [{ Shape: ArgumentShape.Condition } condition])
        {
            return InCondition(context, place, condition);
        }

        if (context.FollowsValue)
        {
            return [];
        }

        if (Members.LoadedBy(place) is { } parameter)
        {
            return SettingCompletion.Values(context, parameter).Concat(Later(NameCompletion.Complete(context, EntityKinds.Variable)));
        }

        if (SwappedStyleKind(place) is { } style)
        {
            return NameCompletion.Complete(context, style);
        }

        var kinds = slots.Aggregate(EntityKinds.None, (all, slot) => all | KindsOf(slot));
        return slots.SelectMany(slot => Extras(context, place, slot))
            .Concat(NameCompletion.Complete(context, kinds).Select(name => IsNamedBy(place, slots, name) ? name with { Rank = 0 } : name));
    }

    /// <summary>The words that a slot takes in quotes. Methods that take the operands already written come first.</summary>
    public static IEnumerable<Suggestion> QuotedWords(ArgumentPlace place, Slot slot) => slot.Shape == ArgumentShape.Method
        ? Catalogue.Methods.Select(method => Of(method, place))
        : SettingCompletion.Choices(slot.Choices);

    private static Suggestion Of(CalcMethod method, ArgumentPlace place)
    {
        var operands = method.Forms is [var first, ..] ? string.Join(", ", first.Slots[1..^1]) : null;
        var fits = method.Forms.Any(form => form.Accepts(place.Index + 1));
        return new(method.Name, SuggestionKind.Method, operands, CatalogueArticles.Of(method, null)) { Rank = fits ? 2 : 6 };
    }

    private static EntityKinds KindsOf(Slot slot) => slot.Shape switch
    {
        ArgumentShape.NewName or ArgumentShape.NewPointer => EntityKinds.None,
        ArgumentShape.Any => slot.Choices.IsEmpty ? EntityKinds.Variable : EntityKinds.None,
        _ => slot.Kinds,
    };

    // FOREVER for a loop's count, say, or ON for the buzzer.
    private static bool IsNamedBy(ArgumentPlace place, List<Slot> slots, Suggestion name) =>
        name.Kind == SuggestionKind.BuiltIn
        && slots.Where(slot => slot.Shape == ArgumentShape.Number).Select(slot => slot.Description)
            .Append(place is { Index: > 0, Command.References: [{ Role: ReferenceRole.Write, BuiltIn: { } to }, ..] } ? to.Description : "")
            .Any(description => description.Contains($" {name.Label}", StringComparison.Ordinal));

    private static IEnumerable<Suggestion> Extras(CompletionContext context, ArgumentPlace place, Slot slot) => slot.Shape switch
    {
        ArgumentShape.NewName => NameCompletion.Wanted(context, slot.Kinds),
        ArgumentShape.StyleBase => Catalogue.StyleTypes.Select(type =>
            new Suggestion(type.Name, SuggestionKind.Value, "A style type", CatalogueArticles.Of(type))),
        ArgumentShape.Path => PathCompletion.WholePaths(context, place).Select(Quoted),
        ArgumentShape.Handler when place.Command.Is("RUN") =>
            Later(NameCompletion.Defined(
                context,
                symbol => symbol.Is(EntityKinds.Variable) && symbol.Style?.Word("type") == "TEXT",
                slot.Kinds)),
        _ => QuotedWords(place, slot).Select(Quoted),
    };

    private static IEnumerable<Suggestion> InCondition(CompletionContext context, ArgumentPlace place, Slot slot)
    {
        if (place.Argument is ConditionalSyntax { Question: { IsMissing: false } question } && question.End <= context.Word.Start)
        {
            return context.FollowsValue ? [] : NameCompletion.Complete(context, EntityKinds.Function);
        }

        if (!context.FollowsValue)
        {
            return NameCompletion.Complete(context, slot.Kinds);
        }

        // Not straight after a closing quote, where the editor asks by itself.
        var touchesValue = context.Previous.End == context.Word.Start;
        return touchesValue
            ? []
            : Catalogue.Operators.Select(known => new Suggestion(known.Name, SuggestionKind.Operator, null, CatalogueArticles.Of(known)));
    }

    private static EntityKinds? SwappedStyleKind(ArgumentPlace place) =>
        place.Index == 1
        && place.Command.Is("LOAD")
        && place.Command.Syntax.Arguments[0] is MemberAccessSyntax { IsStyleMember: true } access
            ? place.Command.ReferenceOf(access)?.Symbol?.Style?.Type?.Kind ?? EntityKinds.Style
            : null;

    private static Suggestion Quoted(Suggestion word) => word with { Label = $"\"{word.Label}\"", Filter = word.Label };

    private static IEnumerable<Suggestion> Later(IEnumerable<Suggestion> suggestions) => suggestions.Select(item => item with { Rank = 6 });
}
