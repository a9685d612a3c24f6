using System.IO.Compression;

namespace Itex.Rendering.Png;

/// <summary>Some rows of a PNG, compressed with no reference to the other rows, so that they can stand in any frame.</summary>
internal sealed class PngBand
{
    private const int BytesPerPixel = 3;

    /// <summary>Each byte is stored as its difference from the pixel on its left.</summary>
    private const byte SubFilter = 1;

    // After that filter a flat area is a run of zeros, and a photograph has no repeats worth a search.
    private static readonly ZLibCompressionOptions Runs = new() { CompressionStrategy = ZLibCompressionStrategy.RunLengthEncoding };

    private readonly uint[] pixels;
    private readonly int width;

    public PngBand(ReadOnlySpan<uint> pixels, int width)
    {
        this.pixels = pixels.ToArray();
        this.width = width;
        var filtered = Filter(pixels, width);
        Checksum = Adler32.Of(filtered);

        // A flush ends on a whole byte. Closing the stream would end the whole picture's data too, so the bytes are taken before it.
        using var compressed = new MemoryStream();
        using var deflate = new DeflateStream(compressed, Runs);
        deflate.Write(filtered);
        deflate.Flush();
        Chunk = PngChunk.Of("IDAT"u8, compressed.GetBuffer().AsSpan(0, (int)compressed.Length));
    }

    public byte[] Chunk { get; }

    /// <summary>Of the rows before they were compressed.</summary>
    public Adler32 Checksum { get; }

    public bool Shows(ReadOnlySpan<uint> otherPixels, int otherWidth) => otherWidth == width && otherPixels.SequenceEqual(pixels);

    private static byte[] Filter(ReadOnlySpan<uint> pixels, int width)
    {
        var bytes = new byte[(pixels.Length * BytesPerPixel) + (pixels.Length / width)];
        var next = 0;
        for (var start = 0; start < pixels.Length; start += width)
        {
            bytes[next++] = SubFilter;
            var left = 0u;
            foreach (var pixel in pixels.Slice(start, width))
            {
                bytes[next++] = (byte)((pixel >> 16) - (left >> 16));
                bytes[next++] = (byte)((pixel >> 8) - (left >> 8));
                bytes[next++] = (byte)(pixel - left);
                left = pixel;
            }
        }

        return bytes;
    }
}
