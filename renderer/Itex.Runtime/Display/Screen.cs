using System.Drawing;
using Itex.Language.Catalogues;
using Itex.Runtime.Entities;
using Itex.Runtime.Execution;
using Itex.Runtime.Scenes;
using Itex.Runtime.Time;

namespace Itex.Runtime.Display;

/// <summary>Which pages are up, and the scene that the last redraw left. The scene is built only when someone asks for it.</summary>
internal sealed class Screen
{
    private readonly ModuleDefinition module;
    private readonly SystemSetup system;
    private readonly PageLoops loops;
    private readonly StepMeter meter;
    private readonly Action sceneChanged;
    private readonly DoubleBuffered<ImmutableArray<Page>> stack;
    private SystemView shownSystem;
    private Parameters? systemAtRedraw;
    private int backlight = 100;
    private int placements;
    private Scene? scene;

    public Screen(ModuleDefinition module, SystemSetup system, PageLoops loops, VirtualClock clock, StepMeter meter, Action sceneChanged)
    {
        this.module = module;
        this.system = system;
        this.loops = loops;
        this.meter = meter;
        this.sceneChanged = sceneChanged;
        stack = new([], Pending, () => true);
        Slides = new(clock, Invalidate);
        system.Changed += () => SetBacklight(system.Backlight);
    }

    public PendingChanges Pending { get; } = new();

    public Slides Slides { get; }

    /// <summary>Where the next component goes.</summary>
    public Point Cursor { get; set; }

    /// <summary>The page that POSN put the cursor on, until another is shown or defined.</summary>
    public Page? CursorPage { get; set; }

    public Page? LastDefined { get; set; }

    /// <summary>Keys made before any page, which work whatever is shown.</summary>
    public Dictionary<string, KeyComponent> LooseKeys { get; } = [];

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
        if (!Holds(page))
        {
            meter.ChargeItems(page.Count + stack.Value.Length);
            foreach (var image in page.Components.OfType<ImageComponent>())
            {
                Slides.Expect(image);
            }
        }

        (HasShownPage, CursorPage) = (true, null);
        if (Top != page)
        {
            Restack(StackWithOnTop(page));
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
        meter.ChargeItems(Pending.Commits.Count);
        var differs = Pending.Commit() | Slides.Start(this);
        if (systemAtRedraw != system.Current)
        {
            differs |= shownSystem != SystemNow();
            (systemAtRedraw, shownSystem) = (system.Current, SystemNow());
        }

        if (differs)
        {
            Invalidate();
        }
    }

    /// <summary>The backlight is a lamp, not pixels: it needs no redraw.</summary>
    private void SetBacklight(int level)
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

    private Scene SceneOf(ImmutableArray<ScenePage> pages, SystemView view) =>
        new(module.Width, module.Height, pages)
        {
            Rotation = view.Rotation,
            ShowTouchAreas = view.ShowsTouchAreas,
            Backlight = backlight,
        };

    private SystemView SystemNow() => new(system.Current.Whole("rotate"), system.Current.Word("test") == "showTouchAreas");

    private SceneItem? ShownItem(Component component)
    {
        if (component.Shown.IsHidden)
        {
            return null;
        }

        var offset = Slides.OffsetOf(component);
        return component.ShownItem is ImageItem image && !offset.IsEmpty ? image with { Slide = offset } : component.ShownItem;
    }

    private ImmutableArray<Page> StackWithOnTop(Page page)
    {
        var pages = stack.Value;
        var index = pages.IndexOf(page);
        if (index >= 0)
        {
            return pages[..(index + 1)];
        }

        var isPopUp = page.Style.Current.Word("type") == "popUp";
        var isSmall = page.Bounds.Width < module.Width || page.Bounds.Height < module.Height;
        return isPopUp || isSmall ? pages.Add(page) : [page];
    }

    private void Restack(ImmutableArray<Page> pages)
    {
        var before = Top;
        stack.Set(pages);
        if (Top != before)
        {
            Previous = before?.Name ?? Previous;
            loops.Enter(Top);
        }
    }

    private void Invalidate()
    {
        scene = null;
        sceneChanged();
    }

    /// <summary>The part of the system setup that a redraw puts on the screen.</summary>
    private readonly record struct SystemView(int Rotation, bool ShowsTouchAreas);
}
