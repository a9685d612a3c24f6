using System.Drawing;
using Itex.Language.Files;
using Itex.Language.Images;
using SkiaSharp;

namespace Itex.Rendering.Images;

/// <summary>Images ready to draw. It notices a changed file, and drops the least recently used past its budget. Not thread-safe.</summary>
internal sealed class ImageCache(IFileStore files, long budget = ImageCache.DefaultBudget) : IDisposable
{
    public const long DefaultBudget = 64 << 20;

    /// <summary>Pixels decoded and scaled for one frame, so that a page of huge images cannot stall it.</summary>
    public const long MaxPixelsPerFrame = 8L * ImageLimits.MaxPixels;

    private const int EntryBytes = 1024;

    private readonly Dictionary<ImageRequest, LinkedListNode<Entry>> entries = [];
    private readonly LinkedList<Entry> byAge = [];
    private long pixelsThisFrame;

    public long Bytes { get; private set; }

    public void BeginFrame() => pixelsThisFrame = 0;

    /// <summary>The image is valid until the next call. With none, draw a placeholder.</summary>
    public (SKImage? Image, string? Problem) Get(ImageRequest request)
    {
        var picture = request.Picture;
        if (picture.File is not { } file)
        {
            // The interpreter has already said why.
            return (null, null);
        }

        var stamp = files.StampOf(file);
        if (entries.TryGetValue(request, out var node))
        {
            if (node.Value.Stamp == stamp)
            {
                byAge.Remove(node);
                byAge.AddLast(node);
                return (node.Value.Image, node.Value.Problem);
            }

            Remove(node);
        }

        if (picture.Refusal(request.Scale) is { } refusal)
        {
            return (null, refusal);
        }

        pixelsThisFrame += Area(picture.FileSize) + Area(picture.Size) + Area(picture.SizeAt(request.Scale));
        if (pixelsThisFrame > MaxPixelsPerFrame)
        {
            return (null, $"Some images are not drawn: they are past the limit of {MaxPixelsPerFrame:N0} pixels decoded for one frame.");
        }

        try
        {
            var (image, problem) = Load(request, file);
            Add(new(request, stamp, image, problem));
            return (image, problem);
        }
        catch (IOException error)
        {
            // Not kept: a file that an editor has locked can become readable with the same stamp.
            return (null, $"'{picture.Path}' cannot be read. {error.Message}");
        }
    }

    public void Dispose()
    {
        while (byAge.First is { } node)
        {
            Remove(node);
        }
    }

    private static long Area(Size size) => (long)size.Width * size.Height;

    private (SKImage? Image, string? Problem) Load(ImageRequest request, FilePath file)
    {
        using var stream = files.OpenRead(file);
        var hasFiveBitColour = ImageHeader.Read(stream) is { Format: ImageFormat.Bmp, BitsPerPixel: 16 };
        stream.Position = 0;
        var (bitmap, problem) = ImageDecoder.Decode(stream, request.Picture.Path);
        using (bitmap)
        {
            return (bitmap is null ? null : request.Apply(bitmap, hasFiveBitColour), problem);
        }
    }

    private void Add(Entry entry)
    {
        entries[entry.Request] = byAge.AddLast(entry);
        Bytes += entry.Bytes;
        while (Bytes > budget && byAge.Count > 1)
        {
            Remove(byAge.First!);
        }
    }

    private void Remove(LinkedListNode<Entry> node)
    {
        entries.Remove(node.Value.Request);
        byAge.Remove(node);
        Bytes -= node.Value.Bytes;
        node.Value.Image?.Dispose();
    }

    private sealed record Entry(ImageRequest Request, FileStamp? Stamp, SKImage? Image, string? Problem)
    {
        public long Bytes { get; } = EntryBytes + (Image is null ? 0 : 4L * Image.Width * Image.Height);
    }
}
