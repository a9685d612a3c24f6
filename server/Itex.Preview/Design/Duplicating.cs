using System.Drawing;
using Itex.Editor.Design;

namespace Itex.Preview.Design;

/// <summary>Adds copies of components in front of all others.</summary>
internal static class Duplicating
{
    private const int Aside = 16;

    public static void Duplicate(DesignEdit edit, List<Part> parts, Size asked)
    {
        var view = edit.View;
        var offset = asked.IsEmpty ? AsideOf(PageView.BoundsOf(parts), view.Page.Bounds.Size) : view.OnPage(asked);
        var names = new Dictionary<string, string>();
        var taken = new HashSet<string>();
        foreach (var thing in view.Things(parts))
        {
            var free = NamePattern.NamesOfCopies(edit.Draft, [.. thing.Select(part => part.Source.Declaration!.Name)], taken);
            foreach (var (part, name) in thing.Zip(free))
            {
                names[part.Name] = name;
            }
        }

        var copies = parts.ConvertAll(part => new ComponentCopy(part.Source, names[part.Name], part.Item.Position + offset));
        new PageWriter(edit.Draft, view.Source).AddCopies(copies);
        edit.Result = edit.Result with { Select = copies.ConvertAll(copy => copy.Name) };
    }

    /// <summary>Right and down, or the other way where only that has room on the page.</summary>
    private static Size AsideOf(Rectangle box, Size page)
    {
        return new(Step(box.Left, page.Width - box.Right), Step(box.Top, page.Height - box.Bottom));

        static int Step(int before, int after) => after < Aside && before >= Aside ? -Aside : Aside;
    }
}
