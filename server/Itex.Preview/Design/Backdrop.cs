using System.Drawing;
using Itex.Language.Catalogues;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Design;

/// <summary>What the screen shows, but for its texts, where something is dropped. It tells what can be seen there.</summary>
/// <param name="point">In the pixels of the frame.</param>
internal sealed class Backdrop(DesignEdit edit, Point point)
{
    /// <summary>In brightness, from 0 to 255.</summary>
    private const int LeastContrast = 64;

    /// <summary>In red, green or blue. A button's picture needs less than a text or a thin line.</summary>
    private const int LeastDifference = 16;

    private static readonly Size SampleSize = new(64, 16);

    /// <summary>A colour that can be read there.</summary>
    public string Ink => Brightness > 140 ? "black" : "white";

    private uint[] Pixels => field ??= PixelsWith([]);

    private int Brightness => BrightnessOf(Pixels);

    public bool Shows(uint colour) => StandsOut(colour, Brightness);

    /// <summary>Whether a label could be read there, on a picture that may let the page show through.</summary>
    public bool ShowsLabel(TextItem label, SceneItem picture) =>
        StandsOut(label.Colour, label.Back >= Colour.Solid ? BrightnessOf(label.Back) : BrightnessOf(PixelsWith([picture])));

    /// <summary>Whether a picture could be told from what is around it, if only by its border.</summary>
    public bool ShowsPicture(SceneItem picture) =>
        PixelsWith([picture]).Where((pixel, index) => Differ(pixel, Pixels[index])).Count() >= picture.Bounds.Width;

    private static bool StandsOut(uint colour, int brightness) =>
        colour >= Colour.Solid && Math.Abs(BrightnessOf(colour) - brightness) >= LeastContrast;

    private static bool Differ(uint first, uint second)
    {
        var (a, b) = (Color.FromArgb((int)first), Color.FromArgb((int)second));
        return Math.Max(Math.Abs(a.R - b.R), Math.Max(Math.Abs(a.G - b.G), Math.Abs(a.B - b.B))) >= LeastDifference;
    }

    private static int BrightnessOf(uint colour) =>
        (int)(((299 * ((colour >> 16) & 0xFF)) + (587 * ((colour >> 8) & 0xFF)) + (114 * (colour & 0xFF))) / 1000);

    /// <summary>The median around the point, so that a line or a speck does not count.</summary>
    private int BrightnessOf(uint[] pixels)
    {
        var (width, height) = (edit.View.Scene.Width, edit.View.Scene.Height);
        var corner = point - (SampleSize / 2);
        var samples =
            from x in Enumerable.Range(corner.X, SampleSize.Width)
            from y in Enumerable.Range(corner.Y, SampleSize.Height)
            select BrightnessOf(pixels[(Math.Clamp(y, 0, height - 1) * width) + Math.Clamp(x, 0, width - 1)]);
        return samples.Order().ElementAt(SampleSize.Width * SampleSize.Height / 2);
    }

    /// <summary>The whole frame, with more items at the point.</summary>
    private uint[] PixelsWith(IEnumerable<SceneItem> added)
    {
        var scene = edit.View.Scene.AtRest() with { Backlight = 100, ShowTouchAreas = false };
        var top = scene.Pages[^1];
        var position = edit.View.OnPage(new Rectangle(point, Size.Empty)).Location;
        var items = top.Items.Where(item => item is not TextItem).Concat(added.Select(item => item with { Position = position }));
        using var frame = edit.Renderer.Render(scene with { Pages = [.. scene.Pages[..^1], top with { Items = [.. items] }] });
        return frame.Pixels.ToArray();
    }
}
