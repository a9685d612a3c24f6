using System.Drawing;
using Itex.Language.Files;
using Itex.Language.Images;

namespace Itex.Runtime.Scenes;

/// <summary>An image file with its LIB options.</summary>
/// <param name="Path">As the program wrote it, for messages and the placeholder.</param>
/// <param name="File">Null when the file is missing or cannot be loaded: a placeholder is drawn.</param>
/// <param name="FileSize">From the file's header.</param>
/// <param name="Screen">What <c>scale=fit</c> and <c>scale=min</c> fit into by default.</param>
public sealed record Picture(string Path, FilePath? File, Size FileSize, ImageTransform Transform, Size Screen)
{
    private static readonly Size PlaceholderSize = new(64, 48);

    /// <summary>The size after the LIB options.</summary>
    public Size Size => Transform.Apply(FileSize, Screen);

    public static Picture Missing(string path, ImageTransform transform, Size screen) =>
        new(path, null, PlaceholderSize, transform, screen);

    /// <summary>The size after an image style's <c>scale</c> too.</summary>
    public Size SizeAt(int percent) => percent == 100 ? Size : new ImageTransform { Percent = percent }.Apply(Size, Screen);

    /// <summary>The sentence to stop with when the image is too large, in its file or at this style's scale; else null.</summary>
    public string? Refusal(int percent = 100) =>
        ImageLimits.Refusal(Path, FileSize)
        ?? ImageLimits.Refusal(Path, Transform.Scaled(FileSize, Screen), scaled: true)
        ?? ImageLimits.Refusal(Path, Size, scaled: true)
        ?? ImageLimits.Refusal(Path, SizeAt(percent), scaled: true);
}
