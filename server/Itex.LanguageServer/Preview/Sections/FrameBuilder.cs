using Itex.LanguageServer.Preview.Messages;
using Itex.Rendering;
using Itex.Runtime.Scenes;

namespace Itex.LanguageServer.Preview.Sections;

/// <summary>
/// Draws a scene, with the bounds and source of each component. It does not encode again pixels that it has just encoded.
/// </summary>
internal sealed class FrameBuilder(SceneRenderer renderer) : IDisposable
{
    private const int MostComponents = 2000;

    private (Frame Frame, string Png)? last;

    /// <summary>What is missing from the last frame.</summary>
    public ImmutableArray<string> Problems => last?.Frame.Problems ?? [];

    public FrameSection Build(Scene scene, Places places)
    {
        var frame = renderer.Render(scene);
        var png = last is var (before, encoded) && before.Size == frame.Size && before.Pixels.SequenceEqual(frame.Pixels)
            ? encoded
            : Convert.ToBase64String(frame.ToPng());
        Dispose();
        last = (frame, png);

        // Only the top page's keys answer, and only its components can be reached.
        var top = scene.Pages.LastOrDefault();
        return new(png, scene.Width, scene.Height, top?.Name,
            [.. top?.Items.TakeLast(MostComponents).Select(item => BoxOf(scene, top, item, places)) ?? []]);
    }

    public void Dispose() => last?.Frame.Dispose();

    private static ComponentBox BoxOf(Scene scene, ScenePage page, SceneItem item, Places places)
    {
        var kind = item switch { TextItem => "text", ImageItem => "image", KeyItem => "key", _ => "draw" };
        var box = scene.FrameBounds(page, item);
        return new(
            item.Name, kind, page.Name, item.StyleName,
            box.X, box.Y, box.Width, box.Height, item.Position.X, item.Position.Y,
            places.Of(item.Source));
    }
}
