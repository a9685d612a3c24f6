using System.Buffers.Binary;
using Itex.Language.Images;

namespace Itex.Testing;

/// <summary>Image files with a whole structure, which is all that the linter and the simulator read.</summary>
public static class SampleImages
{
    private const int BmpHeaderLength = 54;

    /// <summary>Black, with 24 bits for each pixel. One that is past the size limit is only a header.</summary>
    public static byte[] Bmp(int width, int height)
    {
        var rowLength = ((width * 3) + 3) / 4 * 4;
        var bytes = new byte[BmpHeaderLength + (ImageLimits.Allows(new(width, height)) ? rowLength * height : 0)];
        "BM"u8.CopyTo(bytes);
        (bytes[10], bytes[14], bytes[26], bytes[28]) = (BmpHeaderLength, 40, 1, 24);
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(18), width);
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(22), height);
        return bytes;
    }

    /// <summary>64x48 pixels, with no tables to decode it by. The marker of the frame says whether it is progressive.</summary>
    public static byte[] Jpeg(bool isProgressive, byte bits = 8) =>
    [
        0xFF, 0xD8,
        0xFF, (byte)(isProgressive ? 0xC2 : 0xC0), 0, 11, bits, 0, 48, 0, 64, 1, 1, 0x11, 0,
        0xFF, 0xDA, 0, 8, 1, 1, 0, 0, 63, 0,
        0x55,
        0xFF, 0xD9,
    ];

    /// <summary>Adds EXIF data to a JPEG, with a thumbnail after it as a camera writes one.</summary>
    public static byte[] WithOrientation(byte[] jpeg, byte orientation, bool isBigEndian = true)
    {
        var directory = isBigEndian
            ? $"4D4D002A 00000008 0002 0100 0003 00000001 00400000 0112 0003 00000001 00{orientation:X2}0000 00000000"
            : $"49492A00 08000000 0200 0001 0300 01000000 40000000 1201 0300 01000000 {orientation:X2}000000 00000000";
        byte[] exif = [.. "Exif\0\0"u8, .. Convert.FromHexString(string.Concat(directory.Split(' '))), .. Jpeg(isProgressive: false)];
        return [0xFF, 0xD8, 0xFF, 0xE1, 0, (byte)(exif.Length + 2), .. exif, .. jpeg[2..]];
    }

    /// <summary>The files that the rules' examples and the tests may name.</summary>
    public static Fixture WithImages(this Fixture fixture) => fixture
        .With("logo.bmp", Bmp(64, 48))
        .With("huge.bmp", Bmp(20_000, 20_000))
        .With("photo.jpg", Jpeg(isProgressive: false))
        .With("phone.jpg", WithOrientation(Jpeg(isProgressive: false), 6))
        .With("scan.jpg", Jpeg(isProgressive: false, bits: 12))
        .With("web.jpg", Jpeg(isProgressive: true));
}
