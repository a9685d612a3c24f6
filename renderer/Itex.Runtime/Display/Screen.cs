using System.Drawing;
using Itex.Runtime.Entities;
using Itex.Runtime.Execution;
using Itex.Runtime.Scenes;

namespace Itex.Runtime.Display;

/// <summary>Which pages are up, and the scene that the last redraw left. The scene is built only when someone asks for it.</summary>
internal sealed class Screen
{
    private readonly Machine machine;
    private readonly Staged<ImmutableArray<Page>> stack;
    private (int Rotation, bool ShowsTouchAreas) shownSystem;
    private Parameters? systemAtRedraw;
    private int backlight = 100;
    private int placements;
    private Scene? scene;

    public Screen(Machine machine)
    {
        this.machine = machine;
        stack = new([], Stage, () => true);
        Slides = new(machine.Clock, Invalidate);
    }

    public Stage Stage { get; } = new();

    public Slides Slides { get; }

    /// <summary>Where the next component goes.</summary>
    public Point Cursor { get; set; }

    /// <summary>The page that POSN put the cursor on, until another is shown or defined.</summary>
    public Page? CursorPage { get; set; }

    public Page? LastDefined { get; set; }

    /// <summary>The page whose keys and loops run.</summary>
    public Page? Top => stack.Value is [.., var top] ? top : null;

    /// <summary>A name, since the page may have been deleted or defined anew.</summary>
    public string? Previous { get; private set; }

    public bool HasShownPage { get; private set; }

    public Scene Scene => scene ??= SceneOf([.. stack.Shown.Select(page => page.ToScene(asShown: true, ShownItem))], shownSystem);

    public bool Holds(Page page) => stack.Value.Contains(page);

    /// <summary>Whether the last redraw drew a page or component of that name.</summary>
    public bool Shows(string name) =>
        stack.Shown.Any(
            page => page.Name == name || page.ShownComponents.Any(component => component.Name == name && !component.Shown.IsHidden));

    /// <summary>The page by itself as it would be drawn now, with its images at rest.</summary>
    public Scene StillOf(Page page) =>
        SceneOf([page.ToScene(asShown: false, component => component.State.IsHidden ? null : component.CurrentItem)], SystemNow());

    public void Show(Page page)
    {
        var pages = stack.Value;
        var index = pages.IndexOf(page);
        var liesOver = page.Style.Current.Word("type") == "popUp" || page.Bounds.Width < machine.Module.Width
            || page.Bounds.Height < machine.Module.Height;
        if (index < 0)
        {
            machine.Meter.ChargeItems(page.Count + pages.Length);
            foreach (var image in page.Components.OfType<ImageComponent>())
            {
                Slides.Expect(image);
            }
        }

        (HasShownPage, CursorPage) = (true, null);
        if (Top != page)
        {
            Restack(index >= 0 ? pages[..(index + 1)] : liesOver ? pages.Add(page) : [page]);
        }

        Redraw();
    }

    public void Hide(Page page)
    {
        if (Holds(page))
        {
            Restack(stack.Value.Remove(page));
        }
    }

    public void Redraw()
    {
        machine.Meter.ChargeItems(Stage.Commits.Count);
        var differs = Stage.Commit() | Slides.Start(this);
        if (systemAtRedraw != machine.System.Current)
        {
            differs |= shownSystem != SystemNow();
            (systemAtRedraw, shownSystem) = (machine.System.Current, SystemNow());
        }

        if (differs)
        {
            Invalidate();
        }
    }

    /// <summary>The backlight is a lamp, not pixels: it needs no redraw.</summary>
    public void SetBacklight(int level)
    {
        if (level != backlight)
        {
            backlight = level;
            Invalidate();
        }
    }

    public void CountPlacements(int change, string name)
    {
        if (placements + change > RuntimeLimits.Entities)
        {
            throw ProgramFaultException.Limit($"Putting '{name}' on a page", RuntimeLimits.Entities, "entities");
        }

        placements += change;
    }

    private Scene SceneOf(ImmutableArray<ScenePage> pages, (int Rotation, bool ShowsTouchAreas) system) =>
        new(machine.Module.Width, machine.Module.Height, pages)
        {
            Rotation = system.Rotation,
            ShowTouchAreas = system.ShowsTouchAreas,
            Backlight = backlight,
        };

    private (int, bool) SystemNow() => (machine.System.Current.Whole("rotate"), machine.System.Current.Word("test") == "showTouchAreas");

    private SceneItem? ShownItem(Component component) => component.Shown.IsHidden ? null
        : component.ShownItem is ImageItem image && Slides.OffsetOf(component) is { IsEmpty: false } offset ? image with { Slide = offset }
        : component.ShownItem;

    private void Restack(ImmutableArray<Page> pages)
    {
        var before = Top;
        stack.Set(pages);
        if (Top != before)
        {
            Previous = before?.Name ?? Previous;
            machine.PageLoops.Enter(Top);
        }
    }

    private void Invalidate()
    {
        scene = null;
        machine.Bench.SceneVersion++;
    }
}
