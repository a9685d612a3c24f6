using System.Drawing;

namespace Itex.Runtime.Scenes;

public sealed record ScenePage
{
    public required string Name { get; init; }

    public string StyleName { get; init; } = "";

    public SourceLocation? Source { get; init; }

    /// <summary>On the screen: <c>posX</c>, <c>posY</c>, <c>sizeX</c> and <c>sizeY</c>. Items are clipped to it.</summary>
    public required Rectangle Bounds { get; init; }

    public uint Back { get; init; }

    /// <summary>Drawn over <see cref="Back"/>, from the page's top left.</summary>
    public Picture? Image { get; init; }

    public int Opacity { get; init; } = 100;

    /// <summary>Back to front, in the page's coordinates.</summary>
    public ImmutableArray<SceneItem> Items { get; init; } = [];

    public Rectangle ScreenBounds(SceneItem item)
    {
        var bounds = item.Bounds;
        bounds.Offset(Bounds.Location);
        return bounds;
    }
}
