using Itex.Language.Files;
using Itex.Preview.Messages;
using Itex.Rendering;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Presenting;

/// <summary>Draws the thumbnails of pages, and keeps each from one run to the next until its page looks different.</summary>
internal sealed class Thumbnails(SceneRenderer renderer)
{
    /// <summary>Twice the width shown, for dense displays.</summary>
    private const int Width = 280;

    private Dictionary<string, (ValueList<object?> Look, string Png)> byPage = [];

    /// <summary>A PNG in base64.</summary>
    public string Of(string page, Scene scene, IFileStore files)
    {
        ValueList<object?> look = [.. LookOf(scene, files)];
        if (byPage.TryGetValue(page, out var known) && known.Look.Equals(look))
        {
            return known.Png;
        }

        using var frame = renderer.Render(scene);
        using var small = frame.Reduce(Width, Width);
        var png = Convert.ToBase64String(small.ToPng());

        // An image that was locked becomes readable with the same stamp.
        if (frame.Problems.IsEmpty)
        {
            byPage[page] = (look, png);
        }

        return png;
    }

    public void KeepOnly(IEnumerable<string> pages) => byPage = byPage.IntersectBy(pages, known => known.Key).ToDictionary();

    /// <summary>
    /// All that decides the pixels, as values that compare by content. The lists in a scene compare by identity, so they are spread out.
    /// The places in the source are left out, since an edit moves all that follow it.
    /// </summary>
    private static IEnumerable<object?> LookOf(Scene scene, IFileStore files)
    {
        IEnumerable<object?> OfPage(ScenePage page) =>
            [page with { Source = null, Items = [] }, StampOf(page.Image), .. page.Items.SelectMany(OfItem)];

        IEnumerable<object?> OfItem(SceneItem item) => (item with { Source = null }) switch
        {
            TextItem { Layout: var layout } text =>
                [text with { Layout = layout with { Rows = [], Cursors = [] } }, .. layout.Rows, .. layout.Cursors],
            ImageItem image => [image, StampOf(image.Picture)],
            var other => [other],
        };

        FileStamp? StampOf(Picture? picture) => picture?.File is { } file ? files.StampOf(file) : null;

        return [scene with { Pages = [] }, .. scene.Pages.SelectMany(OfPage)];
    }
}
