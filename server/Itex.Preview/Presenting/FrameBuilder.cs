using Itex.Preview.Messages;
using Itex.Rendering;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Presenting;

/// <summary>Draws a scene, with the bounds and source of each component.</summary>
internal sealed class FrameBuilder(SceneRenderer renderer)
{
    public const int MostComponents = 2000;

    private readonly PngSequence pngs = new();
    private byte[]? png;
    private string base64 = "";

    /// <summary>What is missing from the last frame.</summary>
    public ImmutableArray<string> Problems { get; private set; } = [];

    public FrameSection Build(Scene scene, Locations locations)
    {
        using var frame = renderer.Render(scene);
        Problems = frame.Problems;
        var next = pngs.Encode(frame);
        if (next != png)
        {
            png = next;
            base64 = Convert.ToBase64String(next);
        }

        // Only the top page's keys answer, and only its components can be reached.
        var top = scene.Pages.LastOrDefault();
        return new(base64, scene.Width, scene.Height, top?.Name,
            [.. top?.Items.TakeLast(MostComponents).Select(item => BoxOf(scene, top, item, locations)) ?? []]);
    }

    public static ComponentBox BoxOf(Scene scene, ScenePage page, SceneItem item, Locations locations)
    {
        var kind = item switch
        {
            TextItem => ComponentKind.Text,
            ImageItem => ComponentKind.Image,
            KeyItem => ComponentKind.Key,
            _ => ComponentKind.Draw,
        };
        var box = scene.FrameBounds(page, item);
        return new(
            item.Name, kind, page.Name, item.StyleName,
            box.X, box.Y, box.Width, box.Height, item.Position.X, item.Position.Y,
            locations.OfSource(item.Source));
    }
}
