using Itex.Language.Syntax;
using Itex.Preview.Design;
using Itex.Preview.Messages;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Presenting;

/// <summary>The list of components and buttons that design mode shows with a frame.</summary>
internal static class DesignSections
{
    public static DesignSection Of(PageView? view, Locations locations)
    {
        if (view is null)
        {
            return new([], []);
        }

        var parts = view.Parts.TakeLast(FrameBuilder.MostComponents).ToList();
        var names = parts.Select(part => part.Name).ToHashSet();
        var buttons = view.Buttons.Where(button => button.Parts.All(part => names.Contains(part.Name)));
        return new([.. parts.Select(part => ComponentOf(part, view, locations))], [.. buttons.Select(ButtonOf)]);
    }

    private static DesignComponent ComponentOf(Part part, PageView view, Locations locations)
    {
        var isText = part.Item is TextItem;
        var text = isText && part.Command?.Argument("value") is StringSyntax quoted ? quoted.Value : null;
        return new(FrameBuilder.BoxOf(view.Scene, view.Page, part.Item, locations), part.IsHidden, !isText, text);
    }

    private static DesignButton ButtonOf(Button button) =>
        new(button.Key.Name, [.. button.Parts.Select(part => part.Name)], button.Label?.Name);
}
