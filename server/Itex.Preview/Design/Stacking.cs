using Itex.Editor.Design;

namespace Itex.Preview.Design;

/// <summary>Brings components forward and sends them back, by changing their order in the page's body.</summary>
internal static class Stacking
{
    public static void Restack(DesignEdit edit, List<Part> parts, string to)
    {
        var view = edit.View;
        var inFront = to is "front" or "forward";
        var moved = parts.Select(part => part.Name).ToHashSet();

        // In the direction of travel, from the first that moves.
        var ahead = (inFront ? view.Parts : view.Parts.Reverse()).SkipWhile(part => !moved.Contains(part.Name)).ToList();
        var others = ahead.FindAll(part => !moved.Contains(part.Name));
        if (others.Count == 0)
        {
            return;
        }

        var next = ahead.Skip(ahead.FindLastIndex(part => moved.Contains(part.Name)) + 1).FirstOrDefault();
        var neighbour = to is "front" or "back" || next is null ? others[^1] : FarSideOf(next);
        new PageOrder(edit.Draft, view.Source).Restack(parts.Select(part => part.Source), neighbour.Source, inFront);

        var order = view.Parts.Select(part => part.Name).Where(name => !moved.Contains(name)).ToList();
        order.InsertRange(order.IndexOf(neighbour.Name) + (inFront ? 1 : 0), parts.Select(part => part.Name));
        edit.Trial.NewOrder = (view.Page.Name, order);

        // One step passes a whole button, unless it is made inside that button.
        Part FarSideOf(Part part) =>
            view.Buttons.FirstOrDefault(button => button.Parts.Contains(part)) is { } button && !button.Parts.Any(parts.Contains)
                ? others.FindLast(button.Parts.Contains)!
                : part;
    }
}
