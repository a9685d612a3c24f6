using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Positioning;
using Itex.Language.Semantics;
using Itex.Language.Syntax;

namespace Itex.Editor.Layout;

/// <summary>The page and component that the text at the editor's cursor is about.</summary>
public sealed record CursorSubject(string? Page, string? Component)
{
    public static CursorSubject At(SemanticModel model, SourceDocument document, int position)
    {
        if (model.CommandAt(document, position) is not { } command)
        {
            return new(null, null);
        }

        var component = ComponentOf(model, command);
        var named = command.ReferenceAt(position)?.Symbol;
        if (component is null && named?.Is(EntityKinds.Component) == true)
        {
            component = named.Declaration.Command;
        }

        var page = (command.Is("PAGE") ? command : command.Page ?? component?.Page)?.Declaration?.Symbol ?? named;
        return new(page?.Is(EntityKinds.Page) == true ? page.Name : null, component?.Declaration?.Name);
    }

    /// <summary>A POSN stands for the component that it places, and a handler for its key.</summary>
    private static BoundCommand? ComponentOf(SemanticModel model, BoundCommand command)
    {
        if (model.SetsCursor(command) && command.Syntax.Parent is BlockSyntax block)
        {
            return model.CommandsOf(block).Find(next => next.Order > command.Order && next.CreatesAtCursor());
        }

        var outer = command;
        while (outer?.CreatesComponent() == false)
        {
            outer = outer.Parent;
        }

        return outer;
    }
}
