using System.Drawing;
using Itex.Preview.Design;
using Itex.Preview.Messages;
using Itex.Preview.Tests.Design;
using Itex.Runtime.Scenes;

namespace Itex.Fuzz.Tests.Design;

/// <summary>A request, and what its page should look like afterwards.</summary>
/// <param name="Expect">From the page's components before, those after, and the answer: what should be drawn. It may also throw.</param>
internal sealed record DesignAction(
    string Name, DesignParams Request, Func<List<SceneItem>, List<SceneItem>, DesignResult, IEnumerable<SceneItem>> Expect);

/// <summary>Makes up what a user might do to the page in view. What should come of it is worked out here, from the boxes alone.</summary>
internal sealed class DesignActions(DesignedProgram program, Random random)
{
    private static readonly string[] Texts = ["OK", "21°C", "say \"hi\"", @"C:\\41", "a); // b", "two\nrows", "Ω € ü", new('w', 50)];

    private readonly PageView view = program.View;

    public static string[] Names { get; } =
        ["add", "move", "resize", "duplicate", "delete", "align", "distribute", "stack", "text", "colour", "rename"];

    /// <summary>Null where the page has nothing for it.</summary>
    public DesignAction? Make(string name) => view.Parts.Count == 0 && name != "add" ? null : name switch
    {
        "add" => Add(),
        "move" => Move(),
        "resize" => Resize(),
        "duplicate" => Duplicate(),
        "delete" => Delete(),
        "align" => Align(),
        "distribute" => Distribute(),
        "stack" => Stack(),
        "text" => SetText(),
        "colour" => SetColour(),
        _ => Rename(),
    };

    private static Rectangle BoundsOf(IEnumerable<SceneItem> items, IEnumerable<string> names) =>
        items.Where(item => names.Contains(item.Name)).Select(item => item.Bounds).Aggregate(Rectangle.Union);

    /// <summary>The old components, but for these, which are as they now are.</summary>
    private static IEnumerable<SceneItem> With(List<SceneItem> before, List<SceneItem> after, IEnumerable<string> changed) =>
        before.Select(item => changed.Contains(item.Name) ? after.Single(other => other.Name == item.Name) : item);

    private static IEnumerable<SceneItem> Shifted(IEnumerable<SceneItem> items, string[] names, Size by) =>
        items.Select(item => names.Contains(item.Name) ? item with { Position = item.Position + by } : item);

    private List<string[]> Things() => view.Things(view.Parts).ConvertAll(thing => thing.Select(part => part.Name).ToArray());

    private List<string[]> Things(int count) => [.. Things().OrderBy(_ => random.Next()).Take(count)];

    /// <summary>One part, one thing or two things.</summary>
    private string[] Selection() =>
        random.Next(4) == 0 ? [random.Pick(view.Parts).Name] : [.. Things(random.Next(1, 3)).SelectMany(thing => thing)];

    private DesignAction Add()
    {
        var palette = program.Designer().Palette();
        var kind = random.Pick(["button", "button", "text", "value", "image", "box", "circle", "line", "graph", "key"]);
        var item = new NewItem(kind, random.Next(120, 360), random.Next(100, 200))
        {
            Text = random.Next(2) == 0 ? null : random.Pick(Texts[..^1]),
            Page = random.Next(2) == 0 ? null : random.Pick(palette.Pages),
            File = kind == "image" ? program.Project.CardFolder.Combine("back.png") : null,
        };
        return new("add", new("add") { Item = item }, (before, after, result) =>
        {
            var box = BoundsOf(after, result.Select!.Take(1));
            var centre = new Point(box.X + (box.Width / 2), box.Y + (box.Height / 2));
            var isAtEdge = after.Single(other => other.Name == result.Select![0]).Position is { X: 0 } or { Y: 0 };
            Fuzzer.Require(centre == new Point(item.X, item.Y) || isAtEdge, $"The centre of the new {kind} is at {centre}.");
            return [.. before, .. after.Where(other => result.Select!.Contains(other.Name))];
        });
    }

    private DesignAction Move()
    {
        var names = Selection();
        var by = new Size(random.Next(-12, 13), random.Next(1, 13));
        return new("move", new("move") { Components = names, Dx = by.Width, Dy = by.Height }, (before, _, _) => Shifted(before, names, by));
    }

    private DesignAction Resize()
    {
        var names = Things(1)[0];
        var old = BoundsOf(view.Page.Items, names);
        var box = Rectangle.FromLTRB(
            old.X - random.Next(9), old.Y - random.Next(9), old.Right + random.Next(1, 20), old.Bottom + random.Next(20));
        var request = new DesignParams("resize") { Components = names, Bounds = new(box.X, box.Y, box.Width, box.Height) };
        return new("resize", request, (before, after, _) =>
        {
            var parts = before.FindAll(item => names.Contains(item.Name));
            var isFree =
                parts.TrueForAll(item => item is KeyItem or TextItem or DrawItem { Type: DrawType.Box or DrawType.Line or DrawType.Trace });
            var isFilled = parts.Exists(item => item is not TextItem && item.Bounds == old);
            var actual = BoundsOf(after, names);
            Fuzzer.Require(!isFree || !isFilled || actual == box, $"It takes {actual}, not {box}.");
            return With(before, after, names);
        });
    }

