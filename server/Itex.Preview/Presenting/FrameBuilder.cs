using Itex.Preview.Messages;
using Itex.Rendering;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Presenting;

/// <summary>
/// Draws a scene, with the bounds and source of each component. It does not encode again pixels that it has just encoded.
/// </summary>
internal sealed class FrameBuilder(SceneRenderer renderer) : IDisposable
{
    public const int MostComponents = 2000;

    private Frame? lastFrame;
    private string png = "";

    /// <summary>What is missing from the last frame.</summary>
    public ImmutableArray<string> Problems => lastFrame?.Problems ?? [];

    public FrameSection Build(Scene scene, Locations locations)
    {
        var frame = renderer.Render(scene);
        var hasSamePixels = lastFrame is not null && lastFrame.Size == frame.Size && lastFrame.Pixels.SequenceEqual(frame.Pixels);
        if (!hasSamePixels)
        {
            png = Convert.ToBase64String(frame.ToPng());
        }

        lastFrame?.Dispose();
        lastFrame = frame;

        // Only the top page's keys answer, and only its components can be reached.
        var top = scene.Pages.LastOrDefault();
        return new(png, scene.Width, scene.Height, top?.Name,
            [.. top?.Items.TakeLast(MostComponents).Select(item => BoxOf(scene, top, item, locations)) ?? []]);
    }

    public void Dispose() => lastFrame?.Dispose();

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
