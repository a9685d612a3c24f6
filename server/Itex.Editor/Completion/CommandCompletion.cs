using Itex.Editor.Describing;
using Itex.Editor.Places;
using Itex.Language.Catalogues;
using static System.FormattableString;

namespace Itex.Editor.Completion;

/// <summary>Commands, with a snippet for each form.</summary>
internal static class CommandCompletion
{
    public static IEnumerable<Suggestion> Complete(CompletionContext context, StatementPlace place)
    {
        var hasArguments = context.Next == '(';

        // A second ';' would make the command redraw.
        var terminator = context.Next == ';' ? "" : ";";
        return Catalogue.Commands.SelectMany(command => command.Forms.Select(form =>
        {
            var label = Signature.Of(command, form).Label;
            var description = new Article(
                new TextPart(command.Description),
                new TextPart(form.Description),
                CatalogueArticles.Standing(command));
            return new Suggestion(command.Name, SuggestionKind.Command, label, description)
            {
                Snippet = hasArguments ? null : SnippetOf(command, form, terminator),
                Form = hasArguments ? null : label[command.Name.Length..],
                Rank = RankOf(command, form, place),
            };
        }));
    }

    /// <summary>Components come first in a page, other definitions at the top level, and actions everywhere else.</summary>
    private static int RankOf(CommandDefinition command, CommandForm form, StatementPlace place)
    {
        var defined = form.Slots is [{ Shape: ArgumentShape.NewName or ArgumentShape.NewPointer } first, ..]
            ? first.Kinds
            : EntityKinds.None;
        var laysOut = (defined & EntityKinds.Component) != 0 || (command.Name, form.Name) == ("POSN", "cursor");
        var declares = !laysOut && command.Name != "LOOP" && (defined != EntityKinds.None || command.Name is "INC" or "SETUP");
        var isLikely = place.Owner is null ? declares : place.Owner.Is("PAGE") ? laysOut : !laysOut && !declares;
        return !command.IsSimulated || !form.IsSimulated ? 2 : isLikely ? 0 : 1;
    }

    private static string SnippetOf(CommandDefinition command, CommandForm form, string terminator)
    {
        if (command.IsBare)
        {
            return command.Name + terminator;
        }

        var stops = 0;
        string Stop(string name) => Invariant($"${{{++stops}:{name}}}");
        string Choose(IEnumerable<Entry> entries) => Invariant($"${{{++stops}|{string.Join(',', entries)}|}}");
        var arguments = form.Slots.TakeWhile(slot => !slot.IsOptional).Select(slot => slot.Shape switch
        {
            ArgumentShape.Path when slot.Kinds == EntityKinds.None => $"\"SDHC/{Stop(slot.Name)}\"",
            ArgumentShape.Aim or ArgumentShape.NewPointer => $"{Stop(slot.Name)}>\"{Stop("target")}\"",
            ArgumentShape.Condition => $"{Stop("test")} ? {Stop("then")}",
            ArgumentShape.Method => $"\"{Stop(slot.Name)}\"",
            ArgumentShape.StyleBase => Choose(Catalogue.StyleTypes),
            _ when slot.Kinds == EntityKinds.Setup => Choose(Catalogue.Setups),
            _ when !slot.Choices.IsEmpty => $"\"{Choose(slot.Choices)}\"",
            _ => Stop(slot.Name),
        });
        return $"{command.Name}({string.Join(", ", arguments)}){(command.Body == BodyKind.None ? terminator : "\n{\n\t$0\n}")}";
    }
}
