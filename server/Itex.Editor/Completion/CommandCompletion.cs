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
        var styleBases = SnippetStyles.Bases(context);
        var commands = Catalogue.Commands.SelectMany(command => command.Forms.Select(form =>
        {
            var label = Signature.Of(command, form).Label;
            var description = new Article(
                new TextPart(command.Description),
                new TextPart(form.Description),
                CatalogueArticles.Standing(command));
            return new Suggestion(command.Name, SuggestionKind.Command, label, description)
            {
                Snippet = hasArguments ? null : SnippetOf(command, form, terminator, styleBases),
                Form = hasArguments ? null : label[command.Name.Length..],
                Rank = RankOf(command, form, place),
            };
        }));
        var takesButton = !hasArguments && place.Owner?.Is("PAGE") == true;
        return takesButton ? commands.Append(Button(context, terminator)) : commands;
    }

    /// <summary>A box, its label and a key of the same size. The name and the size are typed once.</summary>
    private static Suggestion Button(CompletionContext context, string terminator)
    {
        string[] lines =
        [
            "POSN(${1:x}, ${2:y});",
            $"DRAW(box${{3:Name}}, ${{4:100}}, ${{5:50}}, {StyleStop(6, SnippetStyles.Boxes(context), "stButton")});",
            $"TEXT(txt$3, \"${{7:Label}}\", {StyleStop(8, SnippetStyles.Labels(context), "stLabel")});",
            $"KEY(key$3, ${{9:action}}, $4, $5, TOUCH){terminator}",
        ];
        var description = Article.Of("A box with a label, and a touch key of the same size.");
        return new("button", SuggestionKind.Command, "POSN, DRAW, TEXT and KEY", description)
        {
            Snippet = string.Join('\n', lines),
            IsOnlySnippet = true,
        };

        static string StyleStop(int number, List<string> styles, string newName) =>
            styles.Count == 0 ? Invariant($"${{{number}:{newName}}}") : Invariant($"${{{number}|{string.Join(',', styles)}|}}");
    }

    /// <summary>Components come first in a page, other definitions at the top level, and actions everywhere else.</summary>
    private static int RankOf(CommandDefinition command, CommandForm form, StatementPlace place)
    {
        var defined = form.Slots is [{ Shape: ArgumentShape.NewName or ArgumentShape.NewPointer } first, ..]
            ? first.Kinds
            : EntityKinds.None;
        var laysOut = (defined & EntityKinds.Component) != 0 || (command.Name, form.Name) == ("POSN", "cursor");
        var declares = !laysOut && command.Name != "LOOP" && (defined != EntityKinds.None || command.Name is "INC" or "SETUP");
        if (!command.IsSimulated || !form.IsSimulated)
        {
            return 2;
        }

        var isLikely = place.Owner switch
        {
            null => declares,
            var owner when owner.Is("PAGE") => laysOut,
            _ => !laysOut && !declares,
        };
        return isLikely ? 0 : 1;
    }

    private static string SnippetOf(CommandDefinition command, CommandForm form, string terminator, List<string> styleBases)
    {
        if (command.IsBare)
        {
            return command.Name + terminator;
        }

        var stops = 0;
        string Stop(string name) => Invariant($"${{{++stops}:{name}}}");
        string Choose(IEnumerable<object> entries) => Invariant($"${{{++stops}|{string.Join(',', entries)}|}}");
        var arguments = form.Slots.TakeWhile(slot => !slot.IsOptional).Select(slot => slot.Shape switch
        {
            ArgumentShape.Path when slot.Kinds == EntityKinds.None => $"\"SDHC/{Stop(slot.Name)}\"",
            ArgumentShape.Aim or ArgumentShape.NewPointer => $"{Stop(slot.Name)}>\"{Stop("target")}\"",
            ArgumentShape.Condition => $"{Stop("test")} ? {Stop("then")}",
            ArgumentShape.Method => $"\"{Stop(slot.Name)}\"",
            ArgumentShape.StyleBase => Choose(styleBases),
            _ when slot.Kinds == EntityKinds.Setup => Choose(Catalogue.Setups),
            _ when !slot.Choices.IsEmpty => $"\"{Choose(slot.Choices)}\"",
            _ => Stop(slot.Name),
        });
        return $"{command.Name}({string.Join(", ", arguments)}){(command.Body == BodyKind.None ? terminator : "\n{\n\t$0\n}")}";
    }
}
