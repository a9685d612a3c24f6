using System.Buffers.Binary;

namespace Itex.Language.Images;

/// <summary>Follows a JPEG's segments to the end of its picture. Cameras put other data after that, which is not read.</summary>
internal static class JpegStructure
{
    private const byte Mark = 0xFF;
    private const byte EndOfImage = 0xD9;
    private const byte StartOfScan = 0xDA;
    private const byte ExifSegment = 0xE1;

    private static ReadOnlySpan<byte> ExifPrefix => "Exif\0\0"u8;

    public static bool StartsFrame(int marker) => marker is >= 0xC0 and <= 0xCF and not (0xC4 or 0xC8 or 0xCC);

    /// <summary>An escaped FF in the picture's data, or a marker with no segment after it.</summary>
    public static bool StandsAlone(int marker) => marker is 0x00 or 0x01 or (>= 0xD0 and <= 0xD8);

    public static ImageCondition Check(ReadOnlySpan<byte> rest)
    {
        int? orientation = null;
        var hasScan = false;
        while (NextMarker(ref rest) is { } marker)
        {
            if (marker == EndOfImage)
            {
                return hasScan ? new(ImageFault.None, Orientation: orientation ?? ExifOrientation.AsStored) : ImageCondition.Damaged;
            }

            if (!BinaryPrimitives.TryReadUInt16BigEndian(rest, out var length) || length > rest.Length)
            {
                break;
            }

            var segment = rest[2..Math.Max(2, (int)length)];
            rest = rest[(2 + segment.Length)..];
            hasScan |= marker == StartOfScan;
            if (marker == ExifSegment && segment.StartsWith(ExifPrefix))
            {
                orientation ??= ExifOrientation.Read(segment[ExifPrefix.Length..]);
            }
            else if (StartsFrame(marker) && FaultOfFrame(marker, segment) is { } fault)
            {
                return fault;
            }
        }

        return ImageCondition.CutShort;
    }

    private static byte? NextMarker(ref ReadOnlySpan<byte> rest)
    {
        while (rest.IndexOf(Mark) is var at and >= 0 && at + 1 < rest.Length)
        {
            rest = rest[(at + 1)..];
            var marker = rest[0];
            if (marker != Mark && !StandsAlone(marker))
            {
                rest = rest[1..];
                return marker;
            }
        }

        return null;
    }

    private static ImageCondition? FaultOfFrame(byte marker, ReadOnlySpan<byte> frame)
    {
        if (frame is not [var bits, _, _, _, _, var channels, ..])
        {
            return ImageCondition.Damaged;
        }

        return marker switch
        {
            0xC3 or 0xCB => ImageCondition.Unsupported($"a lossless JPEG"),
            (>= 0xC5 and <= 0xC7) or >= 0xCD => ImageCondition.Unsupported($"a hierarchical JPEG"),
            _ when bits != 8 => ImageCondition.Unsupported($"a JPEG with {bits}-bit samples"),
            _ when channels is not (1 or 3 or 4) => ImageCondition.Unsupported($"a JPEG with {channels} colour channels"),
            _ => null,
        };
    }
}
