using Itex.Language.Files;
using Itex.Language.Images;
using Itex.Rendering.Images;
using Itex.Rendering.Painting;
using Itex.Rendering.Text;
using Itex.Runtime.Scenes;
using SkiaSharp;

namespace Itex.Rendering;

/// <summary>
/// Draws scenes, and gives the interpreter the sizes that it will draw with. Safe to use from any thread.
/// Keep one for as long as a project is shown: it holds the decoded images.
/// </summary>
public sealed class SceneRenderer : IMediaMetrics, IDisposable
{
    private readonly Lock drawing = new();
    private readonly ImageCache images;
    private readonly FixedPitchMetrics fixedPitch;
    private readonly StandInFonts fonts;

    public SceneRenderer(IFileStore files)
        : this(files, () => StandInFont.Embedded)
    {
    }

    internal SceneRenderer(IFileStore files, Func<StandInFont?> font)
    {
        images = new(files);
        fixedPitch = new(files.OpenRead);
        fonts = new(files, font);
    }

    public ImageHeader? HeaderOf(FilePath file) => fixedPitch.HeaderOf(file);

    public int WidthOf(ReadOnlySpan<char> text, TextFont font) => fonts.For(font)?.WidthOf(text, font) ?? fixedPitch.WidthOf(text, font);

    public string? LackOf(string text, TextFont font) => fonts.LackOf(text, font);

    /// <summary>What cannot be drawn becomes a placeholder, and one of the frame's problems.</summary>
    public Frame Render(Scene scene)
    {
        var frame = new Frame(scene.Size);
        using var canvas = new SKCanvas(frame.Bitmap);
        lock (drawing)
        {
            images.BeginFrame();
            var painter = new ScenePainter(canvas, images, fonts);
            painter.Paint(scene);
            frame.Problems = painter.Problems;
        }

        return frame;
    }

    public void Dispose()
    {
        lock (drawing)
        {
            images.Dispose();
        }
    }
}
