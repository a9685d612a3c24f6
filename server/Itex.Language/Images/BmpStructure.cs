using System.Buffers.Binary;

namespace Itex.Language.Images;

/// <summary>Checks a BMP's header against its length. The file size that the header states is often wrong, and is not used.</summary>
internal static class BmpStructure
{
    private const int FileHeaderLength = 14;
    private const int OldestInfoLength = 12;
    private const int OldestPaletteEntryLength = 3;

    private enum Compression : uint
    {
        None = 0,
        RunLength8 = 1,
        RunLength4 = 2,
        BitFields = 3,
        Jpeg = 4,
        Png = 5,
        AlphaBitFields = 6,
    }

    public static ImageCondition Check(Stream stream, ImageHeader header)
    {
        Span<byte> start = stackalloc byte[38];
        stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        long pixelsStart = BinaryPrimitives.ReadUInt32LittleEndian(start[10..]);
        var infoLength = BinaryPrimitives.ReadInt32LittleEndian(start[14..]);
        var compression = infoLength >= 20 ? (Compression)BinaryPrimitives.ReadUInt32LittleEndian(start[30..]) : Compression.None;
        long compressedLength = infoLength >= 24 ? BinaryPrimitives.ReadUInt32LittleEndian(start[34..]) : 0;
        var paletteLength = pixelsStart - FileHeaderLength - infoLength;
        if (paletteLength < 0)
        {
            return ImageCondition.Damaged;
        }

        if (UnsupportedVariant(compression, header.BitsPerPixel) is { } unsupported)
        {
            return unsupported;
        }

        var needsFullPalette = infoLength == OldestInfoLength && header.BitsPerPixel <= 8;
        if (needsFullPalette && paletteLength < OldestPaletteEntryLength << header.BitsPerPixel)
        {
            return ImageCondition.Unsupported($"an OS/2 BMP with a short palette");
        }

        var rowLength = (((long)header.Width * header.BitsPerPixel) + 31) / 32 * 4;
        var isCompressed = compression is Compression.RunLength8 or Compression.RunLength4 or Compression.Jpeg;
        var pixelsLength = isCompressed ? compressedLength : rowLength * header.Height;
        return pixelsStart + pixelsLength > stream.Length ? ImageCondition.CutShort : ImageCondition.Whole;
    }

    private static ImageCondition? UnsupportedVariant(Compression compression, int bits) => compression switch
    {
        Compression.RunLength8 or Compression.RunLength4 => null,
        Compression.None when bits is 1 or 2 or 4 or 8 or 16 or 24 or 32 => null,
        Compression.None => ImageCondition.Unsupported($"a BMP with {bits} bits for each pixel"),
        Compression.BitFields or Compression.AlphaBitFields when bits is 16 or 24 or 32 => null,

        // OS/2 uses this number for run lengths of 24-bit pixels.
        Compression.Jpeg when bits == 24 => null,
        Compression.Jpeg => ImageCondition.Unsupported($"a JPEG inside a BMP"),
        Compression.Png => ImageCondition.Unsupported($"a PNG inside a BMP"),
        _ => ImageCondition.Unsupported($"a BMP with a rare kind of compression"),
    };
}
