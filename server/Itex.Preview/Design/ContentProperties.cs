using Itex.Editor.Design;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Itex.Preview.Messages;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Design;

/// <summary>What a text says, what an image shows and what a key does.</summary>
internal sealed class ContentProperties(DesignEdit edit)
{
    private const string OwnCommands = "The key has commands of its own. Change them in the source.";

    private SemanticModel Model => edit.Draft.Model;

    /// <summary>Each part gives properties only if it is of the kind that its place here names.</summary>
    public IEnumerable<PropertyRow> Of(Part text, Part? image, Part key) =>
    [
        .. text.Item is TextItem ? [Text(text.Source), Variable(text.Source)] : Array.Empty<PropertyRow>(),
        .. image is not null ? [Image(image.Source)] : Array.Empty<PropertyRow>(),
        .. key.Item is KeyItem ? Handlers(key.Source) : [],
    ];

    private static string Written(BoundCommand command, SyntaxNode part) => command.Document.Syntax.TextOf(part);

    private static string Among(string? value, List<PropertyChoice> choices, string what) =>
        choices.Find(choice => choice.Value == value)?.Value
            ?? throw new RefusedEditException($"There is no {what} called {Wording.Quote(value)}.");

    private List<PropertyChoice> NamesOf(EntityKinds kind) => Palettes.NamesOf(Model, kind).ConvertAll(name => new PropertyChoice(name));

    private PropertyRow Text(BoundCommand command)
    {
        var value = command.Argument("value")!;
        var quoted = value as StringSyntax;
        var isConstant = value is StringSyntax or NumberSyntax;
        var shown = quoted is null ? Written(command, value) : QuotedText.WithPlainLineBreaks(quoted.Value);
        var property = new DesignProperty("text", "Text", "What it says at start-up.", PropertyEditor.Lines, isConstant ? shown : "")
        {
            Locked = isConstant ? null : $"It shows the value of {Wording.Quote(shown)}, so change that instead.",
        };
        return new(property, (typed, _) => SetContent(command, "value", QuotedText.Of(typed ?? "", Model, quoted)));
    }

    private PropertyRow Variable(BoundCommand command)
    {
        var value = command.Argument("value")!;
        var name = (value as FormattedSyntax)?.Value ?? value;
        var old = name is StringSyntax or NumberSyntax ? "" : Written(command, name);
        var property =
            new DesignProperty("variable", "Variable", "The variable whose value it shows. A new name makes one.", PropertyEditor.Text, old)
            {
                Choices = [.. Palettes.VariablesOf(Model).Select(variable => new PropertyChoice(variable))],
            };
        return new(property, (typed, _) =>
        {
            var variable = Adding.VariableFor(edit, typed ?? "");
            var text = edit.Draft.Latest(command);
            var updates = text.Declaration!.Symbol!.Uses.Select(use => use.Command).Where(use => use.Is("TEXT", "update") || use.Is("LOAD"))
                .ToList();
            edit.Draft.ShowVariable([text, .. updates.Where(update => old != "" && ShownBy(update) == old)], variable);
            if (updates.Count == 0)
            {
                new PageWriter(edit.Draft, edit.View.Source).KeepShowing(text.Declaration.Name, variable);
            }

            Capacity.Fit(edit, command);
            edit.Trial.Allow(text.Declaration.Name);
        });

        static string? ShownBy(BoundCommand update) =>
            update.Syntax.Arguments is [_, var shown] ? Written(update, (shown as FormattedSyntax)?.Value ?? shown) : null;
    }

    private PropertyRow Image(BoundCommand command)
    {
        var images = NamesOf(EntityKinds.LibraryImage);
        var old = Written(command, command.Argument("source")!);
        var property =
            new DesignProperty("image", "Image", "An image that a LIB has loaded.", PropertyEditor.Choice, old) { Choices = images };
        return new(property, (value, _) => SetContent(command, "source", Among(value, images, "image")));
    }

    private void SetContent(BoundCommand command, string slot, string text)
    {
        edit.Draft.SetArguments(command, (slot, text));
        Capacity.Fit(edit, command);
        edit.Trial.Allow(command.Declaration!.Name);
    }

    private IEnumerable<PropertyRow> Handlers(BoundCommand key)
    {
        var slots = key.Form!.Slots.Where(slot => slot.Shape == ArgumentShape.Handler).ToList();
        yield return GoesTo(key, slots[0].Name);
        foreach (var slot in slots)
        {
            var handler = key.Argument(slot.Name)!;
            var isFirst = slot == slots[0];
            var label = slots.Count == 1 ? "Calls" : $"Calls ({slot.Name})";
            var name = handler is BlockSyntax ? "" : Written(key, handler);
            var id = isFirst ? "handler" : slot.Name;
            var property = new DesignProperty(id, label, "The function that it runs. A new name makes one.", PropertyEditor.Text, name)
            {
                Choices = NamesOf(EntityKinds.Function),
                Locked = HasOwnCommands(handler) ? OwnCommands : null,
            };
            yield return new(property, (value, _) => edit.Draft.SetArguments(key, (slot.Name, Adding.FunctionFor(edit, value ?? ""))));
        }
    }

    private PropertyRow GoesTo(BoundCommand key, string slot)
    {
        var handler = key.Argument(slot)!;
        var pages = NamesOf(EntityKinds.Page);
        var targets = PagesShownIn(handler);
        var property =
            new DesignProperty("page", "Goes to", "The page that it shows.", PropertyEditor.Choice, targets is [var only] ? only.Name : "")
            {
                Choices = pages,
                Locked = targets.Count != 1 && HasOwnCommands(handler) ? OwnCommands : null,
            };
        return new(property, (value, _) =>
        {
            var page = Among(value, pages, "page");
            if (targets is [var target])
            {
                edit.Draft.Replace(key, target, page);
            }
            else
            {
                edit.Draft.Replace(key, handler, new PageWriter(edit.Draft, edit.View.Source).HandlerThatShows(page));
            }
        });
    }

    private List<NameSyntax> PagesShownIn(ExpressionSyntax handler) =>
    [
        .. ((handler as BlockSyntax)?.Statements ?? []).OfType<CommandSyntax>().Where(command => command.Is("SHOW"))
            .SelectMany(command => command.Arguments).OfType<NameSyntax>().Where(name => Model.KindsOf(name.Name) == EntityKinds.Page),
    ];

    /// <summary>More than the SHOW of one page, which is all that design mode writes there.</summary>
    private bool HasOwnCommands(ExpressionSyntax handler) => handler is BlockSyntax { Statements.Length: > 0 } block
        && !(block.Statements is [CommandSyntax { Arguments.Length: 1 }] && PagesShownIn(block).Count == 1);
}
