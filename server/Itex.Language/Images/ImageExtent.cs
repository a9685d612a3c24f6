using System.Buffers.Binary;

namespace Itex.Language.Images;

internal enum Extent
{
    Unreadable,
    Whole,
    CutShort,
}

/// <summary>Tells a file whose copying was interrupted, without decoding it.</summary>
internal static class ImageExtent
{
    private const int PngTail = 1024;

    /// <summary>A JPEG counts as whole, since cameras put other data after its end.</summary>
    public static Extent Read(Stream stream)
    {
        Span<byte> start = stackalloc byte[6];
        stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);

        // Some programs count a few bytes of padding that they do not write.
        var isCut = start.StartsWith("BM"u8) ? BinaryPrimitives.ReadUInt32LittleEndian(start[2..]) > stream.Length + 4
            : start[1..].StartsWith("PNG"u8) && !EndsAsPng(stream);
        return isCut ? Extent.CutShort : Extent.Whole;
    }

    private static bool EndsAsPng(Stream stream)
    {
        var tail = new byte[Math.Min(stream.Length, PngTail)];
        stream.Seek(-tail.Length, SeekOrigin.End);
        stream.ReadExactly(tail);
        return tail.AsSpan().IndexOf("IEND"u8) >= 0;
    }
}
