using System.Buffers.Binary;

namespace Itex.Testing;

/// <summary>The headers of image files, which are all that the linter and the simulator read.</summary>
public static class SampleImages
{
    public static byte[] Bmp(int width, int height)
    {
        var bytes = new byte[54];
        "BM"u8.CopyTo(bytes);
        (bytes[14], bytes[26], bytes[28]) = (40, 1, 24);
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(18), width);
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(22), height);
        return bytes;
    }

    /// <summary>64x48 pixels. The marker of the frame says whether it is progressive.</summary>
    public static byte[] Jpeg(bool isProgressive) => [0xFF, 0xD8, 0xFF, (byte)(isProgressive ? 0xC2 : 0xC0), 0, 17, 8, 0, 48, 0, 64, 3];

    /// <summary>The files that the rules' examples and the tests may name.</summary>
    public static Fixture WithImages(this Fixture fixture) => fixture
        .With("logo.bmp", Bmp(64, 48))
        .With("huge.bmp", Bmp(20_000, 20_000))
        .With("photo.jpg", Jpeg(isProgressive: false))
        .With("web.jpg", Jpeg(isProgressive: true));
}
