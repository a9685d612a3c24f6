using Itex.Language.Files;
using Itex.Rendering.Images;
using SkiaSharp;

namespace Itex.Rendering;

public static class Thumbnail
{
    /// <summary>
    /// A PNG of an image file, with its transparency, no larger than this on a side. Null if it cannot be read or decoded.
    /// </summary>
    public static byte[]? Of(IFileStore files, FilePath file, int maxSide = 128)
    {
        try
        {
            using var stream = files.OpenRead(file);
            using var bitmap = ImageDecoder.Decode(stream, file.Name).Bitmap;
            if (bitmap is null)
            {
                return null;
            }

            bitmap.SetImmutable();
            using var image = SKImage.FromBitmap(bitmap);
            using var small = ImageDecoder.Resize(image, ImageDecoder.Within(new(image.Width, image.Height), new(maxSide, maxSide)));
            using var png = small.Encode();
            return png?.ToArray();
        }
        catch (IOException)
        {
            return null;
        }
    }
}
