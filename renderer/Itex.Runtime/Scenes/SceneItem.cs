using System.Drawing;

namespace Itex.Runtime.Scenes;

/// <summary>A visible component.</summary>
public abstract record SceneItem
{
    public required string Name { get; init; }

    public string StyleName { get; init; } = "";

    /// <summary>Null for a component made by text from a variable or a port.</summary>
    public SourceLocation? Source { get; init; }

    /// <summary>The POSN that it was given, on its page.</summary>
    public required Point Position { get; init; }

    public Anchor Anchor { get; init; } = Anchor.CC;

    /// <summary>Clockwise: 0, 90, 180 or 270.</summary>
    public int Rotation { get; init; }

    public int Opacity { get; init; } = 100;

    /// <summary>The size before rotation.</summary>
    public abstract Size ContentSize { get; }

    /// <summary>The pixels that it takes on its page; their size is PIXX and PIXY.</summary>
    public Rectangle Bounds => Placement.Place(Position, ContentSize, Anchor, Rotation);
}

/// <summary>A touch key. It is drawn only when touch areas are shown.</summary>
public sealed record KeyItem(Size Size) : SceneItem
{
    public override Size ContentSize => Size;
}

public sealed record TextItem(TextLayout Layout) : SceneItem
{
    public uint Colour { get; init; }

    public uint Back { get; init; }

    public override Size ContentSize => Layout.Size;
}

public sealed record ImageItem(Picture Picture) : SceneItem
{
    /// <summary>The style's <c>scale</c>, in percent.</summary>
    public int Scale { get; init; } = 100;

    /// <summary>The style's <c>back</c>: the colour that becomes transparent.</summary>
    public uint? Key { get; init; }

    /// <summary>How far from its place the image still is, from <see cref="ImageSlide"/>. It is clipped to its bounds.</summary>
    public Size Slide { get; init; }

    public override Size ContentSize => Picture.SizeAt(Scale);
}
