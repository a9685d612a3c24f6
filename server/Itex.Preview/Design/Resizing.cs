using System.Drawing;
using System.Globalization;
using Itex.Editor.Design;
using Itex.Language.Positioning;
using Itex.Language.Text;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Design;

/// <summary>Fits a component or a button to a new box, whatever the anchors of its parts.</summary>
internal static class Resizing
{
    /// <param name="box">On the page. An image or a circle keeps its shape, so one of the box's lengths may give way.</param>
    /// <param name="fixedPoint">If given, this point of the old box stays, and only the size of the new one counts.</param>
    public static void Resize(DesignEdit edit, List<Part> parts, Rectangle box, Anchor? fixedPoint = null)
    {
        if (parts.TrueForAll(part => part.Item is TextItem))
        {
            throw new RefusedEditException("A text has the size of its font. Change its font or size instead.");
        }

        if (box.Width < 1 || box.Height < 1)
        {
            throw new RefusedEditException("It must be at least 1 pixel wide and high.");
        }

        var old = PageView.BoundsOf(parts);
        var stretched = parts.FindAll(part => Stretches(part, old));
        if (stretched.Find(KeepsShape) is { } rigid)
        {
            box = WithShapeOf(rigid, old, box);
        }

        if (fixedPoint is { } anchor)
        {
            box = Placement.Place(new(old.X + anchor.Across().Of(old.Width), old.Y + anchor.Down().Of(old.Height)), box.Size, anchor);
        }

        var moves = new List<(Part, Size)>();
        var results = new List<SceneItem>();
        foreach (var part in parts)
        {
            var wanted = stretched.Contains(part) ? WithSameMargins(part.Bounds, old, box) : AtSameShare(part.Bounds, old, box);
            var item = wanted.Size == part.Bounds.Size ? part.Item : GiveSize(edit, part, wanted.Size);
            var offset = (Size)wanted.Location - (Size)item.Bounds.Location;
            moves.Add((part, offset));
            results.Add(item with { Position = item.Position + offset });
        }

        edit.Move(moves);
        results.ForEach(result => edit.Trial.Expect(result.Name, item => Like(item, result)));
    }

    /// <summary>A label and a small picture on a button keep their sizes.</summary>
    private static bool Stretches(Part part, Rectangle whole) => part.Item is KeyItem
        || (part.Item is not TextItem && 4 * part.Bounds.Width >= 3 * whole.Width && 4 * part.Bounds.Height >= 3 * whole.Height);

    private static bool KeepsShape(Part part) => part.Item is ImageItem or DrawItem { Type: DrawType.Circle or DrawType.Vector };

    /// <summary>The length that was changed most decides. An edge that was not dragged stays.</summary>
    private static Rectangle WithShapeOf(Part part, Rectangle old, Rectangle box)
    {
        var margins = old.Size - part.Bounds.Size;
        var across = (double)(box.Width - margins.Width) / Math.Max(1, part.Bounds.Width);
        var down = (double)(box.Height - margins.Height) / Math.Max(1, part.Bounds.Height);
        var factor = Math.Abs(across - 1) >= Math.Abs(down - 1) ? across : down;
        var length = Math.Max(1, Coordinates.PixelsOf(part.Bounds.Width * factor));
        var scaled = part.Item switch
        {
            ImageItem image => image with { Scale = Math.Max(1, Coordinates.PixelsOf(image.Scale * factor)) },
            _ => Sized(part.Item, new(length, length)),
        };
        var size = scaled.Bounds.Size + margins;
        var keepsRight = box.Right == old.Right && box.X != old.X;
        var keepsBottom = box.Bottom == old.Bottom && box.Y != old.Y;
        return new(keepsRight ? box.Right - size.Width : box.X, keepsBottom ? box.Bottom - size.Height : box.Y, size.Width, size.Height);
    }