    private DesignAction Duplicate()
    {
        var names = Selection();
        var by = new Size(random.Next(1, 40), random.Next(40));
        return new("duplicate", new("duplicate") { Components = names, Dx = by.Width, Dy = by.Height }, (before, after, result) =>
        {
            var originals = Shifted(before.Where(item => names.Contains(item.Name)), names, by).ToList();
            var copies = after.FindAll(item => result.Select!.Contains(item.Name));
            Fuzzer.Require(copies.Select(Outline).SequenceEqual(originals.Select(Outline)), "A copy is not like its original.");
            return [.. before, .. copies];
        });

        static (Type, Point, string) Outline(SceneItem item) => (item.GetType(), item.Position, item.StyleName);
    }

    private DesignAction Delete()
    {
        var names = Selection();
        return new("delete", new("delete") { Components = names, Answer = "delete" },
            (before, _, _) => before.Where(item => !names.Contains(item.Name)));
    }

    private DesignAction? Align()
    {
        if (Things(2) is not [var first, var second])
        {
            return null;
        }

        var toRight = random.Next(2) == 0;
        var request = new DesignParams("align") { Components = [.. first, .. second], To = toRight ? "right" : "bottom" };
        return new("align", request, (before, _, _) =>
        {
            var all = BoundsOf(before, request.Components);
            return Shifted(Shifted(before, first, Gap(first)), second, Gap(second));

            Size Gap(string[] thing) =>
                toRight ? new(all.Right - BoundsOf(before, thing).Right, 0) : new(0, all.Bottom - BoundsOf(before, thing).Bottom);
        });
    }

    private DesignAction? Distribute()
    {
        var things = Things(3).OrderBy(thing => BoundsOf(view.Page.Items, thing) is var box ? box.Top + box.Bottom : 0).ToList();
        var centres = things.Select(thing => BoundsOf(view.Page.Items, thing)).Select(box => box.Top + box.Bottom);
        if (centres.Distinct().Count() < 3)
        {
            return null;
        }

        var request = new DesignParams("distribute") { Components = [.. things.SelectMany(thing => thing)], To = "down" };
        return new("distribute", request, (before, after, _) =>
        {
            var boxes = things.ConvertAll(thing => BoundsOf(after, thing));
            var difference = boxes[1].Top - boxes[0].Bottom - (boxes[2].Top - boxes[1].Bottom);
            Fuzzer.Require(Math.Abs(difference) <= 1, $"The gaps differ by {difference}.");
            return Shifted(before, things[1], new(0, boxes[1].Top - BoundsOf(before, things[1]).Top));
        });
    }

    private DesignAction Stack()
    {
        var names = Selection();
        var to = random.Pick(["front", "back", "forward", "backward"]);
        return new("stack", new("stack") { Components = names, To = to }, (before, after, _) =>
        {
            var others = before.FindAll(item => !names.Contains(item.Name));
            var was = before.FindIndex(item => names.Contains(item.Name));
            var now = after.FindIndex(item => names.Contains(item.Name));
            var isRight = to switch
            {
                "front" => now == others.Count,
                "back" => now == 0,
                "forward" => now > was,
                _ => now < was || now == 0,
            };
            Fuzzer.Require(isRight, $"It went from place {was} to {now}.");
            return [.. others[..now], .. before.Where(item => names.Contains(item.Name)), .. others[now..]];
        });
    }

    private Part? PlainText() => view.Parts.Where(part => part is { Item: TextItem, Command.Declaration.Symbol.Uses: [] })
        .OrderBy(_ => random.Next()).FirstOrDefault();

    private DesignAction? SetText()
    {
        var text = random.Pick(Texts);
        return PlainText()?.Name is not { } name ? null : new(
            "text", new("set") { Components = [name], Property = "text", Value = text }, (before, after, _) =>
            {
                var shown = after.OfType<TextItem>().Single(item => item.Name == name).Layout.Shown;
                Fuzzer.Require(shown == text, $"It says '{shown}'.");
                return With(before, after, [name]);
            });
    }

    private DesignAction? SetColour()
    {
        var rgb = (uint)random.Next(0x1000000);
        return PlainText()?.Name is not { } name ? null : new(
            "colour",
            new("set") { Components = [name], Property = $"style:{name}:col", Value = $"#{rgb:X6}", Answer = "one" },
            (before, _, _) => before.Select(item => item.Name == name ? (TextItem)item with { Colour = 0xFF000000 | rgb } : item));
    }

    private DesignAction Rename()
    {
        var name = random.Pick(view.Parts).Name;
        var request = new DesignParams("set") { Components = [name], Property = "name", Value = name + "x", Answer = "rename" };
        return new("rename", request, (before, _, _) => before.Select(item => item.Name == name ? item with { Name = name + "x" } : item));
    }
}
