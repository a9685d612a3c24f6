using System.Drawing;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Runtime.Entities;
using Itex.Runtime.Scenes;

namespace Itex.Runtime.Display;

internal sealed class Page : Entity
{
    private readonly Screen screen;
    private readonly SourceLocation? source;
    private readonly Dictionary<string, long> orderOf = [];
    private readonly DoubleBuffered<ImmutableSortedDictionary<long, Component>> components;
    private readonly DoubleBuffered<Point?> movedTo;
    private long nextOrder;

    public Page(string name, Style style, SourceLocation? source, Screen screen)
        : base(name, EntityKinds.Page)
    {
        (Style, this.source, this.screen) = (style, source, screen);
        components = new(ImmutableSortedDictionary<long, Component>.Empty, screen.Pending, () => screen.Holds(this));
        movedTo = new(null, screen.Pending, () => screen.Holds(this));
        style.IsInUse = true;
    }

    public Style Style { get; }

    /// <summary>Null if its PAGE is not in the project's source files.</summary>
    public BoundCommand? Definition { get; init; }

    public List<PageLoop> Loops { get; } = [];

    /// <summary>Back to front.</summary>
    public IEnumerable<Component> Components => components.Value.Values;

    public IEnumerable<Component> ShownComponents => components.Shown.Values;

    public int Count => orderOf.Count;

    public Rectangle Bounds => BoundsOf(Style.Current, movedTo.Value);

    public void MoveTo(Point position) => movedTo.Set(position);

    /// <summary>Adds it in front, or in the place of a component of the same name.</summary>
    public void Put(Component component)
    {
        if (orderOf.TryGetValue(component.Name, out var order))
        {
            if (components.Value[order] == component)
            {
                return;
            }

            components.Value[order].TakenOff(this);
        }
        else
        {
            screen.CountPlacements(1, component.Name);
            order = orderOf[component.Name] = nextOrder++;
        }

        component.PlacedOn(this);
        components.Set(components.Value.SetItem(order, component));
    }

    public void Remove(Component component)
    {
        if (orderOf.Remove(component.Name, out var order))
        {
            component.TakenOff(this);
            screen.CountPlacements(-1, component.Name);
            components.Set(components.Value.Remove(order));
        }
    }

    public override Place Member(in Place place, string member) => throw new NotSimulatedException($"'{Name}.{member}'");

    public override void Retire(bool isDeleted)
    {
        screen.Hide(this);
        foreach (var component in Components)
        {
            Remove(component);
        }

        components.Abandon();
        movedTo.Abandon();
        screen.CursorPage = screen.CursorPage == this ? null : screen.CursorPage;
        screen.LastDefined = screen.LastDefined == this ? null : screen.LastDefined;
    }

    /// <summary>As it was at the last redraw, or as it would be drawn now.</summary>
    public ScenePage ToScene(bool asShown, Func<Component, SceneItem?> itemOf)
    {
        var style = asShown ? Style.Shown : Style.Current;
        return new()
        {
            Name = Name,
            StyleName = Style.Name,
            Source = source,
            Bounds = BoundsOf(style, asShown ? movedTo.Shown : movedTo.Value),
            Back = style.Colour("back") ?? 0,
            Image = (style.EntityOf("image") as LibraryImage)?.Picture,
            Opacity = style.Whole("opacity"),
            Items = [.. (asShown ? ShownComponents : Components).Select(itemOf).OfType<SceneItem>()],
        };
    }

    private static Rectangle BoundsOf(Parameters style, Point? position) =>
        new(position ?? new(style.Whole("posX"), style.Whole("posY")), new(style.Whole("sizeX"), style.Whole("sizeY")));
}
