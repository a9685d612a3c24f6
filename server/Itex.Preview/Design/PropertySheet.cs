using System.Drawing;
using System.Globalization;
using Itex.Editor.Design;
using Itex.Language.Semantics;
using Itex.Language.Text;
using Itex.Preview.Messages;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Design;

/// <summary>A property as it is shown, and the way to change it.</summary>
/// <param name="Set">It takes the new value and any answer to its question.</param>
internal sealed record PropertyRow(DesignProperty Shown, Action<string?, string?> Set);

/// <summary>The properties of a page, a component or a button.</summary>
internal sealed class PropertySheet
{
    private const string Confirmed = "rename";

    private readonly DesignEdit edit;
    private readonly List<Part> parts;
    private readonly Button? button;

    public PropertySheet(DesignEdit edit, string[] components)
    {
        this.edit = edit;
        parts = edit.View.Select(components);
        button = edit.View.ButtonOf(parts);
    }

    /// <summary>The one whose name and position stand for all.</summary>
    private Part Main => button?.Key ?? parts[0];

    public PropertiesResult Describe()
    {
        var groups = Groups().Select(group => group.Header with { Properties = [.. group.Rows.Select(row => row.Shown)] }).ToList();
        var name = parts.Count == 0 ? edit.View.Page.Name : Main.Name;
        return new(groups is [var first, ..] ? $"{first.Title} {name}" : CountOfSelection(), groups);
    }

    public void Set(string id, string? value, string? answer)
    {
        var row = Groups().SelectMany(group => group.Rows).FirstOrDefault(row => row.Shown.Id == id)
            ?? throw new RefusedEditException($"What is selected has no property {Wording.Quote(id)}.");
        if (row.Shown.Locked is { } reason)
        {
            throw new RefusedEditException(reason);
        }

        var isAsAsked = value is null ? !row.Shown.CanReset : value == row.Shown.Value;
        if (!isAsAsked)
        {
            row.Set(row.Shown.Editor == PropertyEditor.Lines ? value : value?.Trim(), answer);
        }
    }

    public static string KindOf(Part part) => part.Item switch
    {
        TextItem => "Text",
        ImageItem => "Image",
        KeyItem => "Key",
        DrawItem { IsGraph: true } => "Graph",
        _ => "Shape",
    };

    private static PropertyRow Number(string id, string label, string description, int value, int least, Action<int> set) => new(
        new(id, label, description, PropertyEditor.Number, value.ToString(CultureInfo.InvariantCulture)) { Min = least },
        (text, _) => set(Parse(text, label, least)));

    private static int Parse(string? text, string label, int least) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= least && number <= Designer.LargestNumber
            ? number
            : throw new RefusedEditException($"{label} must be a whole number from {least} to {Designer.LargestNumber}.");

    private IEnumerable<(PropertyGroup Header, IEnumerable<PropertyRow> Rows)> Groups()
    {
        if (parts.Count == 0)
        {
            var page = edit.View.Source;
            yield return (HeaderOf("Page", page), [Name(page)]);
            yield return new StyleProperties(edit, page).Group("Style");
        }
        else if (parts.Count == 1 || button is not null)
        {
            var content = new ContentProperties(edit).Of(button?.Label ?? parts[0], parts.Find(part => part.Item is ImageItem), Main);
            yield return (HeaderOf(button is null ? KindOf(Main) : "Button", Main.Source), [Name(Main.Source), .. content, .. Geometry()]);
            foreach (var part in parts.Where(part => part.Command is not null))
            {
                yield return new StyleProperties(edit, part.Source).Group(button is null ? "Style" : $"{KindOf(part)} {part.Name}");
            }
        }

        static PropertyGroup HeaderOf(string title, BoundCommand command) =>
            new(title, null, Location.Of(command.Document, command.Declaration!.Span), []);
    }

    private PropertyRow Name(BoundCommand command)
    {
        var old = command.Declaration!.Name;
        return new(new("name", "Name", "Every use of the name changes with it.", PropertyEditor.Text, old), (value, answer) =>
        {
            var names = NewNames(old, value ?? "");
            string? notice = null;
            foreach (var (before, after) in names)
            {
                var doubt = edit.Draft.Rename(parts.Find(part => part.Name == before)?.Source ?? command, after);
                notice ??= doubt;
                edit.Trial.ExpectRename(before, after);
            }

            edit.Result = parts.Count == 0
                ? edit.Result with { Page = names[old] }
                : edit.Result with { Select = parts.ConvertAll(part => names.GetValueOrDefault(part.Name, part.Name)) };
            if (notice is not null && answer != Confirmed)
            {
                var warning = notice.Replace(" was renamed, but ", " can be renamed, but ", StringComparison.Ordinal);
                edit.Result = new([]) { Question = new(warning, [new(Confirmed, "Rename it")], []) };
            }
        });
    }

    /// <summary>The parts of a button that are named after its key go on being so, where those names are free.</summary>
    private Dictionary<string, string> NewNames(string old, string name)
    {
        var names = new Dictionary<string, string> { [old] = name };
        foreach (var part in parts.Where(part => part.Name != old && part.Command is not null))
        {
            if (NamePattern.NameThatFollows(edit.Draft, part.Name, old, name) is { } follower && !names.ContainsValue(follower))
            {
                names[part.Name] = follower;
            }
        }

        return names;
    }

    /// <summary>Such as "2 buttons and 1 component".</summary>
    private string CountOfSelection()
    {
        var whole = edit.View.Things(parts).FindAll(thing => edit.View.ButtonOf(thing) is not null);
        (int Count, string Noun)[] counts = [(whole.Count, "button"), (parts.Count - whole.Sum(thing => thing.Count), "component")];
        return string.Join(" and ", counts.Where(kind => kind.Count > 0).Select(kind => Wording.Count(kind.Count, kind.Noun)));
    }

    private IEnumerable<PropertyRow> Geometry()
    {
        var position = Main.Item.Position;
        var anchor = $"of its anchor point ({Main.Item.Anchor}) on the page, in pixels.";
        yield return Number("x", "X", $"The distance from the left {anchor}", position.X, 0, x => MoveBy(new(x - position.X, 0)));
        yield return Number("y", "Y", $"The distance from the top {anchor}", position.Y, 0, y => MoveBy(new(0, y - position.Y)));
        if (Main.Item is not TextItem)
        {
            var size = PageView.BoundsOf(parts).Size;
            yield return Number("width", "Width", "In pixels.", size.Width, 1, width => ResizeTo(size with { Width = width }));
            yield return Number("height", "Height", "In pixels.", size.Height, 1, height => ResizeTo(size with { Height = height }));
        }
    }

    private void MoveBy(Size offset) => edit.Move(parts.Select(part => (part, offset)));

    /// <summary>The anchor point stays.</summary>
    private void ResizeTo(Size size) => Resizing.Resize(edit, parts, PageView.BoundsOf(parts) with { Size = size }, Main.Item.Anchor);
}
