using System.Buffers.Binary;

namespace Itex.Language.Images;

/// <summary>The tag with which a camera asks a viewer to turn or mirror a picture.</summary>
internal static class ExifOrientation
{
    public const int AsStored = 1;

    private const int Tag = 0x0112;
    private const int EntryLength = 12;

    /// <summary>The clockwise turn that a viewer makes. Null where it mirrors the picture too.</summary>
    public static int? DegreesOf(int orientation) => orientation switch
    {
        AsStored => 0,
        6 => 90,
        3 => 180,
        8 => 270,
        _ => null,
    };

    /// <summary>Looks in the first directory of EXIF data. Data that is damaged asks for nothing.</summary>
    public static int Read(ReadOnlySpan<byte> exif)
    {
        var isBigEndian = exif.StartsWith("MM"u8);
        if (exif.Length < 8 || !(isBigEndian || exif.StartsWith("II"u8)))
        {
            return AsStored;
        }

        var start = isBigEndian ? BinaryPrimitives.ReadUInt32BigEndian(exif[4..]) : BinaryPrimitives.ReadUInt32LittleEndian(exif[4..]);
        if (start > exif.Length - 2)
        {
            return AsStored;
        }

        var count = NumberAt(exif[(int)start..], isBigEndian);
        var entries = exif[((int)start + 2)..];
        for (var index = 0; index < Math.Min(count, entries.Length / EntryLength); index++)
        {
            var entry = entries[(index * EntryLength)..];
            if (NumberAt(entry, isBigEndian) == Tag && NumberAt(entry[8..], isBigEndian) is >= 1 and <= 8 and var orientation)
            {
                return orientation;
            }
        }

        return AsStored;
    }

    private static int NumberAt(ReadOnlySpan<byte> bytes, bool isBigEndian) =>
        isBigEndian ? BinaryPrimitives.ReadUInt16BigEndian(bytes) : BinaryPrimitives.ReadUInt16LittleEndian(bytes);
}
