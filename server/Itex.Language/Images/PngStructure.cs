using System.Buffers.Binary;

namespace Itex.Language.Images;

/// <summary>Follows a PNG's chunks to the last, and tests the checksums of those that the picture needs.</summary>
internal static class PngStructure
{
    private const int FieldLength = 4;

    /// <summary>A chunk's length, type and checksum.</summary>
    private const int FrameLength = 3 * FieldLength;

    private static readonly uint[] CrcTable = MakeCrcTable();

    private static ReadOnlySpan<byte> Signature => [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A];

    public static ImageCondition Check(ReadOnlySpan<byte> file)
    {
        if (!file.StartsWith(Signature))
        {
            return ImageCondition.Damaged;
        }

        var rest = file[Signature.Length..];
        var orientation = ExifOrientation.AsStored;
        var hasPixels = false;
        while (BinaryPrimitives.TryReadUInt32BigEndian(rest, out var length) && (long)length + FrameLength <= rest.Length)
        {
            var chunk = rest.Slice(FieldLength, FieldLength + (int)length);
            var checksum = BinaryPrimitives.ReadUInt32BigEndian(rest[(FieldLength + chunk.Length)..]);
            rest = rest[(FrameLength + (int)length)..];
            if (chunk.StartsWith("IEND"u8))
            {
                return hasPixels ? new(ImageFault.None, Orientation: orientation) : ImageCondition.Damaged;
            }

            // A decoder may pass over a chunk whose type starts with a small letter.
            var isNeeded = !char.IsAsciiLetterLower((char)chunk[0]);
            if (isNeeded && (CrcOf(chunk) != checksum || !IsKnown(chunk)))
            {
                return ImageCondition.Damaged;
            }

            hasPixels |= chunk.StartsWith("IDAT"u8);
            if (chunk.StartsWith("eXIf"u8))
            {
                orientation = ExifOrientation.Read(chunk[FieldLength..]);
            }
        }

        return ImageCondition.CutShort;
    }

    private static bool IsKnown(ReadOnlySpan<byte> chunk) =>
        chunk.StartsWith("IDAT"u8) || chunk.StartsWith("PLTE"u8) || (chunk.StartsWith("IHDR"u8) && IsValidHeader(chunk[FieldLength..]));

    private static bool IsValidHeader(ReadOnlySpan<byte> header) =>
        header.Length == 13 && header[8..] is [var depth, var colourType, 0, 0, 0 or 1] && colourType switch
        {
            0 => depth is 1 or 2 or 4 or 8 or 16,
            3 => depth is 1 or 2 or 4 or 8,
            2 or 4 or 6 => depth is 8 or 16,
            _ => false,
        };

    private static uint CrcOf(ReadOnlySpan<byte> bytes)
    {
        var table = CrcTable;
        var crc = uint.MaxValue;
        foreach (var next in bytes)
        {
            crc = table[(byte)(crc ^ next)] ^ (crc >> 8);
        }

        return ~crc;
    }

    private static uint[] MakeCrcTable()
    {
        var table = new uint[256];
        for (var index = 0u; index < table.Length; index++)
        {
            var crc = index;
            for (var bit = 0; bit < 8; bit++)
            {
                crc = (crc & 1) == 0 ? crc >> 1 : 0xEDB88320 ^ (crc >> 1);
            }

            table[index] = crc;
        }

        return table;
    }
}
