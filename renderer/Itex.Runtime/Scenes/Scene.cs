using System.Drawing;

namespace Itex.Runtime.Scenes;

/// <summary>
/// What the screen shows at one moment. It holds only what is visible, with every style resolved.
/// Colours are <c>0xAARRGGBB</c>, so 0 is no colour; opacities are 0 to 100.
/// </summary>
/// <param name="Pages">Back to front: a pop-up comes after the page that it covers.</param>
public sealed record Scene(int Width, int Height, ImmutableArray<ScenePage> Pages)
{
    /// <summary>The system setup's <c>rotate</c>: 0 or 180. Bounds and touches are in the program's coordinates, before it.</summary>
    public int Rotation { get; init; }

    /// <summary>The system setup's <c>bled</c>, 0 to 100.</summary>
    public int Backlight { get; init; } = 100;

    public bool ShowTouchAreas { get; init; }

    public Size Size => new(Width, Height);

    /// <summary>With each sliding image in its place, for a still picture.</summary>
    public Scene AtRest() => this with
    {
        Pages =
        [
            .. Pages.Select(page => page with
            {
                Items =
                [
                    .. page.Items.Select(item =>
                        item is ImageItem image ? image with { Slide = default } : item)
                ]
            })
        ],
    };

    /// <summary>Turns a pixel of the frame into the program's coordinates, and the other way too.</summary>
    public Point Turn(Point point) => Rotation == 180 ? new(Width - 1 - point.X, Height - 1 - point.Y) : point;

    /// <summary>Where an item lies in the frame: moved with its page, and turned with the screen.</summary>
    public Rectangle FrameBounds(ScenePage page, SceneItem item)
    {
        var bounds = page.ScreenBounds(item);
        return Rotation == 180 ? bounds with { X = Width - bounds.Right, Y = Height - bounds.Bottom } : bounds;
    }

    /// <summary>Whether a page or item is here, but wholly outside the screen or its page. An empty text counts as one pixel.</summary>
    public bool LiesOffScreen(string name)
    {
        var places = Pages.SelectMany(page => page.Items.Where(item => item.Name == name).Select(page.ScreenBounds)
            .Concat(page.Name == name ? [page.Bounds] : [])
            .Select(bounds => Rectangle.Intersect(page.Bounds, new(Point.Empty, Size)) is { Width: > 0, Height: > 0 } shown
                && shown.IntersectsWith(bounds with { Width = Math.Max(1, bounds.Width), Height = Math.Max(1, bounds.Height) })));
        return places.ToList() is [_, ..] isShown && !isShown.Contains(true);
    }
}