    private static Rectangle WithSameMargins(Rectangle part, Rectangle old, Rectangle box)
    {
        var size = part.Size + box.Size - old.Size;
        return size is { Width: > 0, Height: > 0 }
            ? new(box.Location + ((Size)part.Location - (Size)old.Location), size)
            : throw new RefusedEditException("That is too small for the parts of this button.");
    }

    /// <summary>Its centre keeps its share of the way from the centre of the whole to an edge.</summary>
    private static Rectangle AtSameShare(Rectangle part, Rectangle old, Rectangle box)
    {
        var from = (Size)Button.CentreOf(part) - (Size)Button.CentreOf(old);
        var to = new Size(
            Coordinates.PixelsOf((double)from.Width * box.Width / Math.Max(1, old.Width)),
            Coordinates.PixelsOf((double)from.Height * box.Height / Math.Max(1, old.Height)));
        return Placement.Place(Button.CentreOf(box) + to, part.Size, Anchor.CC);
    }

    /// <summary>The item as near to that size on the page as it can come. A line keeps its direction.</summary>
    private static SceneItem Sized(SceneItem item, Size onPage)
    {
        var (width, height) = item.Rotation is 90 or 270 ? (onPage.Height, onPage.Width) : (onPage.Width, onPage.Height);
        return item switch
        {
            ImageItem image => image with { Scale = ScaleFor(image.Picture, new(width, height)) },
            DrawItem { Type: DrawType.Vector } vector => vector with { X = Math.Max(1, Math.Min(width, height) / 2) },
            DrawItem shape => shape with
            {
                X = Length(shape.X, shape.ContentSize.Width, width),
                Y = Length(shape.Y, shape.ContentSize.Height, height),
            },
            _ => (KeyItem)item with { Size = new(width, height) },
        };

        int Length(int written, int shown, int wanted)
        {
            var isKept = wanted == shown && item is not DrawItem { Type: DrawType.Circle };
            var sign = written < 0 ? -1 : 1;
            return isKept ? written : sign * wanted;
        }
    }

    private static int ScaleFor(Picture picture, Size size)
    {
        var near = Coordinates.PixelsOf(
            100.0 * Math.Max(size.Width, size.Height) / Math.Max(1, Math.Max(picture.Size.Width, picture.Size.Height)));
        return new[] { near, near - 1, near + 1 }.Select(percent => Math.Max(1, percent)).MinBy(percent =>
            Math.Abs(picture.SizeAt(percent).Width - size.Width) + Math.Abs(picture.SizeAt(percent).Height - size.Height));
    }

    private static SceneItem GiveSize(DesignEdit edit, Part part, Size size)
    {
        var item = Sized(part.Item, size);
        var styles = new StyleEdits(edit.Draft, part.Source);
        switch (item)
        {
            case ImageItem image when image != part.Item:
                var scale = part.Source.Style?.Type?.Parameters.Find("scale")
                    ?? throw new RefusedEditException($"The source does not say which style {Wording.Quote(part.Name)} has.");
                styles.SetForThisOne(scale, image.Scale.ToString(CultureInfo.InvariantCulture));
                break;
            case DrawItem shape:
                edit.Draft.SetSize(part.Source, new(shape.X, shape.Y));
                styles.FollowSize("maxX", part.Item.ContentSize.Width, shape.ContentSize.Width);
                styles.FollowSize("maxY", part.Item.ContentSize.Height, shape.ContentSize.Height);
                break;
            case KeyItem key:
                edit.Draft.SetSize(part.Source, key.Size);
                break;
        }

        return item;
    }

    /// <summary>An item of the trial run, with the place and size that the one in view is given.</summary>
    private static SceneItem Like(SceneItem item, SceneItem result) => (item, result) switch
    {
        (ImageItem image, ImageItem wanted) => image with { Scale = wanted.Scale, Position = result.Position },
        (DrawItem shape, DrawItem wanted) => shape with { X = wanted.X, Y = wanted.Y, Position = result.Position },
        (KeyItem key, KeyItem wanted) => key with { Size = wanted.Size, Position = result.Position },
        _ => item with { Position = result.Position },
    };
}
