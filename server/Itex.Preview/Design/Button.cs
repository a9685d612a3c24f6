using System.Drawing;
using Itex.Language.Semantics;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Design;

/// <summary>A key with the picture and label on it. The language has no such thing, so it is found from where the parts lie.</summary>
/// <param name="Parts">Back to front, with the key.</param>
internal sealed record Button(Part Key, IReadOnlyList<Part> Parts)
{
    /// <summary>A key over more than this share of its page is a touch area, such as "tap anywhere".</summary>
    private const double LargestShareOfPage = 1.0 / 3;

    /// <summary>Each component is compared with this many keys on either side of it in the stacking order.</summary>
    private const int NearestKeys = 200;

    /// <summary>The last text that can be seen, since a caption follows its value.</summary>
    public Part? Label => Parts.Where(part => part.Item is TextItem).OrderBy(part => !part.IsHidden).LastOrDefault();

    public static List<Button> FindIn(IReadOnlyList<Part> parts, Size page, SemanticModel model)
    {
        var keys = parts.Where(part => IsButtonKey(part, page)).ToList();
        var members = keys.ConvertAll(_ => new List<Part>());
        var keysBehind = 0;
        foreach (var part in parts)
        {
            if (keysBehind < keys.Count && ReferenceEquals(keys[keysBehind], part))
            {
                members[keysBehind++].Add(part);
            }
            else if (part.Item is not KeyItem && OwnerOf(part, keys, keysBehind, model) is { } owner)
            {
                members[owner].Add(part);
            }
        }

        return [.. keys.Select((key, index) => new Button(key, members[index])).Where(button => button.Parts.Count > 1)];
    }

    private static bool IsButtonKey(Part part, Size page) =>
        part.Item is KeyItem && AreaOf(part.Bounds.Size) <= LargestShareOfPage * AreaOf(page);

    /// <summary>Of the keys that it lies on: one next to it in the source, and then the one whose centre is nearest.</summary>
    private static int? OwnerOf(Part part, List<Part> keys, int keysBehind, SemanticModel model)
    {
        var first = Math.Max(0, keysBehind - NearestKeys);
        var end = Math.Min(keys.Count, keysBehind + NearestKeys);
        return Enumerable.Range(first, end - first)
            .Where(index => LiesOn(part, keys[index]) && part.MovesAtRunTime == keys[index].MovesAtRunTime)
            .Where(index => !part.IsHidden || keys[index].IsHidden || HiddenParts.BelongsTo(part, keys[index], model))
            .OrderBy(index => index < keysBehind ? keysBehind - 1 - index : index - keysBehind)
            .ThenBy(index => DistanceBetween(part.Bounds, keys[index].Bounds))
            .ThenBy(index => keys[index].IsHidden != part.IsHidden)
            .ThenByDescending(index => index)
            .Cast<int?>()
            .FirstOrDefault();
    }

    private static bool LiesOn(Part part, Part key)
    {
        var isCentredText = part.Item is TextItem && DistanceBetween(part.Bounds, key.Bounds) <= 2;
        var shared = Rectangle.Intersect(part.Bounds, key.Bounds);
        var isMostlyOnKey = key.Bounds.Contains(CentreOf(part.Bounds)) && 2 * AreaOf(shared.Size) >= AreaOf(part.Bounds.Size);
        return isCentredText || isMostlyOnKey;
    }

    private static double AreaOf(Size size) => (double)size.Width * size.Height;

    public static Point CentreOf(Rectangle box) => box.Location + (box.Size / 2);

    private static int DistanceBetween(Rectangle first, Rectangle second) =>
        Math.Abs(CentreOf(first).X - CentreOf(second).X) + Math.Abs(CentreOf(first).Y - CentreOf(second).Y);
}
